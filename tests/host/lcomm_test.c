// LDOS's own driver and terminal program, with the test at the far end of a pseudo-terminal.
#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier)

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "host/serial_link.h"
#include "support/media.h"
#include "support/real_dos.h"

enum { LINES = 150, LINE_SIZE = 40, FILE_SIZE = LINES * LINE_SIZE }; // more than the cable holds
enum { STEPS_A_SECOND = 100, MOST_STEPS = 300 * STEPS_A_SECOND };

// LCOMM's commands are these keys, with CLEAR held.
enum {
    SEND_FILE = '5',
    RECEIVE_FILE = '6',
    DUMP_TO_DISK = '7',
    NAME = '9',
    CLOSE = '0',
    ON = ':',
    OFF = '-'
};

typedef struct {
    Granule *machine;
    SerialLink *link;
    int far_end;
} Line;

static void step(const Line *line) {
    granule_run(line->machine, GRANULE_CLOCK_HZ / STEPS_A_SECOND);
    serial_link_exchange(line->link, line->machine);
}

static void run_for(const Line *line, double seconds) {
    for (int i = 0; i < seconds * STEPS_A_SECOND; i++) {
        step(line);
    }
}

static void command(const Line *line, uint32_t key) {
    granule_key_down(line->machine, 0, GRANULE_KEY_CLEAR);
    run_for(line, 0.2);
    granule_key_down(line->machine, 1, key);
    run_for(line, 0.2);
    granule_release_keys(line->machine);
    run_for(line, 0.2);
}

static void start_file(const Line *line, uint32_t which, const char *name) {
    command(line, which);
    command(line, NAME);
    guest_type(line->machine, name);
    run_for(line, 10);
    command(line, which);
    command(line, ON);
}

static void make_text(char text[FILE_SIZE + 1], const char *subject) {
    for (int i = 0; i < LINES; i++) {
        snprintf(text + i * LINE_SIZE, LINE_SIZE + 1, "%-35.35s%4d\r", subject, i);
    }
}

static void lcomm_sends_a_file_and_receives_another(void **state) {
    static char outgoing[FILE_SIZE + 1];
    static char incoming[FILE_SIZE + 1];
    make_text(outgoing, "From the Model I");
    make_text(incoming, "From the host");
    Line line = {real_dos_start(guest_rom(state), "ldos531.jv1"),
                 .far_end = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK)};
    Granule *m = line.machine;
    GranuleConfig config = granule_config(m);
    config.boards |= GRANULE_BOARD_SERIAL;
    assert_true(granule_configure(m, &config));
    guest_insert(m, 2, guest_media_disk("ldos531-xtra.dmk"));
    guest_insert(m, 1, granule_disk_new_data("COMM", NULL));
    assert_true(granule_disk_write_file(granule_disk(m, 1), "OUT/TXT", (uint8_t *)outgoing,
                                        FILE_SIZE, NULL));
    assert_true(grantpt(line.far_end) == 0 && unlockpt(line.far_end) == 0);
    assert_non_null(line.link = serial_link_open(ptsname(line.far_end), m));

    ldos_log_in(m);
    guest_enter(m, "SET *KI TO KI/DVR");
    // With no BREAK character, this driver reads every byte but LCOMM takes only ENTER from it.
    guest_enter(m, "SET *CL TO RS232R (BAUD=2400,W=8,P=OFF,CTS=ON,BREAK=1)");
    guest_type(m, "LCOMM *CL\n");
    run_for(&line, 10);
    const GranuleSerialLine set = granule_serial_line(m);
    assert_true(set.data_bits == 8 && set.parity == GRANULE_PARITY_NONE && set.dtr && !set.rts);
    struct termios port;
    assert_true(tcgetattr(line.far_end, &port) == 0 && cfgetospeed(&port) == B2400);

    start_file(&line, SEND_FILE, "OUT/TXT\n");
    char heard[FILE_SIZE + 1] = "";
    for (ssize_t size = 0, steps = 0; size < FILE_SIZE && steps < MOST_STEPS; steps++) {
        step(&line);
        const ssize_t more = read(line.far_end, heard + size, (size_t)(FILE_SIZE - size));
        size += more > 0 ? more : 0;
    }
    assert_string_equal(heard, outgoing);

    start_file(&line, RECEIVE_FILE, "IN/TXT:1\n");
    assert_int_equal(write(line.far_end, incoming, FILE_SIZE), FILE_SIZE);
    for (int steps = 0; steps < MOST_STEPS && !strstr(guest_screen(m), " 149"); steps++) {
        step(&line);
    }
    guest_assert_shows(m, " 149");
    command(&line, RECEIVE_FILE);
    command(&line, OFF);
    command(&line, DUMP_TO_DISK);
    command(&line, ON);
    run_for(&line, 30);
    command(&line, RECEIVE_FILE);
    command(&line, CLOSE);
    run_for(&line, 10);
    GranuleBytes stored;
    assert_true(granule_disk_read_file(granule_disk(m, 1), "IN/TXT", &stored, NULL));
    assert_bytes_equal(stored, (uint8_t *)incoming, FILE_SIZE);
    assert_true(serial_link_close(line.link, m));
    close(line.far_end);
    free(stored.data);
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {ON_BOTH_ROMS(lcomm_sends_a_file_and_receives_another)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
