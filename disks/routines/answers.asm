; Short texts that come from a parameter or from the keyboard.

        .include "dos.inc"

ANSWER_LIMIT    = 8

; Gives a parameter's text or, if it is absent or bare, asks for it. BREAK aborts.
; In: DE = the parameter's value, HL = the question. Out: HL = the text, ended by CR.
; Alters A, B, DE.
        public  parameter_or_answer
        ld      a, d
        or      e
        jr      z, require_answer
        ld      a, d
        and     e
        inc     a
        jr      z, require_answer
        ex      de, hl
        dec     hl
        ld      a, (hl)
        inc     hl
        cp      '"'
        ret     z
        jp      fail_parameter

; As ask, but BREAK aborts.
        public  require_answer
        call    ask
        ret     nc
        jp      DOS_ABORT

; Shows the question at HL and reads a line. Out: HL = the line, carry on BREAK. Alters A, B, DE.
        public  ask
        ld      b, ANSWER_LIMIT

; The same for a line of at most B characters.
        public  ask_briefly
        call    DOS_DSPLY
        push    bc
        ld      hl, answer
        call    ROM_READ_LINE
        pop     bc
        ret

        .bss
answer: .space  ANSWER_LIMIT + 1
