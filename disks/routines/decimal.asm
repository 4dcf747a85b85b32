; Numbers in decimal.

        .include "dos.inc"

; Stores a number right-aligned in a field. Digits that do not fit are dropped from the left.
; In: HL = number, DE = field, B = its width, C = the padding. Out: DE past the field.
; Alters A, B, HL.
        public  format_decimal
        push    bc
        ld      a, c
pad:    ld      (de), a
        inc     de
        djnz    pad
        pop     bc
        push    de
digit:  ld      a, 10
        call    DOS_DIVIDE
        add     a, '0'
        dec     de
        ld      (de), a
        ld      a, h
        or      l
        jr      z, done
        djnz    digit
done:   pop     de
        ret
