// The RS-232-C board and its UART.
#include <stdlib.h>

#include "chips/uart.h"
#include "support/hardware.h"
#include "support/media.h"

enum { MODEM = 0xE8, RATES, CONTROL, DATA };
enum { EIGHT_NONE_ONE = 0x6C, SEVEN_EVEN_TWO = 0xB4, FIVE_NONE_TWO = 0x1C, SIX_ODD_ONE = 0x44 };
enum { SLACK = 50, CHARACTER = GRANULE_CLOCK_HZ / 960 }; // ticks; the latter as switched on

// Sends back each byte that it receives, and keeps them from 5000H on.
static const uint8_t ECHO[] = "\x21\x00\x50"             // LD HL,5000H
                              "\xDB\xEA\x07\x30\xFB"     // until a byte has come
                              "\xDB\xEB\x77"             // IN A,(DATA); LD (HL),A
                              "\xDB\xEA\xE6\x40\x28\xFA" // until it can send
                              "\x7E\xD3\xEB\x23"         // LD A,(HL); OUT (DATA),A; INC HL
                              "\x18\xEC";                // and again

static GranuleConfig fitted(GranuleModel model) {
    GranuleConfig config = granule_default_config();
    config.boards |= GRANULE_BOARD_SERIAL;
    config.model = model;
    return config;
}

static Granule *idle_machine(void) {
    const GranuleConfig config = fitted(GRANULE_MODEL_1);
    return hardware_new(&config);
}

static Granule *echoing_machine(void) {
    const GranuleConfig config = fitted(GRANULE_MODEL_1);
    return hardware_running(&config, ECHO, sizeof ECHO);
}

static void assert_sent(Granule *m, const uint8_t *expected, size_t size) {
    uint8_t sent[256];
    assert_int_equal(granule_serial_read(m, sent, sizeof sent), size);
    assert_memory_equal(sent, expected, size);
}

static void without_the_board_nothing_answers(void **state) {
    (void)state;
    Granule *m = hardware_new(NULL);
    assert_int_equal(hardware_in(m, CONTROL), OPEN_BUS);
    assert_int_equal(granule_serial_write(m, LITERAL("A")), 0);
    granule_free(m);
}

static void a_character_takes_the_time_and_has_the_bits_of_its_format(void **state) {
    (void)state;
    static const struct {
        uint8_t rate, control, heard;
        double baud, bits;
    } cases[] = {{0xF, EIGHT_NONE_ONE, 0xFF, 19200, 10},
                 {0x5, SEVEN_EVEN_TWO, 0x7F, 300, 11},
                 {0x3, FIVE_NONE_TWO, 0x1F, 134.5, 7.5},
                 {0x9, SIX_ODD_ONE, 0x3F, 2000, 9}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Granule *m = idle_machine();
        const uint64_t time = (uint64_t)(GRANULE_CLOCK_HZ * cases[i].bits / cases[i].baud);
        hardware_out(m, CONTROL, cases[i].control);
        hardware_out(m, RATES, (uint8_t)(cases[i].rate << 4));
        hardware_out(m, DATA, 0xFF);
        granule_run(m, time - SLACK);
        assert_sent(m, LITERAL(""));
        granule_run(m, SLACK);
        assert_sent(m, &cases[i].heard, 1);

        hardware_out(m, RATES, cases[i].rate);
        assert_int_equal(granule_serial_line(m).receive_baud, (int)cases[i].baud);
        granule_serial_write(m, LITERAL("\xFF"));
        granule_run(m, time - SLACK);
        assert_int_equal(hardware_in(m, CONTROL), UART_CAN_SEND);
        granule_run(m, SLACK);
        assert_int_equal(hardware_in(m, CONTROL), UART_CAN_SEND | UART_RECEIVED);
        assert_int_equal(hardware_in(m, DATA), cases[i].heard);
        granule_free(m);
    }
}

static void the_transmitter_holds_two_characters_and_obeys_the_host(void **state) {
    (void)state;
    Granule *m = idle_machine();
    assert_int_equal(hardware_in(m, RATES), 0x6F);
    hardware_out(m, DATA, 'A');
    assert_int_equal(hardware_in(m, CONTROL), UART_CAN_SEND);
    hardware_out(m, DATA, 'B');
    assert_int_equal(hardware_in(m, CONTROL), 0);
    assert_int_equal(hardware_in(m, MODEM) & 0xE0, 0);
    granule_serial_hold(m, true);
    assert_int_equal(hardware_in(m, MODEM) & 0xE0, 0x80);
    guest_seconds(m, 1);
    assert_sent(m, LITERAL("A"));
    assert_int_equal(hardware_in(m, CONTROL), 0);
    granule_serial_hold(m, false);
    granule_run(m, CHARACTER + SLACK);
    assert_sent(m, LITERAL("B"));
    granule_free(m);
}

