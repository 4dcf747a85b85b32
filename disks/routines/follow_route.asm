; Where a device's data really goes.

        .include "dos.inc"

; In: HL = a DCB or an FCB. Out: HL = the one at the end of its route, and NZ if that is an open
; file; DE = the block before it, if there was a route. Alters A.
        public  follow_route
        ld      a, (hl)
        cp      TYPE_ROUTED
        jr      z, step
        bit     FCB_OPEN, a
        ret
step:   ld      d, h
        ld      e, l
        inc     hl
        ld      a, (hl)
        inc     hl
        ld      h, (hl)
        ld      l, a
        jr      follow_route
