; What the printer drivers of both models do alike. In each, IX = DCB.
        .include "rom.inc"

; Feeds to the end of the page. Out: B = 0. Alters AF.
        piece feed_lines_left
        call lines_left
        ld b,a
1:      ld a,LINE_FEED
        call send_to_printer
        djnz 1b
        ret

; Out: A = the lines left on the page, with Z if there are none.
        piece lines_left
        ld a,(ix+DCB_PAGE_LENGTH)
        sub (ix+DCB_LINE_COUNT)
        ret
