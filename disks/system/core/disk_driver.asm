; The floppy disk driver, for either density and either doubler.
;
; The 1771 moves the head, and is left on the bus for programs that drive it themselves. A doubler's
; 1791 is chosen only for as long as a transfer in double density lasts.

        .include "system.inc"

READ_ERRORS     = ERROR_READ_LOST_DATA - FDC_LOST_DATA
WRITE_ERRORS    = ERROR_WRITE_LOST_DATA - FDC_LOST_DATA

; Waits, with HL = FDC_STATUS, until a byte is due, the command is over, or the motor has stopped,
; which is how an empty drive shows.
        .macro  await_byte
.Lpoll\@:
        ld      a, 1 << FDC_NOT_READY | 1 << FDC_DATA_REQUEST | 1 << FDC_BUSY
        and     (hl)
        dec     a
        jr      z, .Lpoll\@
        .endm

; In: IY = the drive's entry, B = function, D = cylinder, E = sector, HL = buffer.
; Out: Z, or NZ and the error. Alters A, BC, D.
        based   DOS_DISK_DRIVER
        pin     DOS_DISK_DRIVER
        ld      a, b
        sub     DISK_WAIT
        jr      z, wait_until_idle
        jr      nc, transfer
        inc     a
        jr      z, seek
        inc     a
        jr      z, step_in
        djnz    restore                 ; unless it is DISK_SELECT

; Selects the drive whose entry is at IY, and waits for its motor if that had stopped. Out: Z.
select_drive:
        call    wait_until_idle
        rlca                            ; FDC_NOT_READY
        ld      a, (iy + DCT_SELECT)
        ld      (CURRENT_SELECT), a
        call    select_again
        push    bc
        ld      b, DELAY_SECOND >> 8
        bit     DCT_QUICK_START, (iy + DCT_FLAGS)
        jr      z, wait
        res     7, b
wait:   call    c, delay
        pop     bc
        xor     a
        ret

restore:
        ld      c, FDC_RESTORE
        xor     a
        jr      move_head
step_in:
        ld      d, (iy + DCT_CYLINDER)
        inc     d
seek:   ld      c, FDC_SEEK
        ld      a, d

; Starts command C, which leaves the head at cylinder A.
move_head:
        push    af
        call    select_drive
        ld      a, (iy + DCT_CYLINDER)
        ld      (FDC_TRACK), a
        pop     af
        ld      (FDC_DATA), a
        ld      (iy + DCT_CYLINDER), a
        ld      a, (iy + DCT_FLAGS)
        and     DCT_STEP_MASK
        or      c

; Gives command A and waits until the status can be trusted. Out: Z.
        public  give_command
        ld      (FDC_COMMAND), a
        ld      a, 7
settle: dec     a
        jr      nz, settle
        ret

keep_turning:
        call    select_again

; Out: Z, A = status.
wait_until_idle:
        ld      a, (FDC_STATUS)
        bit     FDC_BUSY, a
        jr      nz, keep_turning
        ret

transfer:
        cp      DISK_WRITE - DISK_WAIT
        jr      c, permitted
        bit     DCT_DOUBTFUL, (iy + DCT_FLAGS)
        ld      a, ERROR_WRITE_PROTECTED
        ret     nz
permitted:
        .global disk_retries
disk_retries = . + 1
        ld      c, DISK_RETRIES
attempt:
        push    bc
        ld      a, b
        cp      DISK_FORMAT
        call    nz, seek
        call    select_drive
        push    de
        push    hl
        .global doubler_double
doubler_double = . + 1
        ld      a, 0
        call    choose_controller
        ld      d, e
        ld      e, (iy + DCT_CYLINDER)
        ld      (FDC_TRACK), de
        ld      a, b
        ld      b, h
        ld      c, l
        ld      de, FDC_DATA
        ld      hl, FDC_STATUS
        push    ix
        call    move_bytes
        pop     ix
