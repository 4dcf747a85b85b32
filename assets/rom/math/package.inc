; What every source file of the number package includes. math.inc lists what it offers.
;
; A float is a mantissa, low byte first, and then an exponent E. Its value is the mantissa, as a
; fraction from 1/2 up to 1, times 2^(E - 128); or 0 if E is 0. The mantissa's top bit would always
; be 1, so the sign is stored there. An unpacked float has that bit set and its sign in ACC_SIGN.
; The guard is one more byte below a mantissa.
        .include "rom.inc"

NEXT_CHAR       = 0x10          ; restarts
TEST_TYPE       = 0x20          ; A = type - 3; S for an integer, Z for a string, NC for a double

BIAS            = 0x80
SIGN            = 0x80
ACC_TOP         = ACC_EXPONENT - 1
ARG_TOP         = ARG_EXPONENT - 1
DOUBLE_MANTISSA = 7             ; bytes

; Constants, written with the exponent first. Only the high word is given if the low one is 0.
ONE             = 0x8100
QUARTER         = 0x7F00
HALF            = 0x8000
TEN             = 0x8420

; BCDE = a single.
        .macro load_constant value
        ld bc,(\value) >> 16 & 0xFFFF
        ld de,(\value) & 0xFFFF
        .endm

; Games take their pace from the time that arithmetic takes, so a routine that is much quicker than
; Level II's waits for this many T-states (at most 4,000). Alters A and the flags, except carry.
        .macro keep_pace t_states
        ld a,\t_states / 16
9:      dec a
        jr nz,9b
        .endm
