; The names of BASIC programs.

        .include "dos.inc"

; Makes NAME.BAS into NAME/BAS: other systems write it so, and nobody means a password by it.
; In: HL = a spec from DOS_FSPEC. Alters A, B, DE, HL.
        public  undot_bas
        call    next_mark
        cp      '.'
        ret     nz
        push    hl
        inc     hl
        ld      de, basic_extension
        ld      b, EXT_SIZE
        call    compare_bytes
        scf
        call    z, alphanumeric
        pop     hl
        ret     c
        ld      (hl), '/'
        ret

; Moves HL on to the next character that is no letter or digit. Out: A = that character.
        public  next_mark
        inc     hl
        call    alphanumeric
        jr      c, next_mark
        ret

        public  basic_extension
        .ascii  "BAS"
