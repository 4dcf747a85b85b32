; Passing over spaces.

        .include "dos.inc"

; In: HL = text. Out: HL at the first character that is not a space, A = that character.
        public  skip_spaces
        ld      a, (hl)
        cp      ' '
        ret     nz
        inc     hl
        jr      skip_spaces
