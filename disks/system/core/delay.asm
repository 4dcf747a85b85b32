; Timed waits, and the one for a drive's motor.

        .include "system.inc"

; Selects the drive whose entry is at IY, and waits for its motor if that had stopped. Out: Z.
        public  select_drive
        ld      a, (FDC_STATUS)
        rlca
        ld      a, (iy + DCT_SELECT)
        ld      (CURRENT_SELECT), a
        ld      (DRIVE_SELECT), a
        push    bc
        ld      bc, DELAY_SECOND
        bit     DCT_QUICK_START, (iy + DCT_FLAGS)
        jr      z, wait
        ld      b, 0x80
wait:   call    c, delay
        pop     bc
        xor     a
        ret

; As ROM_DELAY, but as long on a fast CPU as on a standard one.
        public  delay
        push    bc
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_FAST
        call    nz, ROM_DELAY
        pop     bc
        jp      ROM_DELAY
