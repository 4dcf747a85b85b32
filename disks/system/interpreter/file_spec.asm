; DOS_FSPEC.

        .include "system.inc"

DEVICE_NAME_SIZE = 2

; In: HL = text, DE = FCB. Out: Z, or NZ and A = the character that stopped it. Either way HL is past
; that character, unless it is a bracket or ends the line. Alters BC.
        public  parse_file_spec
        call    skip_spaces
        push    de
        call    copy_fields
        ld      a, ETX
        ld      (de), a
        pop     de
        ld      a, (hl)
        push    af
        cp      '('
        jr      z, delimited
        cp      ' '
        jr      c, delimited
        inc     hl
delimited:
        pop     af
        jr      z, bad
        call    is_noise_word
        jr      z, parse_file_spec
        xor     a
        ret
bad:    inc     d                       ; NZ, since the FCB is in RAM
        dec     d
        ret

; In: A = the first character. Out: Z if a field that must be there is empty.
copy_fields:
        ld      bc, DEVICE_NAME_SIZE << 8 | '*'
        cp      c
        jr      z, marked_field
        ld      b, NAME_SIZE
        call    copy_word
        ret     z
        ld      bc, EXT_SIZE << 8 | '/'
        call    marked_field
        ld      bc, PASSWORD_SIZE << 8 | '.'
        call    marked_field
        ret     z
        ld      bc, 1 << 8 | ':'
        call    marked_field
        ret     z
        ld      a, (hl)
        cp      '!'
        ret     nz
        ldi
        or      a
        ret

; Copies the mark C and up to B characters, if the mark is there. Out: Z if it stands alone.
marked_field:
        ld      a, (hl)
        cp      c
        ret     nz
        ldi
        jp      copy_word

; Out: Z if the FCB at DE holds nothing but a word such as TO. Alters A, BC.
is_noise_word:
        push    hl
        push    de
        ex      de, hl
        ld      de, noise_words
        call    find_word
        jr      nz, decided
        ld      a, (hl)
        cp      ETX
decided:
        pop     de
        pop     hl
        ret
