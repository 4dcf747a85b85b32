; Closing the file at the end of a route.

        .include "dos.inc"

; The device that led straight to the file becomes NIL. A failure is kept for report_closing, so
; that a missing disk cannot leave a device stuck. In: IX = DCB. Alters A, DE, HL.
        public  close_routed_file
        push    ix
        pop     hl
        call    follow_route
        ret     z
        ex      de, hl
        ld      (hl), TYPE_NIL
        call    DOS_CLOSE
        ret     z
        ld      (failure), a
        ret

        public  report_closing
        ld      a, (failure)
        or      a
        ret     z
        jp      fail_error

failure:
        .byte   0
