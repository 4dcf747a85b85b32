// Thousands of random file operations, through the DOS and on a model.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "media/fs/build.h"
#include "support/dos_disks.h"
#include "support/layouts.h"

enum {
    SEED = 19800704,
    OPERATIONS = 2000,
    LAYOUT_OPERATIONS = 50, // on each other layout, which is all but full to start with
    HOLES = 8,              // of a granule each
    CHECK_EVERY = 25,
    NAMES = 36,
    DISK_BYTES = 67 * 1280,
    DATA = 0x8000,
    DATA_LIMIT = 6000,
    DISK_FULL = 27,
    DIRECTORY_FULL = 26,
    CANNOT_EXTEND = 30,
};

typedef struct {
    bool exists;
    size_t size;
    uint8_t bytes[DISK_BYTES];
} ModelFile;

typedef struct {
    Granule *machine;
    uint32_t seed;
    size_t granule_bytes, free_bytes; // the latter with none of the files
    int drive, names;
    ModelFile files[NAMES];
    int refusals, extensions;
} Run;

static uint32_t below(Run *run, size_t limit) {
    return (uint32_t)(test_random(&run->seed) % limit);
}

static const char *name_of(int file) {
    static char name[24];
    snprintf(name, sizeof name, "FILE%d/D%d", file, file % 7);
    return name;
}

static const char *spec_of(const Run *run, int file) {
    static char spec[40];
    snprintf(spec, sizeof spec, "%s:%d", name_of(file), run->drive);
    return spec;
}

// Moves `count` bytes between DATA and the file, up to the first error. Returns how many.
static size_t transfer(Run *run, uint16_t address, size_t count) {
    if (count == 0) {
        return 0;
    }
    guest_write(run->machine, CALL_CODE,
                BYTES(0xCD, WORD(address), 0xC0,         // next: CALL address; RET NZ
                      0xED, 0xA1, 0xEA, WORD(CALL_CODE), // CPI; JP PE,next
                      0xAF, 0xC9));                      // XOR A; RET
    const GuestRegisters in = {.bc = (uint16_t)count, .de = CALL_FCB, .hl = DATA};
    const GuestRegisters out = dos_call(run->machine, CALL_CODE, in);
    const int error = dos_result(out);
    assert_true(error == 0 || error == DISK_FULL || error == CANNOT_EXTEND);
    run->refusals += error != 0;
    return count - out.bc;
}

static void write_and_close(Run *run, ModelFile *file, size_t position, bool keeps_end) {
    uint8_t data[DATA_LIMIT];
    const size_t count = 1 + below(run, below(run, 4) ? 1500 : DATA_LIMIT);
    for (size_t i = 0; i < count; i++) {
        data[i] = (uint8_t)test_random(&run->seed);
    }
    guest_write(run->machine, DATA, data, count);
    const size_t written = transfer(run, AT_WRITE, count);
    assert_int_equal(dos_file_call(run->machine, AT_CLOSE, 0), 0);
    memcpy(file->bytes + position, data, written);
    if (written > 0 && (!keeps_end || position + written > file->size)) {
        file->size = position + written;
    }
}

static void create_file(Run *run, int number) {
    ModelFile *file = &run->files[number];
    const int error = dos_open(run->machine, AT_INIT, spec_of(run, number), 1);
    if (error == DIRECTORY_FULL && !file->exists) {
        return;
    }
    assert_int_equal(error, 0);
    file->size = file->exists ? file->size : 0;
    file->exists = true;
    write_and_close(run, file, 0, false);
}

static bool open_file(Run *run, int number) {
    const bool exists = run->files[number].exists;
    assert_int_equal(dos_open(run->machine, AT_OPEN, spec_of(run, number), 1), exists ? 0 : 24);
    return exists;
}

static void append_to_file(Run *run, int number) {
    if (open_file(run, number)) {
        const bool partial = run->files[number].size % 256;
        assert_int_equal(dos_file_call(run->machine, AT_PEOF, 0), partial ? 0 : 28);
        write_and_close(run, &run->files[number], run->files[number].size, false);
    }
}

static void write_within_file(Run *run, int number) {
    if (open_file(run, number)) {
        const uint16_t position = (uint16_t)below(run, run->files[number].size + 1);
        dos_file_call(run->machine, AT_POSN, position);
        write_and_close(run, &run->files[number], position, true);
    }
}

static void read_file(Run *run, int number) {
    const ModelFile *file = &run->files[number];
    if (open_file(run, number)) {
        const uint16_t position = (uint16_t)below(run, file->size + 1);
        const size_t count = below(run, file->size - position + 1) % DATA_LIMIT;
        dos_file_call(run->machine, AT_POSN, position);
        assert_int_equal(transfer(run, AT_READ, count), count);
        dos_assert_memory(run->machine, DATA, file->bytes + position, count);
    }
}

