; Finding how much RAM is fitted.

        .include "dos.inc"

; Out: HL = the last byte of RAM. Alters A; enables interrupts.
        public  top_of_memory
        ld      hl, 0x03FF
        di
lower:  dec     h
        dec     h
        dec     h
        dec     h
        ld      a, (hl)
        cpl
        ld      (hl), a
        cp      (hl)
        cpl
        ld      (hl), a
        jr      nz, lower
        ei
        ret
