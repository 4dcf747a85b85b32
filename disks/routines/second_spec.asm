; A second filespec, which takes what it lacks from the first.

        .include "dos.inc"

; Parses an operand such as `:1`, `/BAK` or `NEW`, and gives it the name, extension and password of
; the first spec where it has none. If either is a devspec, nothing is added.
; Fails if anything follows it.
; In: HL = text, BC = the first spec, DE = FCB. Out: NZ if there is no operand. Alters A, BC, HL.
        public  parse_second_spec
        ld      (first), bc
        push    de
        call    parse_operand
        pop     de
        ret     nz
        call    require_end
        push    de
        ld      hl, typed
        call    copy_field
        ld      c, '/'
        call    inherit_field
        ld      c, '.'
        call    inherit_field
        ld      bc, FCB_SIZE / 8        ; the most that is left: a drive, ! and ETX
        ldir
        pop     de
        xor     a
        ret

; Parses the next word into `typed`. DOS_FSPEC refuses a TO that stands alone, which is passed over.
; In: HL = text. Out: NZ if the line ends first.
parse_operand:
        call    skip_spaces
        ld      de, word
        cp      '*'
        jr      z, copy_word
        cp      '.'
        ret     c
        call    alphanumeric
        push    hl
        ld      hl, (first)
        call    nc, copy_field
        pop     hl
copy_word:
        ldi
        ld      a, (hl)
        cp      ' ' + 1
        jr      nc, copy_word
        ld      a, CR
        ld      (de), a
        push    hl
        ld      hl, word
        ld      de, typed
        call    DOS_FSPEC
        push    af
        call    z, require_end_after_spec
        pop     af
        pop     hl
        jr      nz, parse_operand
        ret

; Copies the field that character C introduces, from the operand or else from the first spec.
; In and out: HL = the place in the operand, DE = the place in the result. Alters A.
inherit_field:
        ld      a, (hl)
        cp      c
        jr      z, copy_field
        ld      a, (typed)
        cp      '*'
        ret     z
        push    hl
        ld      hl, (first)
search: inc     hl
        ld      a, (hl)
        cp      ETX
        jr      z, searched
        cp      c
        jr      nz, search
        call    copy_field
searched:
        pop     hl
        ret

; Copies a character, and the letters and digits after it, from HL to DE. Both advance. Alters A.
copy_field:
        ld      a, (hl)
        ld      (de), a
        inc     hl
        inc     de
        call    alphanumeric
        jr      c, copy_field
        ret

        .bss
first:  .space  2
word:   .space  NAME_SIZE + COMMAND_LINE_LIMIT + 1
typed:  .space  FCB_SIZE
