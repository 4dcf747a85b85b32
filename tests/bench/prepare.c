// Makes a workload: 64 KB of memory that carries on, from a Z80 reset, where a running machine
// left off. So a bare CPU can do the same work as the whole machine.
//
//   bench_prepare basic ROM OUT  |  bench_prepare program FILE OUT  |  bench_prepare raw FILE OUT
#include <stdlib.h>
#include <string.h>

#include "host/host.h"
#include "host/replace.h"
#include "machine/machine.h"

enum { RESUME = 0xFF00 /* above the 32 KB fitted here */, RAW_ORIGIN = 0x4400 };

static const char basic_program[] =
    "\n10 FOR I=1 TO 100:A=SIN(I)*SQR(I):A$=STR$(A):NEXT:N=N+1:PRINT@0,N:GOTO 10\nRUN\n";

static uint8_t *emit(uint8_t *out, uint8_t opcode, unsigned word) {
    *out++ = opcode;
    *out++ = (uint8_t)word;
    *out++ = word >> 8;
    return out;
}

static void add_resume_code(uint8_t *memory, const Z80State *s) {
    enum { JP = 0xC3, LD_SP = 0x31 };
    const uint16_t stack[] = {
        s->af2,     s->bc2,     s->de2,     s->hl2,      s->main.a << 8 | s->main.f,
        s->main.bc, s->main.de, s->main.hl, s->index[0], s->index[1]};
    // POP AF, BC, DE, HL; EX AF,AF'; EXX; the four again; POP IX; POP IY
    static const uint8_t pops[] = {0xF1, 0xC1, 0xD1, 0xE1, 0x08, 0xD9, 0xF1,
                                   0xC1, 0xD1, 0xE1, 0xDD, 0xE1, 0xFD, 0xE1};
    memcpy(memory + RESUME - sizeof stack, stack, sizeof stack);
    emit(memory, JP, RESUME);
    uint8_t *out = emit(memory + RESUME, LD_SP, RESUME - sizeof stack);
    memcpy(out, pops, sizeof pops);
    emit(emit(out + sizeof pops, LD_SP, s->main.sp), JP, s->main.pc);
}

static bool start(Granule *m, const char *kind, const char *path, GranuleMessage *message) {
    GranuleBytes file = {0};
    GranuleOpened opened;
    bool ok = host_read_file(path, GRANULE_PROGRAM_LIMIT, &file, message);
    if (ok && strcmp(kind, "raw") == 0) {
        memcpy(m->cpu.memory + RAW_ORIGIN, file.data, file.size);
        m->cpu.state.main.pc = RAW_ORIGIN;
    } else if (ok) {
        ok = granule_open(m, path, file.data, file.size, &opened, message);
    }
    free(file.data);
    return ok && (strcmp(kind, "basic") != 0 || granule_type(m, basic_program, message));
}

int main(int argc, char **argv) {
    if (argc != 4) {
        return host_complain(NULL, "usage: bench_prepare basic|program|raw FILE OUT");
    }
    Granule *m = granule_new(&(GranuleConfig){.ram_kb = 32, .lower_case = true});
    GranuleMessage message;
    if (!start(m, argv[1], argv[2], &message)) {
        return host_complain(argv[2], "%s", message.text);
    }
    granule_run(m, MILLISECONDS(30000));
    memset(m->cpu.memory + KEYBOARD_START, 0, VIDEO_START - KEYBOARD_START);
    add_resume_code(m->cpu.memory, &m->cpu.state);
    if (!host_write_file(argv[3], m->cpu.memory, Z80_MEMORY, &message)) {
        return host_complain(argv[3], "%s", message.text);
    }
    granule_free(m);
    return EXIT_SUCCESS;
}
