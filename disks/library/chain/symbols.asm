; CHAIN: symbols, their values and substitution. The table grows upward from free_memory.

        .include "dos.inc"
        .include "chain.inc"

; Reads a name, as capitals, for compare_name and find_symbol.
; In: HL = text, which advances. Out: Z if there is none. Alters A, B, DE.
        public  read_name
        ld      de, name
        ld      b, SYMBOL_NAME_SIZE
next_letter:
        call    alphanumeric
        inc     hl
        jr      c, store_letter
        dec     hl
        xor     a
store_letter:
        ld      (de), a
        inc     de
        djnz    next_letter
        call    skip_word
        ld      a, (name)
        or      a
        ret

; Passes over letters and digits. Out: HL at, and A =, the character after them.
skip_word:
        call    alphanumeric
        ret     nc
        inc     hl
        jr      skip_word

; In: HL = a padded name. Out: Z if it is the one last read; HL past it. Alters A, BC, DE.
        public  compare_name
        ld      de, name
        ld      bc, SYMBOL_NAME_SIZE << 8
compare_letter:
        ld      a, (de)
        xor     (hl)
        or      c
        ld      c, a
        inc     de
        inc     hl
        djnz    compare_letter
        ret

; Finds the name last read. One that is new gets the spare entry after the table, undefined.
; Out: IX = the entry; NZ if it is defined. Alters A, BC, DE.
        public  find_symbol
        push    hl
        ld      hl, name
        ld      de, (spare)
        ld      bc, SYMBOL_NAME_SIZE
        ldir
        xor     a
        ld      (de), a                 ; SYMBOL_DEFINED
        inc     de
        ld      (de), a                 ; SYMBOL_VALUE
        ld      ix, free_memory - SYMBOL_SIZE
next_symbol:
        ld      de, SYMBOL_SIZE
        add     ix, de
        push    ix
        pop     hl
        call    compare_name
        jr      nz, next_symbol
        pop     hl
        or      (ix + SYMBOL_DEFINED)
        ret

; Defines the symbol at IX, from find_symbol, or fails if memory is full. Alters A, DE.
        public  define_symbol
        ld      (ix + SYMBOL_DEFINED), 1
        push    hl
        push    ix
        pop     de
        ld      hl, (spare)
        or      a
        sbc     hl, de
        call    z, add_symbol
        pop     hl
        ret

; In: DE = the spare entry. Alters A, HL.
add_symbol:
        ld      hl, SYMBOL_SIZE
        add     hl, de
        ld      (spare), hl
        ld      a, (HIGH_MEMORY + 1)
        sub     2
        cp      h
        ret     nc
        ld      hl, too_many
        jp      fail

; Starts `built` with the value at HL. Punctuation is dropped with the word that follows it.
; Out: HL at, and A =, the character after the value. Alters BC.
        public  read_value
        call    start_building
value_letter:
        call    alphanumeric
        jr      nc, punctuation
        call    append
        inc     hl
        jr      value_letter
punctuation:
        cp      ' ' + 1
        ret     c
        push    hl
        ld      hl, value_ends
        ld      bc, VALUE_ENDS
        cpir
        pop     hl
        ret     z
        inc     hl
        call    skip_word
        jr      punctuation

; Makes what is in `built` the value of the symbol at IX. Alters A, BC, DE.
        public  assign_value
        xor     a
        call    append
        push    hl
        push    ix
        pop     hl
        ld      de, SYMBOL_VALUE
        add     hl, de
        ld      de, built
        ex      de, hl
        ld      bc, SYMBOL_VALUE_SIZE
        ldir
        ld      (de), a
        pop     hl
        ret

; Copies the line at HL to `built`, replacing each #name#. Alters A, BC, DE, HL, IX.
        public  substitute
        call    start_building
next_character:
        ld      a, (hl)
        cp      '#'
        jr      nz, plain_character
        call    substitute_symbol
        jr      next_character
plain_character:
        inc     hl
        call    append
        cp      CR
        jr      nz, next_character
        ret

; Appends what the #name# or ## at HL stands for. Out: HL past it. Alters A, BC, DE, IX.
        public  substitute_symbol
        inc     hl
        ld      a, '#'
        cp      (hl)
        jr      z, closing_sign
        push    hl
        call    require_symbol
        ld      a, (hl)
        cp      '#'
        jp      nz, invalid
        ld      a, (ix + SYMBOL_VALUE)
        or      a
        jr      z, no_value
        pop     de
        inc     hl
value_character:
        ld      a, (ix + SYMBOL_VALUE)
        or      a
        ret     z
        call    append
        inc     ix
        jr      value_character

no_value:
        pop     hl
        ld      a, '#'
name_character:
        call    append
        ld      a, (hl)
        inc     hl
        cp      '#'
        jr      nz, name_character
        dec     hl
closing_sign:
        inc     hl

; Adds A to `built`. The line is invalid if there is no room.
append: push    hl
        push    de
        ld      hl, (built_length)
        inc     h
        dec     h
        jp      nz, invalid
        inc     hl
        ld      (built_length), hl
        ld      de, built - 1
        add     hl, de
        ld      (hl), a
        pop     de
        pop     hl
        ret

; Alters BC.
start_building:
        ld      bc, 0
        ld      (built_length), bc
        ret

value_ends:     .ascii  ",=()#"
VALUE_ENDS = . - value_ends
too_many:       text_line "TOO MANY SYMBOLS"
spare:          .word   free_memory

        .bss
name:           .space  SYMBOL_NAME_SIZE
built_length:   .space  2
        public  built
        .space  LINE_LIMIT + 1
