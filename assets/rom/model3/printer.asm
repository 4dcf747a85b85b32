; The line printer driver, and printing the screen.
        .include "rom.inc"

PRINTER_PORT    = 0xF8
DCB_COLUMN      = 5             ; characters so far on this line
DCB_WIDTH       = 6             ; the longest line less 2, or 255 for no limit

; In: IX = DCB, C = character. Out: A = what was sent last. BREAK ends a wait for the printer.
; Alters BC.
        forward 03C2, printer_driver

        piece printer_driver
        push ix
        ld ix,PRINTER_DCB       ; another device may have been routed here
        call print_code
        pop ix
        cp a
        ret

print_code:
        ld a,c
        cases
        case FORM_FEED, form_feed
        case LINE_FEED, end_line
        case ENTER, carriage_return
        end_cases
        ld a,(ix+DCB_WIDTH)
        inc a
        jr z,1f
        cp (ix+DCB_COLUMN)
        jr nc,1f
        ld a,ENTER
        call send_to_printer
        ld (ix+DCB_COLUMN),0
1:      inc (ix+DCB_COLUMN)
        ld a,c
        jr send_to_printer

; Tandy's printers ignore a carriage return on an empty line.
carriage_return:
        ld a,(ix+DCB_COLUMN)
        or a
        jr nz,end_line
        ld c,LINE_FEED
end_line:
        inc (ix+DCB_LINE_COUNT)
        call lines_left
        call z,new_page
        ld (ix+DCB_COLUMN),0
        ld a,c
        jr send_to_printer

form_feed:
        call feed_lines_left
        ld (ix+DCB_COLUMN),b
        ld a,c
new_page:
        ld (ix+DCB_LINE_COUNT),1
        ret

; Sends A when the printer is ready, unless BREAK comes first.
        public send_to_printer
        push af
        call await_printer
        jr nz,1f
        pop af
        out (PRINTER_PORT),a
        ret
1:      pop af
        ret

; Out: Z once the printer is ready, or NZ for BREAK. Alters A.
        pinned 0440, await_printer
        call printer_status
        ret z
        call break_down
        jr z,await_printer
        ret
; Out: Z if the printer is ready. Alters A.
        entry 044B, printer_status
        in a,(PRINTER_PORT)
        and PRINTER_STATUS_BITS
        cp PRINTER_READY
        ret

; Prints the screen, with a dot for each graphic, until BREAK. Out: A = 0. Alters DE, HL.
        pinned 01D9, print_screen
        ld hl,VIDEO
1:      ld a,(hl)
        call print_cell
        inc hl
        ld a,l
        and COLUMNS - 1
        jr nz,1b
        ld a,ENTER
        call printer_put
        call break_down
        jr nz,2f
        bit PAST_VIDEO_BIT,h
        jr z,1b
2:      xor a
        ret

        piece print_cell
        or a
        jp p,printer_put
        ld a,'.'
        jp printer_put

; The hardware puts the printer's status here, as on a Model I.
        pinned_data 37E8, printer_window
        .word -1
