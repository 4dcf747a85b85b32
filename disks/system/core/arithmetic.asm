; Multiplication and division. Two small routines fill the gaps between the fixed addresses.

        .include "system.inc"

        based   DOS_MULTEA
        pin     DOS_MULTEA
        push    hl
        push    de
        ld      l, e
        call    DOS_MULT
        pop     de
        pop     hl
        ret

; Out: A = 1 and NZ if SHIFT is down, else A = 0.
        public  is_shifted
        ld      a, (KEYS_SHIFT)
        and     1
        ret

        pin     DOS_DIVEA
        push    hl
        ld      l, e
        ld      h, 0
        call    DOS_DIVIDE
        ld      e, a
        ld      a, l
        pop     hl
        ret

; In: C = drive. Out: A = sectors in a granule.
        public  granule_sectors
        ld      a, DCT_GRANULES
        call    DOS_DCTBYT
        and     0x1F
        inc     a
        ret

; The multiplier leaves the top of A as the product grows into it.
        pin     DOS_MULT
        push    bc
        ex      de, hl
        ld      hl, 0
        ld      b, 8
multiply_bit:
        add     hl, hl
        rla
        jr      nc, multiplied
        add     hl, de
        adc     a, 0
multiplied:
        djnz    multiply_bit
        ld      c, l
        ld      l, h
        ld      h, a
        ld      a, c
        pop     bc
        ret

        pin     DOS_DIVIDE
        push    bc
        ld      c, a
        ld      b, 16
        xor     a
divide_bit:
        add     hl, hl
        rla
        jr      c, goes
        cp      c
        jr      c, divided
goes:   sub     c
        inc     l
divided:
        djnz    divide_bit
        pop     bc
        ret
