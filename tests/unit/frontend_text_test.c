// The front end's dealings with text: key names, narration and the printer's paper.
#include <string.h>

#include "frontend/keymap.h"
#include "frontend/narrator.h"
#include "frontend/paper.h"
#include "support/test.h"

static void characters_and_named_keys_reach_the_machine(void **state) {
    (void)state;
    assert_int_equal(keymap_key(":", 0), ':');
    assert_int_equal(keymap_key("Escape", 0), GRANULE_KEY_BREAK);
    assert_int_equal(keymap_key("Backspace", 0), GRANULE_KEY_LEFT);
    assert_int_equal(keymap_key("@", MODIFIER_ALT_GRAPH), '@');
    assert_int_equal(keymap_key("@", MODIFIER_CONTROL | MODIFIER_ALT), '@');
    assert_int_equal(keymap_key("@", MODIFIER_ALT), '@');
}

static void shortcuts_stay_with_the_host(void **state) {
    (void)state;
    assert_int_equal(keymap_key("r", MODIFIER_CONTROL), 0);
    assert_int_equal(keymap_key("+", MODIFIER_CONTROL), 0);
    assert_int_equal(keymap_key("l", MODIFIER_META), 0);
    assert_int_equal(keymap_key("d", MODIFIER_ALT), 0);
    assert_int_equal(keymap_key("ArrowLeft", MODIFIER_ALT), 0);
    assert_int_equal(keymap_key("F5", 0), 0);
    assert_int_equal(keymap_key("Tab", 0), 0);
}

static void assert_told(Narrator *narrator, const char *screen, const char *expected) {
    char narration[NARRATION_SIZE];
    narrator_tell(narrator, screen, narration);
    assert_string_equal(narration, expected);
}

static void only_new_words_are_narrated(void **state) {
    (void)state;
    Narrator narrator = {0};
    assert_told(&narrator, "  \U0001FB00█ TITLE   ONE\n\nREADY\n_\n", "TITLE ONE\nREADY\n");
    assert_told(&narrator, "  \U0001FB02█ TITLE   ONE\n\nREADY\n\n", "");
    assert_told(&narrator, "TITLE ONE\n\nREADY\nDI_\n", "DI\n");
    assert_told(&narrator, "READY\nDIR\nGAME/CMD\nREADY\n", "R\nGAME/CMD\nREADY\n");
    assert_told(&narrator, "ANOTHER PAGE\n", "ANOTHER PAGE\n");
}

static void paper_holds_text_and_keeps_the_latest(void **state) {
    (void)state;
    static Paper paper;
    static const uint8_t printed[] = "ONE\r\nTWO\r\r\x1B\xBFTHREE\nFOUR";
    paper_print(&paper, printed, sizeof printed - 1);
    assert_string_equal(paper.text, "ONE\nTWO\n\n?THREE\nFOUR");
    assert_int_equal(paper_lines(&paper), 5);

    for (int i = 0; i < GRANULE_PRINTER_LIMIT / 4; i++) {
        paper_print(&paper, printed, sizeof printed - 1);
    }
    assert_in_range(paper.length, GRANULE_PRINTER_LIMIT / 2, GRANULE_PRINTER_LIMIT);
    assert_memory_equal(paper.text + paper.length - 10, "THREE\nFOUR", 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(characters_and_named_keys_reach_the_machine),
        cmocka_unit_test(shortcuts_stay_with_the_host),
        cmocka_unit_test(only_new_words_are_narrated),
        cmocka_unit_test(paper_holds_text_and_keeps_the_latest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
