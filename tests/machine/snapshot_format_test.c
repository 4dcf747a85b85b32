// The sections of a snapshot: their order, their versions, and those that are absent or unknown.
#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "media/snapshot_file.h"
#include "support/dos.h"
#include "support/hardware.h"
#include "support/states.h"

enum { MOST_SECTIONS = 64 };

typedef struct {
    GranuleBytes file;
    uint8_t *sections[MOST_SECTIONS];
    size_t count;
} Parts;

static Parts parts_of(Granule *m) {
    Parts parts = {.file = state_of(m)};
    for (size_t at = SNAPSHOT_HEADER_SIZE; at < parts.file.size;
         at += section_size(parts.file.data + at)) {
        parts.sections[parts.count++] = parts.file.data + at;
    }
    return parts;
}

static uint8_t **section(Parts *parts, const char *tag) {
    for (size_t i = 0; i < parts->count; i++) {
        if (memcmp(parts->sections[i], tag, DEVICE_TAG_SIZE) == 0) {
            return &parts->sections[i];
        }
    }
    fail_msg("no section %s", tag);
    abort();
}

static void leave_out(Parts *parts, const char *tag) {
    uint8_t **found = section(parts, tag);
    *found = parts->sections[--parts->count];
}

// Joins the parts and loads them. The message is empty if that worked.
static GranuleMessage load(Granule *m, Parts parts) {
    GranuleBytes file = {calloc(2, parts.file.size), SNAPSHOT_HEADER_SIZE};
    for (size_t i = 0; i < parts.count; i++) {
        memcpy(file.data + file.size, parts.sections[i], section_size(parts.sections[i]));
        file.size += section_size(parts.sections[i]);
    }
    snapshot_seal(&file);
    GranuleMessage message;
    const bool loaded = granule_snapshot_load(m, file.data, file.size, &message);
    assert_int_equal(loaded, message.text[0] == '\0');
    free(file.data);
    free(parts.file.data);
    return message;
}

static void assert_says(GranuleMessage message, const char *text) {
    if (!strstr(message.text, text)) {
        fail_msg("\"%s\"", message.text);
    }
}

static int boot(void **state) {
    *state = dos_boot();
    return 0;
}

static int switch_off(void **state) {
    granule_free(*state);
    return 0;
}

static void sections_may_come_in_any_order(void **state) {
    Granule *m = *state;
    const GranuleBytes before = state_of(m);
    Parts parts = parts_of(m);
    for (size_t i = 0; i < parts.count / 2; i++) {
        uint8_t *first = parts.sections[i];
        parts.sections[i] = parts.sections[parts.count - 1 - i];
        parts.sections[parts.count - 1 - i] = first;
    }
    dos_command(m, "LIB");
    assert_string_equal(load(m, parts).text, "");
    assert_state_is(m, before);
    free(before.data);
}

static void an_absent_device_is_not_fitted(void **state) {
    Granule *m = *state;
    Parts parts = parts_of(m);
    leave_out(&parts, "FDC1");
    assert_string_equal(load(m, parts).text, "");
    assert_false(granule_config(m).disk_controller);
    assert_int_equal(granule_peek(m, AT_STATUS), 0xFF);
}

static void the_conveniences_may_be_absent(void **state) {
    Granule *m = *state;
    Parts parts = parts_of(m);
    static const char *const tags[] = {"PACE", "ATTN", "KEYS", "TYPE",
                                       "AHED", "GARD", "CRSH", "LNCH"};
    for (size_t i = 0; i < COUNT_OF(tags); i++) {
        leave_out(&parts, tags[i]);
    }
    assert_string_equal(load(m, parts).text, "");
    dos_command(m, "DIR");
    guest_assert_shows(m, "SNAKE/BAS");
}

static void a_needed_section_is_missed_by_name(void **state) {
    Parts parts = parts_of(*state);
    leave_out(&parts, "RAM ");
    assert_says(load(*state, parts), "section \"RAM \" is missing");
    parts = parts_of(*state);
    parts.sections[parts.count] = *section(&parts, "DECK");
    parts.count++;
    assert_says(load(*state, parts), "section \"DECK\" comes twice");
}

