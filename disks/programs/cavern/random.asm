; CAVERN: chance.

        .include "cavern.inc"

; A 16-bit xorshift generator. Out: A.
        public  random
        push    hl
        ld      hl, (seed)
        ld      a, h
        rra
        ld      a, l
        rra
        xor     h
        ld      h, a
        ld      a, l
        rra
        ld      a, h
        rra
        xor     l
        ld      l, a
        xor     h
        ld      h, a
        ld      (seed), hl
        pop     hl
        ret

; In: A, which is not 0. Out: A = a number less than it. Alters B.
        public  random_below
        ld      b, a
        call    random
reduce: sub     b
        jr      nc, reduce
        add     a, b
        ret

seed:   .word   1
