; The RS-232 drivers. Without the board, each returns at once with Z.
        .include "rom.inc"

RESET_PORT      = 0xE8
RATE_PORT       = 0xE9
CONTROL_PORT    = 0xEA          ; the status when read
DATA_PORT       = 0xEB
RECEIVED        = 0x80
SENT            = 0x40
LAST_RECEIVED   = SERIAL_IN_DCB + 3
LAST_SENT       = SERIAL_OUT_DCB + 3
SERIAL_RATE     = SERIAL_SET_DCB + 3
SERIAL_FORMAT   = SERIAL_SET_DCB + 4
SERIAL_WAITS    = SERIAL_SET_DCB + 5

; Receive a byte; send A; set the board up. Alter AF, DE.
        forward 0050, serial_get
        forward 0055, serial_put
        forward 005A, serial_set

        piece serial_get
        ld de,SERIAL_IN_DCB
        jp device_get

        piece serial_put
        ld de,SERIAL_OUT_DCB
        jp device_put

        piece serial_set
        ld de,SERIAL_SET_DCB
        jp device_put

        forward 301B, set_up_driver
        forward 301E, receive_driver
        forward 3021, send_driver

        piece set_up_driver
        out (RESET_PORT),a
        ld a,(SERIAL_RATE)
        out (RATE_PORT),a
        ld a,(SERIAL_FORMAT)
        out (CONTROL_PORT),a
        ei
        ret

; Out: A = the byte, or 0 if there is none.
        piece receive_driver
        ld b,RECEIVED
        call await_board
        jr z,1f
        in a,(DATA_PORT)
1:      ld (LAST_RECEIVED),a
        or a
        ret

; In: C = the byte. Out: Z if it was not sent.
        piece send_driver
        ld b,SENT
        call await_board
        ret z
        ld a,c
        ld (LAST_SENT),a
        out (DATA_PORT),a
        ret

; Out: NZ if the status has the bit B, after a wait if SERIAL_WAITS asks for one; or else A = 0.
        piece await_board
        in a,(CONTROL_PORT)
        inc a
        ret z
        dec a
        and b
        ret nz
        ld a,(SERIAL_WAITS)
        or a
        ret z
        call break_down
        jr z,await_board
        jp WAIT_BROKEN
