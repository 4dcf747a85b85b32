; DOS_PARAM.

        .include "system.inc"

SWITCH_ON       = 0xFFFF

; In: HL = text, DE = table. Out: Z and HL past the list, or NZ. Alters BC.
        public  parse_list
        call    skip_spaces
        cp      '('
        jr      nz, succeed
separator:
        inc     hl

; The same, with HL within the list. It may end with the line, and spaces may stand for commas.
        public  parse_items
        call    skip_spaces
        cp      ','
        jr      z, separator
        cp      ' '
        jr      c, succeed
        cp      ')'
        jr      z, closed
        call    find_keyword
        ret     nz
        push    bc
        call    read_value
        ex      (sp), hl
        jr      nz, bad
        ld      (hl), c
        inc     hl
        ld      (hl), b
        pop     hl
        call    alphanumeric
        jr      nc, parse_items
        or      a
        ret
bad:    pop     hl
        ret

closed: inc     hl
succeed:
        xor     a
        ret

; In: HL past a name. Out: Z and BC = its value, or NZ; HL advances.
read_value:
        ld      bc, SWITCH_ON
        call    skip_spaces
        cp      '='
        jr      z, given
        dec     hl
        ld      a, (hl)
        cp      ' '
        ret     z                       ; stays on a space that parts it from the next name
        jr      closed
given:  inc     hl
        call    skip_spaces
        cp      '"'
        jr      z, string
        call    alphanumeric
        cp      'A'
        jr      nc, word
        call    read_decimal
        jr      succeed

word:   inc     hl
        cp      'Y'
        jr      z, pass_word
        cp      'N'
        jr      z, off
        cp      'X'
        jr      z, hexadecimal
        cp      'O'
        ret     nz
        call    alphanumeric
        cp      'F'
        jr      nz, pass_word
off:    inc     bc
pass_word:
        call    alphanumeric
        jr      nc, succeed
        inc     hl
        jr      pass_word

hexadecimal:
        ld      a, (hl)
        cp      APOSTROPHE
        ret     nz
        inc     hl
        call    read_hex
        ld      a, (hl)
        cp      APOSTROPHE
        jr      z, closed
        jr      succeed

string: inc     hl
        ld      b, h
        ld      c, l
find_quote:
        ld      a, (hl)
        cp      ' '
        ret     c
        cp      '"'
        inc     hl
        jr      nz, find_quote
        dec     hl
        ld      (hl), CR
        jr      closed
