; TIME$, and hexadecimal and octal constants.
        .include "basic.inc"

TIME_SIZE       = 17                    ; MM/DD/YY HH:MM:SS

; TIME$, with HL at the keyword.
        public  operand_time
        rst     NEXT_CHAR
        push    hl
        ld      hl, scratch
        push    hl
        call    DOS_DATE
        ld      (hl), ' '
        inc     hl
        call    DOS_TIME
        pop     de
        pop     hl
        ld      b, TIME_SIZE
        jp      string_from_text

; &Hdigits, &Odigits or &digits, with HL at the ampersand.
        public  operand_ampersand
        ld      de, 0
        ld      c, 16
        rst     NEXT_CHAR
        cp      'H'
        jr      z, 1f
        ld      c, 8
        cp      'O'
        jr      z, 1f
        dec     hl
1:      call    next_digit
        ex      de, hl
        jr      nc, 3f
        push    de
        ex      de, hl
        ld      l, a
        ld      h, 0
        ld      b, c
2:      add     hl, de
        jp      c, overflow_error
        djnz    2b
        ex      de, hl
        pop     hl
        jr      1b
3:      call    return_integer
        ex      de, hl
        ret

; Steps to the next character. Out: carry, and A = its value, if it is a digit in base C.
next_digit:
        rst     NEXT_CHAR
        jr      c, 1f
        cp      'A'
        ccf
        ret     nc
        sub     'A' - 10 - '0'
        cp      '0' + 16
        ret     nc
        sub     '0'
        cp      c
        ret
1:      sub     '0'
        cp      c
        ret     c
        jp      syntax_error
