; Commands that share their names with BASIC's words.

        .include "dos.inc"

; Aborts, pointing to BASIC, if the operand is a number or a string, or starts as PRINT@ does.
; In: HL = the operand. Alters A.
        public  refuse_basic_operand
        ld      a, (hl)
        cp      '"'
        jr      z, refuse
        cp      '@'
        jr      z, refuse
        cp      '-'
        jr      z, refuse
        sub     '0'
        cp      10
        ret     nc
refuse: request REQUEST_NOT_FOR_DOS
