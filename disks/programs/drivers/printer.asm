; PR/DVR: a printer driver with a margin, a line width, tabs and pages. It is also the example of a
; driver for SET.

        .include "dos.inc"

TAB             = 0x09
FORM_FEED       = 0x0C
TAB_WIDTH       = 8
STATUS_MASK     = 0xF0
STATUS_READY    = 0x30
NO_PRINTER      = 0xFF
STANDARD_PAGE   = 66

; Offsets in `settings`: a word for each parameter, then where the print head is.
MARGIN          = 0
WIDTH           = 2                     ; 0 for no limit
PRINTED_LINES   = 4                     ; 0 for the whole page
PAGE_LINES      = 6
ADD_FEED        = 8
COLUMN          = 10
LINE            = 11

; In: DE = the DCB, HL = the parameters.
        program
        push    de
        ld      de, parameters
        call    parse_parameters
        call    check_settings
        ld      hl, driver
        ld      bc, driver_end - driver
        call    install_resident
        pop     ix
        di
        ld      (ix + DCB_TYPE), 1 << DCB_OUTPUT | 1 << DCB_CONTROL
        ld      (ix + DCB_DRIVER), e
        ld      (ix + DCB_DRIVER + 1), d
        ei
        ret

; Each number must fit in a byte, and the printed lines in the page.
check_settings:
        ld      hl, settings + 1
        ld      b, ADD_FEED / 2
next:   ld      a, (hl)
        or      a
        jp      nz, fail_parameter
        inc     hl
        inc     hl
        djnz    next
        ld      a, (settings + PAGE_LINES)
        or      a
        jp      z, fail_parameter
        ld      hl, settings + PRINTED_LINES
        cp      (hl)
        jp      c, fail_parameter
        inc     (hl)
        dec     (hl)
        ret     nz
        ld      (hl), a
        ret

parameters:
        parameter MARGIN, settings+MARGIN
        parameter CHARS, settings+WIDTH
        parameter LINES, settings+PRINTED_LINES
        parameter PAGE, settings+PAGE_LINES
        parameter ADDLF, settings+ADD_FEED
        .byte   0

; The resident part. In: carry for input, else C = the character; 0 only asks for the status.
driver: ld      a, 0
        ret     c
        push    ix
        ld      ix, settings
        relocated
        call    output
        relocated
        pop     ix
        ret

output: or      c
        jr      z, status
        cp      CR
        jr      z, end_line
        cp      LF
        jr      z, end_line
        cp      FORM_FEED
        jr      z, end_page
        cp      TAB
        jr      z, tab
        cp      ' '
        jr      c, send

; Prints C, on a new line if this one is full.
character:
        ld      a, (ix + WIDTH)
        dec     a
        cp      (ix + COLUMN)
        push    bc
        call    c, end_line
        relocated
        ld      a, (ix + COLUMN)
        or      a
        call    z, indent
        relocated
        pop     bc
        inc     (ix + COLUMN)

; Sends C when the printer is ready, or drops it if there is none.
send:   ld      a, (PRINTER_PORT)
        cp      NO_PRINTER
        ret     z
        call    status
        relocated
        jr      nz, send
        ld      a, c
        ld      (PRINTER_PORT), a
        ret

; Out: Z if the printer is ready.
status: ld      a, (PRINTER_PORT)
        and     STATUS_MASK
        cp      STATUS_READY
        ret

tab:    ld      c, ' '
        call    character
        relocated
        ld      a, (ix + COLUMN)
        and     TAB_WIDTH - 1
        jr      nz, tab
        ret

indent: ld      b, (ix + MARGIN)
        ld      c, ' '
        inc     b
space:  dec     b
        ret     z
        call    send
        relocated
        jr      space

end_line:
        call    feed
        relocated
        cp      (ix + PRINTED_LINES)
        ret     c
        jr      check_page

end_page:
        call    feed
        relocated
check_page:
        sub     (ix + PAGE_LINES)
        jr      c, end_page
        ld      (ix + LINE), a
        ret

; Out: A = the lines now used on the page.
feed:   ld      c, CR
        call    send
        relocated
        ld      a, (ix + ADD_FEED)
        or      a
        ld      c, LF
        call    nz, send
        relocated
        ld      (ix + COLUMN), 0
        inc     (ix + LINE)
        ld      a, (ix + LINE)
        ret

settings:
        .word   0, 0, 0, STANDARD_PAGE, 0
        .byte   0, 0
driver_end:
