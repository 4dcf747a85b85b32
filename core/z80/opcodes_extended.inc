// What follows the prefix EDH.

#define LOAD_A_SPECIAL(source)                                                                     \
    SPECIAL(A = (source); CPU.after = Z80_AFTER_LD_A_IR;                                           \
            set_flags(r, flags_for.sign_zero[A] | (CPU.iff2 ? FLAG_PV : 0) | carry(r)))
#define ROTATE_DIGITS(to_memory, to_a)                                                             \
    MODIFY(HL, LOW(to_memory));                                                                    \
    WZ = HL + 1;                                                                                   \
    logic(r, (A & 0xF0) | ((to_a) & 15), carry(r))

switch (BYTE(1)) {
/* IN B,(C)      */ SUB_OP(0x40, 2, 12, IN_C(SET_B))
/* OUT (C),B     */ SUB_OP(0x41, 2, 12, OUT_C(B))
/* SBC HL,BC     */ SUB_OP(0x42, 2, 15, SBC_HL(BC))
/* LD (nn),BC    */ SUB_OP(0x43, 4, 20, STORE_WORD(BC))
/* LD I,A        */ SUB_OP(0x47, 2,  9, CPU.i = A)
/* IN C,(C)      */ SUB_OP(0x48, 2, 12, IN_C(SET_C))
/* OUT (C),C     */ SUB_OP(0x49, 2, 12, OUT_C(C))
/* ADC HL,BC     */ SUB_OP(0x4A, 2, 15, ADC_HL(BC))
/* LD BC,(nn)    */ SUB_OP(0x4B, 4, 20, LOAD_WORD(BC))
/* LD R,A        */ SUB_OP(0x4F, 2,  9, SPECIAL(CPU.r = A))

/* IN D,(C)      */ SUB_OP(0x50, 2, 12, IN_C(SET_D))
/* OUT (C),D     */ SUB_OP(0x51, 2, 12, OUT_C(D))
/* SBC HL,DE     */ SUB_OP(0x52, 2, 15, SBC_HL(DE))
/* LD (nn),DE    */ SUB_OP(0x53, 4, 20, STORE_WORD(DE))
/* LD A,I        */ SUB_OP(0x57, 2,  9, LOAD_A_SPECIAL(CPU.i))
/* IN E,(C)      */ SUB_OP(0x58, 2, 12, IN_C(SET_E))
/* OUT (C),E     */ SUB_OP(0x59, 2, 12, OUT_C(E))
/* ADC HL,DE     */ SUB_OP(0x5A, 2, 15, ADC_HL(DE))
/* LD DE,(nn)    */ SUB_OP(0x5B, 4, 20, LOAD_WORD(DE))
/* LD A,R        */ SUB_OP(0x5F, 2,  9, LOAD_A_SPECIAL(CPU.r))

/* IN H,(C)      */ SUB_OP(0x60, 2, 12, IN_C(SET_H))
/* OUT (C),H     */ SUB_OP(0x61, 2, 12, OUT_C(H))
/* SBC HL,HL     */ SUB_OP(0x62, 2, 15, SBC_HL(HL))
/* LD (nn),HL    */ SUB_OP(0x63, 4, 20, STORE_WORD(HL))
/* RRD           */ SUB_OP(0x67, 2, 18, ROTATE_DIGITS(A << 4 | old >> 4, old))
/* IN L,(C)      */ SUB_OP(0x68, 2, 12, IN_C(SET_L))
/* OUT (C),L     */ SUB_OP(0x69, 2, 12, OUT_C(L))
/* ADC HL,HL     */ SUB_OP(0x6A, 2, 15, ADC_HL(HL))
/* LD HL,(nn)    */ SUB_OP(0x6B, 4, 20, LOAD_WORD(HL))
/* RLD           */ SUB_OP(0x6F, 2, 18, ROTATE_DIGITS(old << 4 | (A & 15), old >> 4))

/* IN (C)        */ SUB_OP(0x70, 2, 12, IN_C(DISCARD))
/* OUT (C),0     */ SUB_OP(0x71, 2, 12, OUT_C(0))
/* SBC HL,SP     */ SUB_OP(0x72, 2, 15, SBC_HL(SP))
/* LD (nn),SP    */ SUB_OP(0x73, 4, 20, STORE_WORD(SP))
/* IN A,(C)      */ SUB_OP(0x78, 2, 12, IN_C(SET_A))
/* OUT (C),A     */ SUB_OP(0x79, 2, 12, OUT_C(A))
/* ADC HL,SP     */ SUB_OP(0x7A, 2, 15, ADC_HL(SP))
/* LD SP,(nn)    */ SUB_OP(0x7B, 4, 20, LOAD_WORD(SP))

/* LDI           */ SUB_OP(0xA0, 2, 16, BLOCK_LOAD(1))
/* CPI           */ SUB_OP(0xA1, 2, 16, BLOCK_COMPARE(1))
/* INI           */ SUB_OP(0xA2, 2, 16, SPECIAL(BLOCK_IN(1)))
/* OUTI          */ SUB_OP(0xA3, 2, 16, SPECIAL(BLOCK_OUT(1)))
/* LDD           */ SUB_OP(0xA8, 2, 16, BLOCK_LOAD(-1))
/* CPD           */ SUB_OP(0xA9, 2, 16, BLOCK_COMPARE(-1))
/* IND           */ SUB_OP(0xAA, 2, 16, SPECIAL(BLOCK_IN(-1)))
/* OUTD          */ SUB_OP(0xAB, 2, 16, SPECIAL(BLOCK_OUT(-1)))

/* LDIR          */ SUB_OP(0xB0, 2, 16, BLOCK_LOAD(1); REPEAT_IF(BC))
/* CPIR          */ SUB_OP(0xB1, 2, 16, BLOCK_COMPARE(1); REPEAT_IF(BC && NOT(Z)))
/* INIR          */ SUB_OP(0xB2, 2, 16, SPECIAL(BLOCK_IN(1); REPEAT_IO()))
/* OTIR          */ SUB_OP(0xB3, 2, 16, SPECIAL(BLOCK_OUT(1); REPEAT_IO()))
/* LDDR          */ SUB_OP(0xB8, 2, 16, BLOCK_LOAD(-1); REPEAT_IF(BC))
/* CPDR          */ SUB_OP(0xB9, 2, 16, BLOCK_COMPARE(-1); REPEAT_IF(BC && NOT(Z)))
/* INDR          */ SUB_OP(0xBA, 2, 16, SPECIAL(BLOCK_IN(-1); REPEAT_IO()))
/* OTDR          */ SUB_OP(0xBB, 2, 16, SPECIAL(BLOCK_OUT(-1); REPEAT_IO()))

// These have undocumented twins.
case 0x4C: case 0x54: case 0x5C: case 0x64: case 0x6C: case 0x74: case 0x7C:
/* NEG           */ SUB_OP(0x44, 2,  8, negate(r))
case 0x4D: case 0x55: case 0x5D: case 0x65: case 0x6D: case 0x75: case 0x7D:
/* RETN, RETI    */ SUB_OP(0x45, 2, 14, SPECIAL(CPU.iff1 = CPU.iff2; RET_IF(true, 0)))
case 0x4E: case 0x66: case 0x6E:
/* IM 0          */ SUB_OP(0x46, 2,  8, CPU.im = 0)
case 0x76:
/* IM 1          */ SUB_OP(0x56, 2,  8, CPU.im = 1)
case 0x7E:
/* IM 2          */ SUB_OP(0x5E, 2,  8, CPU.im = 2)
default:
/* no operation  */ SUB_OP(0x00, 2,  8,)
}
