; The boot screen.

        .include "system.inc"

LOGO_PLACE      = SCREEN + 11

        public  show_banner
        ld      hl, LOGO_PLACE
        call    draw_logo_row
        ld      l, (LOGO_PLACE + SCREEN_COLUMNS) & 0xFF

; Draws the low three dots of each column at HL, and shifts the other three down to follow.
draw_logo_row:
        ld      de, logo
        ld      b, logo_end - logo
        ex      de, hl
draw_column:
        xor     a
        ld      c, 3
draw_dot:
        srl     (hl)
        rra
        sra     a                       ; a dot is a whole character wide
        dec     c
        jr      nz, draw_dot
        rrca
        rrca
        or      BLOCK_GRAPHIC
        ld      (de), a
        inc     hl
        inc     de
        djnz    draw_column
        ex      de, hl
        ret

; A byte for each column, with the top dot in bit 0.
logo:
        .byte   0x0E, 0x11, 0x11, 0x15, 0x1D, 0x00  ; G
        .byte   0x1F, 0x05, 0x05, 0x0D, 0x12, 0x00  ; R
        .byte   0x1E, 0x05, 0x05, 0x05, 0x1E, 0x00  ; A
        .byte   0x1F, 0x02, 0x04, 0x08, 0x1F, 0x00  ; N
        .byte   0x0F, 0x10, 0x10, 0x10, 0x0F, 0x00  ; U
        .byte   0x1F, 0x10, 0x10, 0x10, 0x10, 0x00  ; L
        .byte   0x1F, 0x15, 0x15, 0x15, 0x11        ; E
logo_end:

; The text is loaded straight onto the screen: core.ld places each row.
        .macro  row number, text
        .section .row\number, "d"
        .ascii  "\text"
        .endm

        row     2, "GRANULE DOS 1.1  -  VTOS 4.0 COMPATIBLE"
        row     4, "TYPE ONE OF THESE, THEN PRESS ENTER:"
        row     5, "CAVERN   PLAY THE GAME"
        row     6, "HELP     WHAT THE COMMANDS DO"
        row     7, "DIR      THE FILES ON YOUR DISKS"
        row     8, "BASIC    WRITE A PROGRAM"
        row     9, "!TOUR    TAKE A TOUR"
