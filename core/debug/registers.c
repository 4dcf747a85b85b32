// The CPU's registers by name.
#include "machine/machine.h"

const char *granule_register_name(GranuleRegister which) {
    static const char *const names[GRANULE_REGISTERS] = {
        "AF", "BC", "DE", "HL", "IX", "IY", "SP", "PC", "AF'", "BC'", "DE'", "HL'", "IR"};
    return (unsigned)which < GRANULE_REGISTERS ? names[which] : "";
}

static void list_registers(const Z80State *cpu, uint16_t values[GRANULE_REGISTERS]) {
    const Z80Registers *r = &cpu->main;
    values[GRANULE_AF] = r->a << 8 | r->f;
    values[GRANULE_BC] = r->bc;
    values[GRANULE_DE] = r->de;
    values[GRANULE_HL] = r->hl;
    values[GRANULE_IX] = cpu->index[0];
    values[GRANULE_IY] = cpu->index[1];
    values[GRANULE_SP] = r->sp;
    values[GRANULE_PC] = r->pc;
    values[GRANULE_AF2] = cpu->af2;
    values[GRANULE_BC2] = cpu->bc2;
    values[GRANULE_DE2] = cpu->de2;
    values[GRANULE_HL2] = cpu->hl2;
    values[GRANULE_IR] = cpu->i << 8 | cpu->r;
}

uint16_t granule_register(const Granule *machine, GranuleRegister which) {
    uint16_t values[GRANULE_REGISTERS];
    list_registers(&machine->cpu.state, values);
    return (unsigned)which < GRANULE_REGISTERS ? values[which] : 0;
}

void granule_set_register(Granule *machine, GranuleRegister which, uint16_t value) {
    Z80State *cpu = &machine->cpu.state;
    uint16_t v[GRANULE_REGISTERS];
    if ((unsigned)which >= GRANULE_REGISTERS) {
        return;
    }
    list_registers(cpu, v);
    v[which] = value;
    cpu->main =
        (Z80Registers){v[GRANULE_AF] >> 8, v[GRANULE_AF] & 0xFF, v[GRANULE_BC], v[GRANULE_DE],
                       v[GRANULE_HL],      v[GRANULE_SP],        v[GRANULE_PC], cpu->main.q};
    cpu->index[0] = v[GRANULE_IX];
    cpu->index[1] = v[GRANULE_IY];
    cpu->af2 = v[GRANULE_AF2];
    cpu->bc2 = v[GRANULE_BC2];
    cpu->de2 = v[GRANULE_DE2];
    cpu->hl2 = v[GRANULE_HL2];
    cpu->i = v[GRANULE_IR] >> 8;
    cpu->r = (uint8_t)v[GRANULE_IR];
    machine->disturbed = true;
}

bool granule_interrupts_enabled(const Granule *machine) {
    return machine->cpu.state.iff1;
}
