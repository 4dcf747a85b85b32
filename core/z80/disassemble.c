#include "z80/disassemble.h"

#include <stdio.h>
#include <string.h>

// An opcode is the bit fields xx yyy zzz. In a pattern, a lower-case letter stands for:
//   y z  a register, by that field      p q  a pair, with SP or with AF     h  HL, IX or IY
//   c k  a condition, of JP or of JR    a    an arithmetic operation        s  a shift
//   b    a bit number                   t    a restart address
//   n    a byte      w  a word          m    an address                     e  a relative address
// clang-format off
static const char *const first_quarter[8][8] = { // by z, then y
    {"NOP", "EX AF,AF'", "DJNZ e", "JR e", "JR k,e", "JR k,e", "JR k,e", "JR k,e"},
    {"LD p,w", "ADD h,p", "LD p,w", "ADD h,p", "LD p,w", "ADD h,p", "LD p,w", "ADD h,p"},
    {"LD (BC),A", "LD A,(BC)", "LD (DE),A", "LD A,(DE)", "LD (m),h", "LD h,(m)", "LD (m),A", "LD A,(m)"},
    {"INC p", "DEC p", "INC p", "DEC p", "INC p", "DEC p", "INC p", "DEC p"},
    {"INC y"},
    {"DEC y"},
    {"LD y,n"},
    {"RLCA", "RRCA", "RLA", "RRA", "DAA", "CPL", "SCF", "CCF"},
};
static const char *const last_quarter[8][8] = {
    {"RET c"},
    {"POP q", "RET", "POP q", "EXX", "POP q", "JP (h)", "POP q", "LD SP,h"},
    {"JP c,m"},
    {"JP m", "", "OUT (n),A", "IN A,(n)", "EX (SP),h", "EX DE,HL", "DI", "EI"},
    {"CALL c,m"},
    {"PUSH q", "CALL m", "PUSH q", "", "PUSH q", "", "PUSH q", ""},
    {"an"},
    {"RST t"},
};
static const char *const extended[8][8] = {
    {"IN y,(C)", [6] = "IN (C)"},
    {"OUT (C),y", [6] = "OUT (C),0"},
    {"SBC HL,p", "ADC HL,p", "SBC HL,p", "ADC HL,p", "SBC HL,p", "ADC HL,p", "SBC HL,p", "ADC HL,p"},
    {"LD (m),p", "LD p,(m)", "LD (m),p", "LD p,(m)", "LD (m),p", "LD p,(m)", "LD (m),p", "LD p,(m)"},
    {"NEG"},
    {"RETN", "RETI"},
    {"IM 0", "IM 0", "IM 1", "IM 2", "IM 0", "IM 0", "IM 1", "IM 2"},
    {"LD I,A", "LD R,A", "LD A,I", "LD A,R", "RRD", "RLD", "NOP", "NOP"},
};
static const char *const blocks[4][4] = {
    {"LDI", "LDD", "LDIR", "LDDR"}, {"CPI", "CPD", "CPIR", "CPDR"},
    {"INI", "IND", "INIR", "INDR"}, {"OUTI", "OUTD", "OTIR", "OTDR"},
};
static const char *const bit_operations[4] = {"s z", "BIT b,z", "RES b,z", "SET b,z"};

static const char *const registers[] = {"B", "C", "D", "E", "H", "L", "(HL)", "A"};
static const char *const conditions[] = {"NZ", "Z", "NC", "C", "PO", "PE", "P", "M"};
static const char *const arithmetic[] = {"ADD A,", "ADC A,", "SUB ", "SBC A,", "AND ", "XOR ", "OR ", "CP "};
static const char *const shifts[] = {"RLC", "RRC", "RL", "RR", "SLA", "SRA", "SLL", "SRL"};
// clang-format on

enum { AT_H = 4, AT_L = 5, AT_MEMORY = 6, PAIR_HL = 2 };

typedef struct {
    Z80Instruction out;
    const uint8_t *bytes;
    uint16_t address;
    const char *index; // "IX" or "IY" after a prefix, else NULL
    bool used_index, has_memory;
    int y, z;
} Decoder;

static void put(Decoder *d, const char *text) {
    const size_t used = strlen(d->out.text);
    snprintf(d->out.text + used, sizeof d->out.text - used, "%s", text);
}

static void put_byte(Decoder *d, unsigned value) {
    char text[16];
    snprintf(text, sizeof text, value >= 0xA0 ? "0%02XH" : "%02XH", value);
    put(d, text);
}

static uint8_t next_byte(Decoder *d) {
    return d->bytes[d->out.length++];
}

static void put_hl(Decoder *d) {
    put(d, d->index ? d->index : "HL");
    d->used_index = true;
}

