; Storing a line of a listing in the program.
        .include "basic.inc"

STACK_ROOM      = 100

; An error if DE is too near the stack. Alters AF, HL.
        public  check_room
        ld      hl, -STACK_ROOM
        add     hl, sp
        rst     COMPARE
        ret     nc
        jp      memory_error

; Stores the numbered line at HL, in place of any with that number. A number alone deletes a line.
; Alters all.
        public  merge_line
        dec     hl
        rst     NEXT_CHAR
        jp      nc, direct_statement_error
        call    line_number
        ld      (number), de
1:      dec     hl                      ; of the blanks after the number, only the first is dropped
        ld      a, (hl)
        cp      ' '
        jr      z, 1b
        inc     hl
        ld      a, (hl)
        cp      ' '
        jr      nz, 2f
        inc     hl
2:      call    tokenise
        push    hl
        push    bc
        ld      hl, (VARIABLES)
        add     hl, bc
        jp      c, memory_error
        ex      de, hl
        call    check_room
        ld      de, (number)
        call    find_line
        ld      d, b
        ld      e, c
        call    c, move_rest
        pop     bc
        pop     hl
        push    hl
        rst     NEXT_CHAR
        pop     hl
        or      a
        call    nz, insert_line
        jp      relink_from_de

; Inserts at DE a line of size BC, whose text is after HL. Keeps DE.
insert_line:
        push    de
        push    hl
        ld      h, d
        ld      l, e
        add     hl, bc
        ex      de, hl
        call    move_rest
        ld      (hl), h                 ; any link but 0 will do for now
        inc     hl
        inc     hl
        ex      de, hl
        ld      hl, number
        ldi
        ldi
        pop     hl
        inc     hl
1:      ld      a, (hl)
        ldi
        or      a
        jr      nz, 1b
        pop     de
        ret

; Moves the program from HL on to DE, without mending the links. Keeps DE, HL.
move_rest:
        push    de
        push    hl
        ld      b, h
        ld      c, l
        ld      hl, (VARIABLES)
        or      a
        sbc     hl, bc
        ld      b, h
        ld      c, l
        add     hl, de
        ld      (VARIABLES), hl
        pop     hl
        push    hl
        rst     COMPARE
        jr      c, 1f
        ldir
        jr      2f
1:      add     hl, bc
        dec     hl
        ld      de, (VARIABLES)
        dec     de
        lddr
2:      pop     hl
        pop     de
        ret

        .bss
number: .space  2