discard:
        ld      a, (de)                 ; the rest of a long sector
        ld      a, (hl)
        and     1 << FDC_NOT_READY | 1 << FDC_BUSY
        dec     a
        jr      z, discard
        ld      b, (hl)
        .global doubler_single
doubler_single = . + 1
        ld      a, 0
        call    choose_controller
        ld      (hl), FDC_STOP          ; the ROM's start-up takes a status of 0 for no controller
        ld      a, b
        pop     hl
        pop     de
        pop     bc

; A disk turns once in exactly eight ticks, so a tick that made us late would do so every time.
; Interrupts therefore stay off for the attempt after lost data.
        bit     FDC_LOST_DATA, a
        jr      nz, retry
        ei
        bit     FDC_BAD_CRC, a
        jr      nz, retry
        bit     FDC_NOT_FOUND, a
        jr      z, report
        srl     c                       ; a restore and a search take seconds
        push    af
        push    bc
        call    restore
        pop     bc
        pop     af
retry:  dec     c
        jp      p, attempt

; Turns the lowest of status bits 2-7 into an error number. Among the errors of reading,
; FDC_NOT_READY comes to ERROR_NO_DEVICE.
report: ei
        and     ~(1 << FDC_DATA_REQUEST | 1 << FDC_BUSY) & 0xFF
        ret     z
        ld      c, a
        rlca
        jr      c, choose_errors
        ld      a, b
        cp      DISK_WRITE
choose_errors:
        ccf
        sbc     a, a
        and     WRITE_ERRORS - 1        ; READ_ERRORS - 1 is 0
count_bits:
        inc     a
        rrc     c
        jr      nc, count_bits
        ret

        .section .gap6, "x"

; Start-up sets the operands of this routine and its calls to suit the doubler that it finds.
; In: A = what chooses the controller, if the disk is of double density.
choose_controller:
        bit     DCT_DOUBLE_DENSITY, (iy + DCT_FLAGS)
        ret     z
        .global doubler_register
doubler_register = . + 1
        ld      (0), a
        ret

        .text

; Keeps the present drive selected, and the motors running. Alters A.
        public  select_again
        ld      a, (CURRENT_SELECT)
        ld      (DRIVE_SELECT), a
        ret

        .section .bytes, "x"

; Gives the command for function A, and moves its bytes. In double density one comes every 56
; T-states, and the loops below have little of that to spare: a second look at the status is quicker
; than a jump back to the first.
; In: BC = buffer, DE = FDC_DATA, HL = FDC_STATUS. Out: interrupts disabled. Alters A, BC, IX.
move_bytes:
        sub     DISK_WRITE
        jr      nc, write
        rrca
        jr      nc, read
        ld      b, 0                    ; DISK_VERIFY, which stores into the ROM
read:   ld      a, FDC_READ
        call    give_command
        ld      ixl, a                  ; counts the bytes
read_slowly:
        await_byte
        di
read_byte:
        ld      a, (de)
        ld      (bc), a
        inc     bc
        dec     ixl
        ret     z
        bit     FDC_DATA_REQUEST, (hl)
        jp      nz, read_byte
        bit     FDC_DATA_REQUEST, (hl)
        jr      nz, read_byte
        jr      read_slowly

write:  add     a, FDC_WRITE
        cp      FDC_WRITE_SYSTEM + 1
        jr      c, start_writing
        ld      a, FDC_WRITE_TRACK
start_writing:
        call    give_command
        await_byte
        di
        ld      a, (bc)
        ld      (de), a
        inc     bc
        ld      a, 1 << FDC_BUSY
await_second:
        cp      (hl)                    ; overflows only if the motor has stopped
        jr      z, await_second
        ld      a, (bc)
write_byte:
        ld      (de), a
        ret     pe
        inc     bc
        ld      a, (bc)
await_next:
        .rept   2
        bit     FDC_DATA_REQUEST, (hl)
        jr      nz, write_byte
        .endr
        bit     FDC_BUSY, (hl)
        jr      nz, await_next
        ret
