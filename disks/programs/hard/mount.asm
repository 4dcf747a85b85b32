; HARD: makes the hard disks drives 4 and 5. Start-up runs it if there is a controller.
;
; A disk that FORMAT did not make may be another DOS's, with heads and cylinders shared out in a way
; that only its driver knows. Its drive is left disabled, with the size that FORMAT is to give it.

        .include "dos.inc"

HARD_CONTROL    = 0xC1
HARD_ENABLE     = 0x08
SIGNATURE_SIZE  = 12                    ; bytes of the driver, before its first address

        program
        in      a, (HARD_STATUS)
        cp      NO_CONTROLLER
        ld      a, ERROR_NO_DEVICE
        jp      z, fail_error
        ld      a, HARD_ENABLE
        out     (HARD_CONTROL), a
        call    find_driver
        ld      c, FIRST_HARD_DRIVE
next_unit:
        push    de
        call    mount
        pop     de
        inc     c
        ld      a, c
        cp      FIRST_HARD_DRIVE + HARD_UNITS
        jr      nz, next_unit
        ret

; SYSGEN, or an earlier run, may have left one. Out: DE = the driver.
find_driver:
        ld      de, (DRIVE_TABLE + FIRST_HARD_DRIVE * DCT_SIZE + DCT_DRIVER)
        ld      hl, (HIGH_MEMORY)
        or      a
        sbc     hl, de
        jr      nc, install
        ld      hl, driver
        push    de
        ld      b, SIGNATURE_SIZE
        call    compare_bytes
        pop     de
        ret     z
install:
        ld      hl, driver
        ld      bc, driver_size
        jp      install_resident

; In: C = drive, DE = the driver.
mount:  call    DOS_GETDCT
        ld      (iy + DCT_JUMP), OPCODE_JP
        ld      (iy + DCT_DRIVER), e
        ld      (iy + DCT_DRIVER + 1), d
        ld      (iy + DCT_FLAGS), 1 << DCT_HARD_DISK | 1 << DCT_QUICK_START
        ld      a, c
        add     a, (1 << DCT_WHOLE_CYLINDERS) - FIRST_HARD_DRIVE
        ld      (iy + DCT_SELECT), a
        ld      (iy + DCT_DIRECTORY), DIRECTORY_CYLINDER
        ld      (iy + DCT_LAST_CYLINDER), 0
        call    count_heads
        call    z, read_size
        ret     z
        call    count_cylinders
        ld      (iy + DCT_JUMP), OPCODE_RET
        ret

; Sets the entry's heads and granules, and the directory's size. Out: Z, or NZ if there is no disk.
count_heads:
        ld      de, 0
        ld      b, e
next_head:
        call    DOS_VERSEC
        jr      nz, counted
        inc     b
        ld      a, e
        add     a, HARD_TRACK_SECTORS
        ld      e, a
        jr      nc, next_head
counted:
        dec     e                       ; the last head and sector
        ld      (iy + DCT_LAST_SECTOR), e
        ld      a, b
        add     a, a
        add     a, a
        add     a, ((HARD_GRANULES - 1) << DCT_GRANULES_SHIFT) - 1
        ld      (iy + DCT_GRANULES), a
        call    entry_sectors
        ld      (hl), MOST_ENTRY_SECTORS
        ld      a, b
        sub     1
        ret     c
        jr      nz, sized
        ld      (hl), HARD_TRACK_SECTORS - FIRST_ENTRY_SECTOR
sized:  xor     a
        ret

; Out: Z, with the entry's last cylinder set, if the disk is one that FORMAT made.
read_size:
        ld      de, DIRECTORY_CYLINDER << 8 | GAT_SECTOR
        ld      hl, SYSTEM_BUFFER
        call    DOS_RDSEC
        cp      ERROR_SYSTEM_RECORD
        ret     nz
        ld      a, (SYSTEM_BUFFER + GAT_VERSION)
        cp      OWN_VERSION
        ret     nz
        ld      hl, (SYSTEM_BUFFER + GAT_EXTRA_CYLINDERS)
        ld      a, h
        cp      HARD_GRANULES - 1       ; GAT_LAYOUT
        ret     nz
        ld      a, HARD_CYLINDERS - STANDARD_CYLINDERS
        cp      l
        ret     c
        ld      a, l
        add     a, STANDARD_CYLINDERS - 1
        ld      (iy + DCT_LAST_CYLINDER), a
        xor     a
        ret

; Sets the entry's last cylinder to the last that can be read and used.
count_cylinders:
        ld      de, 0
next_cylinder:
        ld      (iy + DCT_LAST_CYLINDER), d
        inc     d
        ld      a, d
        cp      HARD_CYLINDERS
        ret     z
        call    DOS_VERSEC
        jr      z, next_cylinder
        cp      ERROR_SYSTEM_RECORD
        jr      z, next_cylinder
        ret
