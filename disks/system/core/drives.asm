; The drive code table, and the calls that go through it to a driver.

        .include "system.inc"

        .macro  function address, number
        pin     \address
        ld      a, \number
        jr      call_disk_driver
        .endm

        based   DRIVE_TABLE
        pin     DRIVE_TABLE
        drive   OPCODE_JP, 0x80 | DCT_STEP_MASK, 1
        other_drives

        pin     DOS_RESELECT
        ld      a, (CURRENT_DRIVE)
        ld      c, a
        function DOS_SELECT, DISK_SELECT
        function DOS_TSTBSY, DISK_WAIT
        function DOS_SEEK, DISK_SEEK
        function DOS_WRSEC, DISK_WRITE
        function DOS_WRSYS, DISK_WRITE_SYSTEM
        function DOS_WRTRK, DISK_FORMAT
        function DOS_VERSEC, DISK_VERIFY
        function DOS_RDSEC, DISK_READ

; In: C = drive, A = offset. Out: HL = that byte of the drive's entry. Alters A.
        public  drive_field
        ld      h, a
        ld      a, c
        and     DRIVES - 1
        ld      l, a
        add     a, a
        add     a, a
        add     a, l
        add     a, a
        add     a, h
        ld      l, a
        ld      h, DRIVE_TABLE >> 8
        ret

; A disabled drive's entry just returns.
enter_driver:
        ld      a, ERROR_DRIVE_NUMBER
        or      a
        jp      (iy)

        pin     DOS_GETDCT
        push    hl
        xor     a
        call    drive_field
        ex      (sp), hl
        jr      to_iy

        pin     DOS_DCTBYT
        push    hl
        call    drive_field
        ld      a, (hl)
        pop     hl
        ret

to_iy:  pop     iy
        ret

; In: A = function, C = drive.
call_disk_driver:
        push    iy
        push    bc
        ld      b, a
        ld      a, c
        and     DRIVES - 1
        ld      (CURRENT_DRIVE), a
        call    DOS_GETDCT
        call    enter_driver
        pop     bc
        jr      to_iy
