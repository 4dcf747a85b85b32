// What follows the prefix CBH: rows of eight opcodes, on B, C, D, E, H, L, (HL) and A.

#define CHANGE_ROW(row)                                                                            \
    SUB_OP((row) + 0, 2,  8, SET_B(change_bits(r, row, B)))                                        \
    SUB_OP((row) + 1, 2,  8, SET_C(change_bits(r, row, C)))                                        \
    SUB_OP((row) + 2, 2,  8, SET_D(change_bits(r, row, D)))                                        \
    SUB_OP((row) + 3, 2,  8, SET_E(change_bits(r, row, E)))                                        \
    SUB_OP((row) + 4, 2,  8, SET_H(change_bits(r, row, H)))                                        \
    SUB_OP((row) + 5, 2,  8, SET_L(change_bits(r, row, L)))                                        \
    SUB_OP((row) + 6, 2, 15, MODIFY(HL, change_bits(r, row, old)))                                 \
    SUB_OP((row) + 7, 2,  8, SET_A(change_bits(r, row, A)))
#define TEST_ROW(row, bit)                                                                         \
    SUB_OP((row) + 0, 2,  8, test_bit(r, bit, B, B))                                               \
    SUB_OP((row) + 1, 2,  8, test_bit(r, bit, C, C))                                               \
    SUB_OP((row) + 2, 2,  8, test_bit(r, bit, D, D))                                               \
    SUB_OP((row) + 3, 2,  8, test_bit(r, bit, E, E))                                               \
    SUB_OP((row) + 4, 2,  8, test_bit(r, bit, H, H))                                               \
    SUB_OP((row) + 5, 2,  8, test_bit(r, bit, L, L))                                               \
    SUB_OP((row) + 6, 2, 12, test_bit(r, bit, READ(HL), HIGH(WZ)))                                 \
    SUB_OP((row) + 7, 2,  8, test_bit(r, bit, A, A))
#define BIT_RES_SET(bit)                                                                           \
    TEST_ROW(0x40 + 8 * (bit), bit) CHANGE_ROW(0x80 + 8 * (bit)) CHANGE_ROW(0xC0 + 8 * (bit))

switch (BYTE(1)) {
/* RLC */ CHANGE_ROW(0x00)
/* RRC */ CHANGE_ROW(0x08)
/* RL  */ CHANGE_ROW(0x10)
/* RR  */ CHANGE_ROW(0x18)
/* SLA */ CHANGE_ROW(0x20)
/* SRA */ CHANGE_ROW(0x28)
/* SLL */ CHANGE_ROW(0x30)
/* SRL */ CHANGE_ROW(0x38)
BIT_RES_SET(0) BIT_RES_SET(1) BIT_RES_SET(2) BIT_RES_SET(3)
BIT_RES_SET(4) BIT_RES_SET(5) BIT_RES_SET(6) BIT_RES_SET(7)
default:
    __builtin_unreachable();
}
