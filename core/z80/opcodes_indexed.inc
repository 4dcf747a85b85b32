// What follows the prefixes DDH and FDH. XY stands for IX or IY.

switch (BYTE(1)) {
/* ADD XY,BC     */ SUB_OP(0x09, 2, 15, ADD_WORD(XY, BC))

/* ADD XY,DE     */ SUB_OP(0x19, 2, 15, ADD_WORD(XY, DE))

/* LD XY,nn      */ SUB_OP(0x21, 4, 14, XY = NN)
/* LD (nn),XY    */ SUB_OP(0x22, 4, 20, STORE_WORD(XY))
/* INC XY        */ SUB_OP(0x23, 2, 10, STEP(XY, 1))
/* INC XYH       */ SUB_OP(0x24, 2,  8, SET_HIGH(XY, INC(HIGH(XY))))
/* DEC XYH       */ SUB_OP(0x25, 2,  8, SET_HIGH(XY, DEC(HIGH(XY))))
/* LD XYH,n      */ SUB_OP(0x26, 3, 11, SET_HIGH(XY, N))
/* ADD XY,XY     */ SUB_OP(0x29, 2, 15, ADD_WORD(XY, XY))
/* LD XY,(nn)    */ SUB_OP(0x2A, 4, 20, LOAD_WORD(XY))
/* DEC XY        */ SUB_OP(0x2B, 2, 10, STEP(XY, -1))
/* INC XYL       */ SUB_OP(0x2C, 2,  8, SET_LOW(XY, INC(LOW(XY))))
/* DEC XYL       */ SUB_OP(0x2D, 2,  8, SET_LOW(XY, DEC(LOW(XY))))
/* LD XYL,n      */ SUB_OP(0x2E, 3, 11, SET_LOW(XY, N))

/* INC (XY+d)    */ SUB_OP(0x34, 3, 23, MODIFY(AT_XY_D, INC(old)))
/* DEC (XY+d)    */ SUB_OP(0x35, 3, 23, MODIFY(AT_XY_D, DEC(old)))
/* LD (XY+d),n   */ SUB_OP(0x36, 4, 19, WRITE(AT_XY_D, N))
/* ADD XY,SP     */ SUB_OP(0x39, 2, 15, ADD_WORD(XY, SP))

/* LD B,XYH      */ SUB_OP(0x44, 2,  8, SET_B(HIGH(XY)))
/* LD B,XYL      */ SUB_OP(0x45, 2,  8, SET_B(LOW(XY)))
/* LD B,(XY+d)   */ SUB_OP(0x46, 3, 19, SET_B(READ(AT_XY_D)))
/* LD C,XYH      */ SUB_OP(0x4C, 2,  8, SET_C(HIGH(XY)))
/* LD C,XYL      */ SUB_OP(0x4D, 2,  8, SET_C(LOW(XY)))
/* LD C,(XY+d)   */ SUB_OP(0x4E, 3, 19, SET_C(READ(AT_XY_D)))

/* LD D,XYH      */ SUB_OP(0x54, 2,  8, SET_D(HIGH(XY)))
/* LD D,XYL      */ SUB_OP(0x55, 2,  8, SET_D(LOW(XY)))
/* LD D,(XY+d)   */ SUB_OP(0x56, 3, 19, SET_D(READ(AT_XY_D)))
/* LD E,XYH      */ SUB_OP(0x5C, 2,  8, SET_E(HIGH(XY)))
/* LD E,XYL      */ SUB_OP(0x5D, 2,  8, SET_E(LOW(XY)))
/* LD E,(XY+d)   */ SUB_OP(0x5E, 3, 19, SET_E(READ(AT_XY_D)))

/* LD XYH,B      */ SUB_OP(0x60, 2,  8, SET_HIGH(XY, B))
/* LD XYH,C      */ SUB_OP(0x61, 2,  8, SET_HIGH(XY, C))
/* LD XYH,D      */ SUB_OP(0x62, 2,  8, SET_HIGH(XY, D))
/* LD XYH,E      */ SUB_OP(0x63, 2,  8, SET_HIGH(XY, E))
/* LD XYH,XYH    */ SUB_OP(0x64, 2,  8,)
/* LD XYH,XYL    */ SUB_OP(0x65, 2,  8, SET_HIGH(XY, LOW(XY)))
/* LD H,(XY+d)   */ SUB_OP(0x66, 3, 19, SET_H(READ(AT_XY_D)))
/* LD XYH,A      */ SUB_OP(0x67, 2,  8, SET_HIGH(XY, A))
/* LD XYL,B      */ SUB_OP(0x68, 2,  8, SET_LOW(XY, B))
/* LD XYL,C      */ SUB_OP(0x69, 2,  8, SET_LOW(XY, C))
/* LD XYL,D      */ SUB_OP(0x6A, 2,  8, SET_LOW(XY, D))
/* LD XYL,E      */ SUB_OP(0x6B, 2,  8, SET_LOW(XY, E))
/* LD XYL,XYH    */ SUB_OP(0x6C, 2,  8, SET_LOW(XY, HIGH(XY)))
/* LD XYL,XYL    */ SUB_OP(0x6D, 2,  8,)
/* LD L,(XY+d)   */ SUB_OP(0x6E, 3, 19, SET_L(READ(AT_XY_D)))
/* LD XYL,A      */ SUB_OP(0x6F, 2,  8, SET_LOW(XY, A))

/* LD (XY+d),B   */ SUB_OP(0x70, 3, 19, WRITE(AT_XY_D, B))
/* LD (XY+d),C   */ SUB_OP(0x71, 3, 19, WRITE(AT_XY_D, C))
/* LD (XY+d),D   */ SUB_OP(0x72, 3, 19, WRITE(AT_XY_D, D))
/* LD (XY+d),E   */ SUB_OP(0x73, 3, 19, WRITE(AT_XY_D, E))
/* LD (XY+d),H   */ SUB_OP(0x74, 3, 19, WRITE(AT_XY_D, H))
/* LD (XY+d),L   */ SUB_OP(0x75, 3, 19, WRITE(AT_XY_D, L))
/* LD (XY+d),A   */ SUB_OP(0x77, 3, 19, WRITE(AT_XY_D, A))
/* LD A,XYH      */ SUB_OP(0x7C, 2,  8, A = HIGH(XY))
/* LD A,XYL      */ SUB_OP(0x7D, 2,  8, A = LOW(XY))
/* LD A,(XY+d)   */ SUB_OP(0x7E, 3, 19, A = READ(AT_XY_D))

/* ADD A,XYH     */ SUB_OP(0x84, 2,  8, ADD(HIGH(XY)))
/* ADD A,XYL     */ SUB_OP(0x85, 2,  8, ADD(LOW(XY)))
/* ADD A,(XY+d)  */ SUB_OP(0x86, 3, 19, ADD(READ(AT_XY_D)))
/* ADC A,XYH     */ SUB_OP(0x8C, 2,  8, ADC(HIGH(XY)))
/* ADC A,XYL     */ SUB_OP(0x8D, 2,  8, ADC(LOW(XY)))
/* ADC A,(XY+d)  */ SUB_OP(0x8E, 3, 19, ADC(READ(AT_XY_D)))

/* SUB XYH       */ SUB_OP(0x94, 2,  8, SUB(HIGH(XY)))
/* SUB XYL       */ SUB_OP(0x95, 2,  8, SUB(LOW(XY)))
/* SUB (XY+d)    */ SUB_OP(0x96, 3, 19, SUB(READ(AT_XY_D)))
/* SBC A,XYH     */ SUB_OP(0x9C, 2,  8, SBC(HIGH(XY)))
/* SBC A,XYL     */ SUB_OP(0x9D, 2,  8, SBC(LOW(XY)))
/* SBC A,(XY+d)  */ SUB_OP(0x9E, 3, 19, SBC(READ(AT_XY_D)))

/* AND XYH       */ SUB_OP(0xA4, 2,  8, AND(HIGH(XY)))
/* AND XYL       */ SUB_OP(0xA5, 2,  8, AND(LOW(XY)))
/* AND (XY+d)    */ SUB_OP(0xA6, 3, 19, AND(READ(AT_XY_D)))
/* XOR XYH       */ SUB_OP(0xAC, 2,  8, XOR(HIGH(XY)))
/* XOR XYL       */ SUB_OP(0xAD, 2,  8, XOR(LOW(XY)))
/* XOR (XY+d)    */ SUB_OP(0xAE, 3, 19, XOR(READ(AT_XY_D)))

/* OR XYH        */ SUB_OP(0xB4, 2,  8, OR(HIGH(XY)))
/* OR XYL        */ SUB_OP(0xB5, 2,  8, OR(LOW(XY)))
/* OR (XY+d)     */ SUB_OP(0xB6, 3, 19, OR(READ(AT_XY_D)))
/* CP XYH        */ SUB_OP(0xBC, 2,  8, CP(HIGH(XY)))
/* CP XYL        */ SUB_OP(0xBD, 2,  8, CP(LOW(XY)))
/* CP (XY+d)     */ SUB_OP(0xBE, 3, 19, CP(READ(AT_XY_D)))

/* POP XY        */ SUB_OP(0xE1, 2, 14, POP(XY))
/* EX (SP),XY    */ SUB_OP(0xE3, 2, 23, EXCHANGE_TOP(XY))
/* PUSH XY       */ SUB_OP(0xE5, 2, 15, PUSH(XY))
/* JP (XY)       */ SUB_OP(0xE9, 2,  8, JP_THROUGH(XY))

/* LD SP,XY      */ SUB_OP(0xF9, 2, 10, SP = XY)

// The CB group on (XY+d). Undocumented: the result also goes to the register that the opcode names.
SUB_OP(0xCB, 4, 20,
    const uint32_t opcode = BYTE(3);
    if (opcode >> 6 == 1) {
        const uint32_t value = READ(AT_XY_D);
        test_bit(r, opcode >> 3 & 7, value, HIGH(WZ));
        FINISH(NEXT, 0);
    }
    MODIFY(AT_XY_D, change_bits(r, opcode, old));
    switch (opcode & 7) {
    case 0: SET_B(modified); break;
    case 1: SET_C(modified); break;
    case 2: SET_D(modified); break;
    case 3: SET_E(modified); break;
    case 4: SET_H(modified); break;
    case 5: SET_L(modified); break;
    case 7: SET_A(modified); break;
    }
    FINISH(NEXT, 3))

// Before anything else the prefix only takes time, and what follows is a new instruction.
default:
    INSTRUCTION(1, 4, 1, SPECIAL(r->q = Q; CPU.after = Z80_AFTER_PREFIX))
}
