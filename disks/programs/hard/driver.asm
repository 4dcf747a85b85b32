; The driver for the WD1010 hard-disk controller, which is copied to high memory.
;
; A sector's number holds its head in bits 5-7. The controller has no marks, so a sector of the
; directory's cylinder is reported as if it had one.

        .include "dos.inc"

HARD_PROTECTED  = 0xC0                  ; bit 7 for unit 0, and bit 6 for unit 1
HARD_DATA       = 0xC8
HARD_COUNT      = 0xCA
HARD_SECTOR     = 0xCB
HARD_CYLINDER   = 0xCC
HARD_CYLINDER_HIGH = 0xCD
HARD_UNIT_HEAD  = 0xCE                  ; the unit in bits 3-4; bits 5-6 are 0 for 256 bytes
HARD_READ       = 0x20
HARD_WRITE      = 0x30

; Bit numbers in the status.
HARD_ERROR      = 0
HARD_READY      = 6
HARD_BUSY       = 7

; In: IY = the drive's entry, B = function, D = cylinder, E = sector, HL = buffer.
; Out: Z, or NZ and the error. DISK_WAIT gives FDC_PROTECTED in A. Alters A, BC.
        public  driver
        ld      a, (iy + DCT_SELECT)
        and     HARD_UNITS - 1
        ld      c, a
        ld      a, e
        and     ~DCT_SECTORS_MASK & 0xFF
        or      c
        rlca
        rlca
        rlca
        out     (HARD_UNIT_HEAD), a
        call    await
        relocated
        ret     nz
        in      a, (HARD_PROTECTED)
        dec     c
        jr      z, protection_known
        rrca
protection_known:
        and     1 << FDC_PROTECTED
        ld      c, a
        ld      a, b
        cp      DISK_READ
        jr      nc, transfer
        xor     a
        ld      a, c
        ret

transfer:
        ld      a, e
        and     DCT_SECTORS_MASK
        out     (HARD_SECTOR), a
        ld      a, d
        out     (HARD_CYLINDER), a
        xor     a
        out     (HARD_CYLINDER_HIGH), a
        inc     a
        out     (HARD_COUNT), a
        ld      a, b
        cp      DISK_FORMAT
        ld      a, ERROR_NO_DEVICE
        jr      nc, refuse
        ld      a, b
        cp      DISK_WRITE
        jr      nc, write

        ld      a, HARD_READ
        out     (HARD_COMMAND), a
        call    await
        relocated
        ret     nz
        ld      a, ERROR_READ_NOT_FOUND
        jr      c, refuse
        push    hl
        bit     0, b
        jr      nz, take
        ld      h, 0                    ; DISK_VERIFY, which stores into the ROM
take:   ld      bc, HARD_DATA
        inir
        pop     hl
        ld      a, d
        sub     (iy + DCT_DIRECTORY)
        ld      a, ERROR_SYSTEM_RECORD
        jr      z, refuse
        xor     a
        ret

write:  ld      a, ERROR_WRITE_PROTECTED
        bit     FDC_PROTECTED, c
        ret     nz
        ld      a, HARD_WRITE
        out     (HARD_COMMAND), a
        push    hl
        ld      bc, HARD_DATA
        otir
        pop     hl
        call    await
        relocated
        ret     nz
        ret     nc
        ld      a, ERROR_WRITE_NOT_FOUND
refuse: or      a
        ret

; Out: Z and A = 0, with carry if the last command failed; or NZ and ERROR_NO_DEVICE.
await:  in      a, (HARD_STATUS)
        cp      NO_CONTROLLER
        jr      z, absent
        bit     HARD_BUSY, a
        jr      nz, await
        bit     HARD_READY, a
        jr      z, absent
        and     1 << HARD_ERROR
        srl     a
        ret
absent: ld      a, ERROR_NO_DEVICE
        jr      refuse

        .global driver_size
driver_size = . - driver
