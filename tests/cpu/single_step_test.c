// The SingleStepTests/z80 vectors: one instruction from a random state, for every opcode.
#include <stdlib.h>
#include <string.h>

#include <cjson/cJSON.h>
#define ZLIB_CONST
#include <zlib.h>

#include "support/bare_cpu.h"

enum { CASES = 32080, TEXT_LIMIT = 64 << 20 };

static char *gunzip(GranuleBytes file) {
    char *text = calloc(TEXT_LIMIT, 1);
    z_stream stream = {.next_in = file.data,
                       .avail_in = file.size,
                       .next_out = (Bytef *)text,
                       .avail_out = TEXT_LIMIT - 1};
    assert_int_equal(inflateInit2(&stream, 16 + MAX_WBITS), Z_OK);
    assert_int_equal(inflate(&stream, Z_FINISH), Z_STREAM_END);
    inflateEnd(&stream);
    free(file.data);
    return text;
}

static int field(const cJSON *object, const char *name) {
    return cJSON_GetObjectItem(object, name)->valueint;
}

static int element(const cJSON *array, int index) {
    return cJSON_GetArrayItem(array, index)->valueint;
}

static Z80State state_of(const cJSON *json) {
    return (Z80State){
        .main = {field(json, "a"), field(json, "f"), field(json, "b") << 8 | field(json, "c"),
                 field(json, "d") << 8 | field(json, "e"), field(json, "h") << 8 | field(json, "l"),
                 field(json, "sp"), field(json, "pc"), field(json, "q") != 0},
        .index = {field(json, "ix"), field(json, "iy")},
        .af2 = field(json, "af_"),
        .bc2 = field(json, "bc_"),
        .de2 = field(json, "de_"),
        .hl2 = field(json, "hl_"),
        .wz = field(json, "wz"),
        .i = field(json, "i"),
        .r = field(json, "r"),
        .im = field(json, "im"),
        .iff1 = field(json, "iff1"),
        .iff2 = field(json, "iff2"),
    };
}

// Returns the name of the first thing that is wrong, or NULL.
static const char *compare(const BareCpu *cpu, const cJSON *test) {
    const cJSON *final = cJSON_GetObjectItem(test, "final");
    const Z80State *got = &cpu->z.state;
    const char *register_name = z80_difference(got, (Z80State[]){state_of(final)});
    if (register_name) {
        return register_name;
    }
    if ((int)(got->main.q ? got->main.f : 0) != field(final, "q")) {
        return "Q";
    }
    if ((got->after == Z80_AFTER_EI) != field(final, "ei") ||
        (got->after == Z80_AFTER_LD_A_IR) != field(final, "p")) {
        return "interrupt state";
    }
    const cJSON *item = NULL;
    cJSON_ArrayForEach(item, cJSON_GetObjectItem(final, "ram")) {
        if (cpu->z.memory[element(item, 0)] != element(item, 1)) {
            return "memory";
        }
    }
    const cJSON *port = cJSON_GetArrayItem(cJSON_GetObjectItem(test, "ports"), 0);
    const bool wrote = port && cJSON_GetArrayItem(port, 2)->valuestring[0] == 'w';
    if (cpu->port_accesses != (port != NULL) || (port && cpu->last_port != element(port, 0)) ||
        (wrote && cpu->last_output != element(port, 1))) {
        return "port";
    }
    return (int)got->clock == field(test, "t_states") ? NULL : "T-states";
}

static bool passes(BareCpu *cpu, CpuRoute route, const cJSON *test) {
    const cJSON *initial = cJSON_GetObjectItem(test, "initial");
    const cJSON *port = cJSON_GetArrayItem(cJSON_GetObjectItem(test, "ports"), 0);
    const cJSON *item = NULL;
    cJSON_ArrayForEach(item, cJSON_GetObjectItem(initial, "ram")) {
        cpu->z.memory[element(item, 0)] = element(item, 1);
    }
    cpu->z.state = state_of(initial);
    cpu->input = port ? element(port, 1) : 0;
    cpu->port_accesses = 0;
    bare_cpu_run(cpu, route, 1);
    const char *wrong = compare(cpu, test);
    if (wrong) {
        print_error("%s, route %d: %s\n", cJSON_GetObjectItem(test, "name")->valuestring, route,
                    wrong);
    }
    return !wrong;
}

static void every_case_passes_by_every_route(void **state) {
    (void)state;
    char *text = gunzip(test_media("z80-single-step.jsonl.gz"));
    BareCpu *cpus[CPU_ROUTES];
    for (CpuRoute route = 0; route < CPU_ROUTES; route++) {
        cpus[route] = bare_cpu_new(route);
    }
    int passed = 0;
    for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
        cJSON *test = cJSON_Parse(line);
        for (CpuRoute route = 0; route < CPU_ROUTES; route++) {
            passed += passes(cpus[route], route, test);
        }
        cJSON_Delete(test);
    }
    assert_int_equal(passed, CASES * CPU_ROUTES);
    for (CpuRoute route = 0; route < CPU_ROUTES; route++) {
        free(cpus[route]);
    }
    free(text);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_case_passes_by_every_route)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
