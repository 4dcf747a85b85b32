; Opening a device, for which SYS2 has no room.

        .include "system.inc"

; Makes an FCB a route to the device that it names. In: DE = FCB. Out: Z, or NZ and an error.
        public  open_device
        call    find_device
        ret     nz
        ex      de, hl
        ld      a, (de)
        or      a
        jr      z, no_device
        ld      (hl), TYPE_ROUTED
        inc     hl
        ld      (hl), e
        inc     hl
        ld      (hl), d
        xor     a
        ret
no_device:
        or      ERROR_NO_DEVICE
        ret
