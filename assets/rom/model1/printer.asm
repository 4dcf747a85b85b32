; The line printer driver.
        .include "rom.inc"

; In: IX = DCB, C = character; 0 only asks for the status. Alters A, B.
        pinned 058D, printer_driver
        ld a,c
        cases
        case 0, printer_status
        case VERTICAL_TAB, feed_page
        case FORM_FEED, form_feed
        end_cases
        jr print_and_count

; With a page length of 0, the printer is left to do this.
form_feed:
        ld b,(ix+DCB_PAGE_LENGTH)
        inc b
        dec b
        jr z,print_and_count
feed_page:
        call feed_lines_left
        jr new_page

; Prints A, which is also in C, and counts the lines.
        entry 05B4, print_and_count
        call send_to_printer
        cp ENTER
        ret nz
        inc (ix+DCB_LINE_COUNT)
        call lines_left
        ld a,c
        ret nz
new_page:
        ld (ix+DCB_LINE_COUNT),0
        ret

; Out: Z if the printer is ready. Alters A.
        entry 05D1, printer_status
        ld a,(PRINTER)
        and PRINTER_STATUS_BITS
        cp PRINTER_READY
        ret

; Sends A when the printer is ready.
        piece send_to_printer
        push af
1:      call printer_status
        jr nz,1b
        pop af
        ld (PRINTER),a
        ret