static void kill_file(Run *run, int number) {
    if (open_file(run, number)) {
        assert_int_equal(dos_file_call(run->machine, AT_KILL, 0), 0);
        run->files[number].exists = false;
    }
}

static void rename_file(Run *run, int number) {
    const int other = (int)below(run, (size_t)run->names);
    char line[64];
    const int length = snprintf(line, sizeof line, "RENAME %s ", spec_of(run, number));
    snprintf(line + length, sizeof line - (size_t)length, "%s", name_of(other));
    if (!run->files[number].exists) {
        dos_expect(run->machine, line, "FILE NOT IN DIRECTORY\n");
    } else if (run->files[other].exists) {
        dos_expect(run->machine, line, "DUPLICATE FILE NAME\n");
    } else {
        dos_expect(run->machine, line, "");
        run->files[other] = run->files[number];
        run->files[number].exists = false;
    }
}

static void compare_with_model(Run *run) {
    dos_assert_consistent(run->machine, run->drive);
    size_t used = 0;
    for (int number = 0; number < NAMES; number++) {
        const ModelFile *file = &run->files[number];
        assert_int_equal(dos_exists(run->machine, run->drive, name_of(number)), file->exists);
        if (file->exists) {
            dos_assert_file(run->machine, run->drive, name_of(number), file->bytes, file->size);
            uint8_t entry[32];
            dos_entry(run->machine, run->drive, name_of(number), entry);
            run->extensions += entry[30] == 0xFE;
            used += (file->size + run->granule_bytes - 1) / run->granule_bytes * run->granule_bytes;
        }
    }
    assert_int_equal(dos_free_bytes(run->machine, run->drive), run->free_bytes - used);
}

// The caller frees the result.
static Run *start_run(Granule *machine, int drive, size_t granule_bytes, int names, uint32_t seed) {
    Run *run = calloc(1, sizeof *run);
    assert_non_null(run);
    run->machine = machine;
    run->granule_bytes = granule_bytes;
    run->free_bytes = dos_free_bytes(machine, drive);
    run->drive = drive;
    run->names = names;
    run->seed = seed;
    dos_expect(machine, "SYSTEM (DRIVE=0,STEP=0)", ""); // quick heads make a quick test
    dos_expect(machine, "SYSTEM (DRIVE=1,STEP=0)", "");
    return run;
}

static void run_operations(Run *run, int count) {
    static void (*const operations[])(Run *, int) = {
        create_file,       create_file, append_to_file, append_to_file, append_to_file,
        write_within_file, read_file,   rename_file,    kill_file};
    for (int done = 1; done <= count; done++) {
        const uint32_t operation = below(run, COUNT_OF(operations));
        operations[operation](run, (int)below(run, (size_t)run->names));
        if (done % CHECK_EVERY == 0) {
            compare_with_model(run);
        }
    }
}

static void the_disk_follows_the_model(void **state) {
    Run *run = start_run(*state, 1, DOS_GRANULE_SIZE, NAMES, SEED);
    run_operations(run, OPERATIONS);
    // The run must have met a full disk and files of more than four extents.
    assert_true(run->refusals > 20 && run->extensions > 20);
    free(run);
}

static void run_in_holes(Granule *machine, int drive, int granule_bytes, uint32_t seed) {
    layout_leave_holes(granule_disk(machine, drive), HOLES, 1);
    Run *run = start_run(machine, drive, (size_t)granule_bytes, 4, seed);
    for (create_file(run, 0); run->refusals == 0;) { // through every hole
        append_to_file(run, 0);
    }
    compare_with_model(run);
    assert_true(run->extensions > 0);
    run_operations(run, LAYOUT_OPERATIONS);
    free(run);
}

static void each_layout_follows_the_model(void **state) {
    for (LayoutName name = 0; name < LAYOUT_COUNT; name++) {
        print_message("%s\n", LAYOUTS[name].name);
        guest_insert(*state, 1, layout_disk(&LAYOUTS[name]));
        run_in_holes(*state, 1, layout_granule_bytes(&LAYOUTS[name]), SEED + name);
    }
}

static void a_hard_disk_follows_the_model(void **state) {
    GranuleDisk *disk = granule_hard_disk_new(202, 2, NULL);
    assert_true(fs_format_hard(disk, NULL, NULL));
    guest_insert(*state, GRANULE_HARD_DRIVE, disk);
    dos_expect(*state, "HARD", "");
    run_in_holes(*state, GRANULE_HARD_DRIVE, 2048, SEED);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(the_disk_follows_the_model),
        DOS_TEST(each_layout_follows_the_model),
        DOS_TEST(a_hard_disk_follows_the_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
