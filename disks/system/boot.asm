; BOOT/SYS: the boot sector, which loads SYS0, and the configuration sector.

        .include "system.inc"

SYS0_SECTOR     = FIRST_ENTRY_SECTOR + 2 ; SYS0 is the first entry there
ATTEMPTS        = 5

        origin  SYSTEM_BUFFER
        program
        nop
        cp      DIRECTORY_CYLINDER      ; its operand is BOOT_DIRECTORY
        di
        ld      sp, SYSTEM_STACK
        call    clear_screen
        ld      a, (start + BOOT_DIRECTORY)
        ld      d, a
        ld      e, SYS0_SECTOR
        call    read_sector
        ld      a, (OVERLAY_BUFFER + DIR_ATTRIBUTES)
        and     ENTRY_IN_USE
        ld      hl, no_system
        jr      z, stop
        ld      de, (OVERLAY_BUFFER + DIR_EXTENTS)
        ld      a, d
        ld      d, e
        ld      e, 0
        and     ~EXTENT_COUNT_MASK & 0xFF
        jr      z, load
        ld      e, GRANULE_SECTORS
load:   ld      bc, OVERLAY_BUFFER + 0xFF
        exx                             ; the place on the disk stays in the other registers

; SYS0 holds only data records and its entry record.
next_record:
        call    next_byte
        ld      c, a
        call    next_byte
        sub     2
        ld      b, a
        call    next_byte
        ld      l, a
        call    next_byte
        ld      h, a
        dec     c
        jr      z, store
        dec     c
        jr      nz, disk_error
        jp      (hl)
store:  call    next_byte
        ld      (hl), a
        inc     hl
        djnz    store
        jr      next_record

; Out: A = the next byte of SYS0.
next_byte:
        exx
        inc     c
        call    z, read_sector
        ld      a, (bc)
        exx
        ret

; Reads cylinder D, sector E, and moves DE on. Out: BC = OVERLAY_BUFFER. Alters A, HL.
read_sector:
        ld      b, ATTEMPTS
attempt:
        push    bc
        ld      a, 1
        ld      (DRIVE_SELECT), a
        ld      (FDC_SECTOR), de
        ld      a, FDC_SEEK | DCT_STEP_MASK
        call    transfer
        ld      a, FDC_READ
        call    transfer
        ld      a, (hl)
        pop     bc
        and     1 << FDC_NOT_READY | 1 << FDC_NOT_FOUND | 1 << FDC_BAD_CRC | 1 << FDC_LOST_DATA
        jr      z, advance
        djnz    attempt
disk_error:
        ld      hl, bad_disk
stop:   ld      a, (hl)
        inc     hl
        call    ROM_DISPLAY
        cp      CR
        jr      nz, stop
        call    ROM_WAIT_KEY
        halt
advance:
        ld      bc, OVERLAY_BUFFER
        inc     e
        ld      a, e
        sub     TRACK_SECTORS
        ret     nz
        ld      e, a
        inc     d
        ret

; Carries out controller command A, storing any data. Out: HL = FDC_STATUS. Alters A, BC.
transfer:
        ld      hl, FDC_COMMAND
        ld      (hl), a
        ld      b, 8
settle: djnz    settle
        ld      bc, OVERLAY_BUFFER
poll:   ld      a, (hl)
        rrca
        ret     nc
        rrca
        jr      nc, poll
        ld      a, (FDC_DATA)
        ld      (bc), a
        inc     c
        jr      poll

clear_screen:
        ld      a, CURSOR_HOME
        call    ROM_DISPLAY
        ld      a, ERASE_SCREEN
        jp      ROM_DISPLAY

no_system:
        text_line "NO SYSTEM"
bad_disk:
        text_line "DISK ERROR"

        .org    CONFIG_SECTOR * SECTOR_SIZE + CONFIG_FLAG
        .byte   OPCODE_RET
        .org    CONFIG_SECTOR * SECTOR_SIZE + CONFIG_DRIVES
        other_drives
