; Timed waits.

        .include "system.inc"

; As ROM_DELAY, but as long on a fast CPU as on a standard one.
        public  delay
        push    bc
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_FAST
        call    nz, ROM_DELAY
        pop     bc
        jp      ROM_DELAY