// The displacement is the third byte, whatever follows it.
static void put_register(Decoder *d, int which) {
    if (d->index && which == AT_MEMORY) {
        const uint8_t offset = d->bytes[2];
        d->out.length += d->out.length == 2;
        put(d, "(");
        put_hl(d);
        put(d, offset < 0x80 ? "+" : "-");
        put_byte(d, offset < 0x80 ? offset : 0x100U - offset);
        put(d, ")");
        return;
    }
    if (d->index && !d->has_memory && (which == AT_H || which == AT_L)) {
        put_hl(d);
    }
    put(d, registers[which]);
}

static void put_pair(Decoder *d, const char *last) {
    if (d->y / 2 == PAIR_HL) {
        put_hl(d);
    } else {
        put(d, d->y / 2 == 0 ? "BC" : d->y / 2 == 1 ? "DE" : last);
    }
}

static void put_word(Decoder *d, char kind) {
    const uint8_t low = next_byte(d);
    d->out.word = kind == 'e' ? d->address + d->out.length + (int8_t)low : next_byte(d) << 8 | low;
    d->out.is_address = kind != 'w';
    put(d, (char[]){Z80_WORD_MARK, '\0'});
}

static void put_field(Decoder *d, char letter) {
    switch (letter) {
    case 'y':
    case 'z':
        put_register(d, letter == 'y' ? d->y : d->z);
        break;
    case 'p':
    case 'q':
        put_pair(d, letter == 'p' ? "SP" : "AF");
        break;
    case 'h':
        put_hl(d);
        break;
    case 'c':
    case 'k':
        put(d, conditions[letter == 'c' ? d->y : d->y % 4]);
        break;
    case 'a':
    case 's':
        put(d, (letter == 'a' ? arithmetic : shifts)[d->y]);
        break;
    case 'b':
        put(d, (char[]){(char)('0' + d->y), '\0'});
        break;
    case 't':
    case 'n':
        put_byte(d, letter == 't' ? 8U * d->y : next_byte(d));
        break;
    case 'w':
    case 'm':
    case 'e':
        put_word(d, letter);
        break;
    default:
        put(d, (char[]){letter, '\0'});
    }
}

static void expand(Decoder *d, const char *pattern) {
    while (*pattern) {
        put_field(d, *pattern++);
    }
}

// Returns the field x.
static int take_opcode(Decoder *d) {
    const uint8_t opcode = next_byte(d);
    d->y = opcode >> 3 & 7;
    d->z = opcode & 7;
    return opcode >> 6;
}

// A gap in a row means the same as its first pattern.
static const char *look_up(const Decoder *d, const char *const table[8][8]) {
    return table[d->z][d->y] ? table[d->z][d->y] : table[d->z][0];
}

static void decode_plain(Decoder *d) {
    const int x = take_opcode(d);
    d->has_memory = d->z == AT_MEMORY ? x != 0 : x == 1 && d->y == AT_MEMORY;
    if (x == 1) {
        expand(d, d->y == AT_MEMORY && d->z == AT_MEMORY ? "HALT" : "LD y,z");
    } else {
        expand(d, x == 2 ? "az" : look_up(d, x == 0 ? first_quarter : last_quarter));
    }
}

static void decode_extended(Decoder *d) {
    const int x = take_opcode(d);
    const bool is_block = x == 2 && d->y >= 4 && d->z < 4;
    expand(d, x == 1 ? look_up(d, extended) : is_block ? blocks[d->z][d->y - 4] : "NOP");
}

// With an index, the operand is always memory, and z names a register that gets the result too.
static void decode_bits(Decoder *d) {
    d->out.length += d->index != NULL;
    const int x = take_opcode(d);
    const int copy = d->z;
    d->z = d->index ? AT_MEMORY : d->z;
    expand(d, bit_operations[x]);
    if (copy != d->z && x != 1) {
        put(d, ",");
        put(d, registers[copy]);
    }
}

Z80Instruction z80_disassemble(const uint8_t bytes[Z80_LONGEST], uint16_t address) {
    Decoder d = {.bytes = bytes, .address = address};
    if (bytes[0] == 0xDD || bytes[0] == 0xFD) {
        d.index = next_byte(&d) == 0xDD ? "IX" : "IY";
    }
    if (bytes[d.out.length] == 0xCB) {
        next_byte(&d);
        decode_bits(&d);
    } else if (bytes[0] == 0xED) {
        next_byte(&d);
        decode_extended(&d);
    } else {
        decode_plain(&d);
    }
    if (d.index && !d.used_index) { // a prefix with no effect stands alone
        d.out = (Z80Instruction){.length = 1, .text = "DEFB "};
        put_byte(&d, bytes[0]);
    }
    return d.out;
}
