; The floppy disk driver: single density, one side.

        .include "system.inc"

READ_ATTEMPTS   = 10
OTHER_ATTEMPTS  = 5
NOT_FOUND_COST  = 4                     ; attempts, since a restore and a search take seconds
READ_ERRORS     = ERROR_READ_LOST_DATA - FDC_LOST_DATA
WRITE_ERRORS    = ERROR_WRITE_LOST_DATA - FDC_LOST_DATA

; Waits, with HL = FDC_STATUS, until a byte is due, and disables interrupts. Goes to `finished` once
; the command is over, or the motor has stopped, which is how an empty drive shows.
        .macro  await_byte
.Lpoll\@:
        ld      a, (hl)
        and     1 << FDC_NOT_READY | 1 << FDC_DATA_REQUEST | 1 << FDC_BUSY
        dec     a
        jr      z, .Lpoll\@
        cp      1 << FDC_DATA_REQUEST
        jr      nz, finished
        di
        .endm

; In: IY = the drive's entry, B = function, D = cylinder, E = sector, HL = buffer.
; Out: Z, or NZ and the error. Alters A, BC.
        based   DOS_DISK_DRIVER
        pin     DOS_DISK_DRIVER
        ld      a, b
        cp      DISK_WAIT
        jr      z, wait_until_idle
        jr      nc, transfer
        cp      DISK_SEEK
        jr      z, seek
        dec     a
        jp      z, select_drive
        cp      DISK_STEP_IN - 1
        jr      nz, restore
        ld      c, FDC_STEP_IN
        ld      a, (iy + DCT_CYLINDER)
        inc     a
        jr      move_head
restore:
        ld      c, FDC_RESTORE
        xor     a
        jr      move_head
seek:   ld      c, FDC_SEEK
        ld      a, d

; Starts command C, which leaves the head at cylinder A.
move_head:
        push    af
        call    wait_until_idle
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
give_command:
        ld      (FDC_COMMAND), a
        ld      a, 7
settle: dec     a
        jr      nz, settle
        ret

; Out: Z, A = status.
wait_until_idle:
        ld      a, (FDC_STATUS)
        bit     FDC_BUSY, a
        ret     z
        ld      a, (CURRENT_SELECT)
        ld      (DRIVE_SELECT), a
        jr      wait_until_idle

transfer:
        ld      c, READ_ATTEMPTS
        cp      DISK_READ
        jr      z, attempt
        ld      c, OTHER_ATTEMPTS
attempt:
        push    bc
        ld      a, b
        cp      DISK_FORMAT
        call    nz, seek
        call    wait_until_idle
        call    select_drive
        pop     bc
        push    bc
        push    de
        push    hl
        ld      a, e
        ld      (FDC_SECTOR), a
        ex      de, hl
        ld      hl, FDC_STATUS
        ld      a, b
        sub     DISK_WRITE
        jr      c, start_reading
        add     a, FDC_WRITE
        cp      FDC_WRITE_SYSTEM + 1
        jr      c, start_writing
        ld      a, FDC_WRITE_TRACK
start_writing:
        call    give_command
write:  await_byte
        ld      a, (de)
        ld      (FDC_DATA), a
        inc     de
        jr      write

start_reading:
        ld      a, FDC_READ
        call    give_command
        ld      a, DISK_READ
        sub     b
        ld      b, a
        ld      c, SECTOR_SIZE - 1      ; BC is negative once the buffer is full, or for a verify
read:   await_byte
        ld      a, (FDC_DATA)
        bit     7, b
        jr      nz, read
        ld      (de), a
        inc     de
        dec     bc
        jr      read

; FDC_STOP keeps the status from staying at 0, which the ROM's start-up takes for no controller.
finished:
        ld      a, (hl)
        ld      (hl), FDC_STOP
        pop     hl
        pop     de
        pop     bc
        or      a
        jp      m, no_disk
; A disk turns once in exactly eight ticks, so a tick that made us late would do so every time.
; Interrupts therefore stay off for the attempt after lost data.
        di
        bit     FDC_LOST_DATA, a
        jr      nz, retry
        ei
        bit     FDC_BAD_CRC, a
        jr      nz, retry
        bit     FDC_NOT_FOUND, a
        jr      z, report
        push    af
        push    bc
        call    restore
        pop     bc
        ld      a, c
        sub     NOT_FOUND_COST - 1
        ld      c, a
        pop     af
retry:  dec     c
        jr      z, report
        jp      p, attempt

; Turns the lowest of status bits 2-6 into an error number.
report: ei
        and     0x7F & ~(1 << FDC_DATA_REQUEST | 1 << FDC_BUSY)
        ret     z
        ld      c, a
        ld      a, b
        cp      DISK_WRITE
        ld      a, READ_ERRORS - 1
        jr      c, count_bits
        ld      a, WRITE_ERRORS - 1
count_bits:
        inc     a
        rrc     c
        jr      nc, count_bits
        ret

no_disk:
        ei
        xor     a
        or      ERROR_NO_DEVICE
        ret
