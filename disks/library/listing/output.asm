; The output of DIR and FREE, which goes to the screen and, with (P), to the printer.

        .include "dos.inc"

; Shows the text at HL, up to ETX. Alters A, HL.
        public  show_text
        ld      a, (hl)
        inc     hl
        cp      ETX
        ret     z
        call    show
        jr      show_text

; Shows the eight characters at HL, which came from a disk. Out: HL past them. Alters A, B.
        public  show_label
        ld      b, NAME_SIZE
; The same for B characters.
        public  show_characters
        ld      a, (hl)
        inc     hl
        call    show_printable
        djnz    show_characters
        ret

; Shows A, or a question mark if it would control the screen. Alters A.
        public  show_printable
        cp      0x7F
        jr      nc, unprintable
        cp      ' '
        jr      nc, show
unprintable:
        ld      a, '?'
        jr      show

; Shows spaces until `column` is B. Alters A.
        public  tab_to
        ld      a, (column)
        cp      b
        ret     nc
        ld      a, ' '
        call    show
        jr      tab_to

; Alters A.
        public  new_line
        ld      a, CR
        call    show
        xor     a
        ld      (column), a
        ret

; Shows the digit whose value is in A. Alters A.
        public  show_digit
        add     a, '0'

; Shows the character in A. Alters A.
        public  show
        push    de
        push    af
        call    ROM_DISPLAY
        ld      a, (column)
        inc     a
        ld      (column), a
        ld      a, (to_printer)
        or      a
        jr      z, shown
        pop     af
        push    af
        call    ROM_PRINT
shown:  pop     af
        pop     de
        ret

; Shows HL right-aligned in B columns. Alters A, B, E, HL.
        public  show_number
        ld      e, 0
; The same for the 24-bit number in E and HL.
        public  show_long_number
        ld      a, 10
        call    divide_long
        push    af
        dec     b
        jr      z, last_digit
        ld      a, e
        or      h
        or      l
        jr      z, leading_space
        call    show_long_number
        jr      last_digit
leading_space:
        ld      a, ' '
        call    show
        djnz    leading_space
last_digit:
        pop     af
        jr      show_digit

; Divides the 24-bit number in E and HL by A. Out: the quotient there, A = the remainder.
        public  divide_long
        push    bc
        ld      c, a
        ld      b, 24
        xor     a
next_bit:
        add     hl, hl
        rl      e
        rla
        jr      c, subtract
        cp      c
        jr      c, bit_done
subtract:
        sub     c
        inc     l
bit_done:
        djnz    next_bit
        pop     bc
        ret

        public  column
        .byte   0
        public  to_printer
        .word   0
