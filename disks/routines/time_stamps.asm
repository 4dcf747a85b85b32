; Telling a disk on which LDOS 5.3 keeps times in place of access passwords.

        .include "dos.inc"

; In: HL = a GAT. Out: NZ, and A not 0, if its disk is one. Alters A, HL.
        public  keeps_time_stamps
        push    de
        ld      de, GAT_VERSION
        add     hl, de
        pop     de
        ld      a, (hl)
        inc     a                       ; TRSDOS may leave FFH here
        cp      FIRST_OWN_VERSION + 1
        ccf
        sbc     a, a
        inc     hl
        inc     hl                      ; GAT_LAYOUT
        and     (hl)
        and     LAYOUT_TIME_STAMPS
        ret
