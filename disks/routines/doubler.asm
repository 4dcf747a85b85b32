; Finding a doubler, which the disk driver has no function for.

        .include "dos.inc"

SETTLE_TIME     = 4                     ; for ROM_DELAY

; No command may be under way. Out: NZ if there is one; storing D at HL then chooses the controller
; for double density, and storing E that for single. Otherwise HL is in the ROM. Alters A.
        public  find_doubler
        ld      hl, FDC_SECTOR
        ld      de, TANDY_DOUBLE << 8 | TANDY_SINGLE
        call    try_doubler
        ret     nz
        ld      l, FDC_COMMAND & 0xFF
        ld      de, PERCOM_DOUBLE << 8 | PERCOM_SINGLE
        call    try_doubler
        ret     nz
        ld      h, 0
        ret

; Each controller has a data register of its own. Without Percom's doubler its commands start a
; Write Track, which is stopped before it writes.
try_doubler:
        ld      a, e
        ld      (FDC_DATA), a
        ld      (hl), d
        call    stop_controller
        ld      a, d
        ld      (FDC_DATA), a
        ld      (hl), e
        call    stop_controller
        ld      a, (FDC_DATA)
        cp      d
        ret

; Ends any command. The second FDC_STOP brings back the drive's own signals. Alters A.
        public  stop_controller
        call    settle
        call    stop
stop:   ld      a, FDC_STOP

; Gives command A and waits until the status can be trusted. Alters A.
        public  command_controller
        ld      (FDC_COMMAND), a
settle: push    bc
        ld      bc, SETTLE_TIME
        call    ROM_DELAY
        pop     bc
        ret