static void a_slow_reader_and_a_reset_lose_nothing(void **state) {
    (void)state;
    Granule *m = idle_machine();
    granule_serial_write(m, LITERAL("ABC"));
    guest_seconds(m, 1);
    hardware_out(m, MODEM, 0);
    assert_int_equal(hardware_in(m, CONTROL), UART_CAN_SEND);
    hardware_in(m, DATA); // as a driver does when it starts
    for (int expected = 'A'; expected <= 'C'; expected++) {
        guest_seconds(m, 0.1);
        assert_int_equal(hardware_in(m, CONTROL), UART_CAN_SEND | UART_RECEIVED);
        assert_int_equal(hardware_in(m, DATA), expected);
    }
    guest_seconds(m, 0.1);
    assert_int_equal(hardware_in(m, CONTROL), UART_CAN_SEND);
    granule_free(m);
}

static void a_long_stream_comes_back_whole_at_the_rate_of_the_line(void **state) {
    (void)state;
    Granule *m = echoing_machine();
    const GranuleBytes stream = media_random((size_t)5 * GRANULE_SERIAL_INPUT_LIMIT, 1);
    uint8_t *back = malloc(stream.size);
    size_t written = 0;
    for (size_t read = 0; read < stream.size; read += granule_serial_read(m, back + read, 900)) {
        written += granule_serial_write(m, stream.data + written, stream.size - written);
        granule_run(m, written < stream.size ? GRANULE_CLOCK_HZ : CHARACTER);
        assert_true(granule_clock(m) < (stream.size + 10) * CHARACTER);
    }
    assert_true(granule_clock(m) > stream.size * CHARACTER);
    assert_memory_equal(back, stream.data, stream.size);
    granule_free(m);
    free(back);
    free(stream.data);
}

static void a_snapshot_carries_on_in_mid_character(void **state) {
    (void)state;
    Granule *m = echoing_machine();
    Granule *other = hardware_running(NULL, ECHO, sizeof ECHO);
    GranuleBytes snapshot;
    granule_serial_write(m, LITERAL("ABCDEF"));
    granule_run(m, 7 * CHARACTER / 2);
    assert_true(granule_snapshot_save(m, &snapshot, NULL));
    assert_true(granule_snapshot_load(other, snapshot.data, snapshot.size, NULL));
    guest_seconds(other, 0.1);
    assert_sent(m, LITERAL("AB"));
    assert_sent(other, LITERAL("CDEF"));
    granule_free(other);
    granule_free(m);
    free(snapshot.data);
}

static void rewinding_repeats_the_input_and_not_the_output(void **state) {
    (void)state;
    Granule *m = echoing_machine();
    assert_true(granule_rewind_start(m, GRANULE_REWIND_BUDGET));
    granule_run(m, CHARACTER);
    granule_serial_write(m, LITERAL("ABCDEF"));
    const uint64_t start = granule_clock(m);
    guest_seconds(m, 0.1);
    assert_sent(m, LITERAL("ABCDEF"));
    assert_true(granule_rewind_to(m, start + 7 * CHARACTER / 2));
    assert_true(granule_peek(m, 0x5002) == 'C' && granule_peek(m, 0x5003) == 0);
    assert_sent(m, LITERAL(""));
    guest_seconds(m, 0.1);
    assert_sent(m, LITERAL("CDEF"));
    granule_free(m);
}

static void a_model_3_is_interrupted(void **state) {
    (void)state;
    enum { INTERRUPTS = 0xE0, RECEIVED = 0x20 };
    const GranuleConfig config = fitted(GRANULE_MODEL_3);
    Granule *m = granule_new(&config);
    hardware_out(m, INTERRUPTS, RECEIVED);
    guest_write(m, 0x5000, "\x18\xFE", 2);
    granule_set_register(m, GRANULE_PC, 0x5000);
    granule_serial_write(m, LITERAL("A"));
    assert_false(m->cpu.state.irq);
    granule_run(m, CHARACTER + SLACK);
    assert_true(m->cpu.state.irq && !(hardware_in(m, INTERRUPTS) & RECEIVED));
    assert_int_equal(hardware_in(m, DATA), 'A');
    assert_false(m->cpu.state.irq);
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(without_the_board_nothing_answers),
        cmocka_unit_test(a_character_takes_the_time_and_has_the_bits_of_its_format),
        cmocka_unit_test(the_transmitter_holds_two_characters_and_obeys_the_host),
        cmocka_unit_test(a_slow_reader_and_a_reset_lose_nothing),
        cmocka_unit_test(a_long_stream_comes_back_whole_at_the_rate_of_the_line),
        cmocka_unit_test(a_snapshot_carries_on_in_mid_character),
        cmocka_unit_test(rewinding_repeats_the_input_and_not_the_output),
        cmocka_unit_test(a_model_3_is_interrupted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