static void an_unknown_section_is_refused_by_name_if_it_matters(void **state) {
    uint8_t unknown[SECTION_HEAD_SIZE + 1] = {'N', 'E', 'W', '\n', 1, [SECTION_LENGTH_AT] = 1};
    for (int optional = 0; optional < 2; optional++) {
        Parts parts = parts_of(*state);
        unknown[SECTION_OPTIONAL_AT] = optional;
        parts.sections[parts.count++] = unknown;
        const GranuleMessage message = load(*state, parts);
        assert_string_equal(message.text,
                            optional ? ""
                                     : "the snapshot is from a newer Granule: this release cannot "
                                       "read version 1 of its section \"NEW?\"");
    }
}

static void so_is_a_newer_version_of_a_known_one(void **state) {
    Parts parts = parts_of(*state);
    (*section(&parts, "CPU "))[SECTION_VERSION_AT] = 99;
    assert_says(load(*state, parts), "version 99 of its section \"CPU \"");
    parts = parts_of(*state);
    (*section(&parts, "ATTN"))[SECTION_VERSION_AT] = 99;
    assert_string_equal(load(*state, parts).text, "");
}

static void every_saved_device_has_a_tag_of_its_own(void **state) {
    (void)state;
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        const Device *device = device_table[id];
        assert_int_equal(strlen(device->tag), device->stream ? DEVICE_TAG_SIZE : 0);
        assert_true(!device->stream || device->version > 0);
        assert_true(device->stream || !device->wake);
        for (DeviceId other = 0; device->stream && other < id; other++) {
            assert_string_not_equal(device->tag, device_table[other]->tag);
        }
    }
}

// The first is where version 1 gave out, and at the second, a time x a track's length overflows.
static void a_machine_that_has_run_for_years_saves_loads_and_rewinds(void **state) {
    Granule *m = *state;
    for (int power = 46; power <= 56; power += 10) {
        m->cpu.state.clock = (1ULL << power) - GRANULE_CLOCK_HZ;
        granule_power_cycle(m);
        assert_true(granule_rewind_start(m, GRANULE_REWIND_BUDGET));
        guest_wait(m, "VTOS READY");
        const GranuleBytes ready = state_of(m);
        const uint64_t then = granule_clock(m);
        guest_seconds(m, 1);
        dos_command(m, "DIR");
        assert_true(granule_rewind_to(m, then));
        assert_state_is(m, ready);
        assert_true(granule_snapshot_load(m, ready.data, ready.size, NULL));
        dos_command(m, "DIR");
        guest_assert_shows(m, "SNAKE/BAS");
        free(ready.data);
    }
}

static void what_could_not_be_loaded_is_not_saved(void **state) {
    Granule *m = *state;
    m->cpu.state.clock = LATEST_TIME - 1000;
    granule_power_cycle(m);
    assert_true(granule_rewind_start(m, GRANULE_REWIND_BUDGET));
    guest_seconds(m, 3);
    GranuleBytes snapshot;
    GranuleMessage message;
    assert_false(granule_snapshot_save(m, &snapshot, &message));
    assert_says(message, "clock is too far on");
    assert_false(granule_rewind_to(m, 0));
}

#define BOOTED(test) cmocka_unit_test_setup_teardown(test, boot, switch_off)

int main(void) {
    const struct CMUnitTest tests[] = {
        BOOTED(sections_may_come_in_any_order),
        BOOTED(an_absent_device_is_not_fitted),
        BOOTED(the_conveniences_may_be_absent),
        BOOTED(a_needed_section_is_missed_by_name),
        BOOTED(an_unknown_section_is_refused_by_name_if_it_matters),
        BOOTED(so_is_a_newer_version_of_a_known_one),
        cmocka_unit_test(every_saved_device_has_a_tag_of_its_own),
        BOOTED(a_machine_that_has_run_for_years_saves_loads_and_rewinds),
        BOOTED(what_could_not_be_loaded_is_not_saved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
