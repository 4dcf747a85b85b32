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
        push    de
        push    bc
        ld      b, a
        ld      a, c
        and     DRIVES - 1
        ld      (CURRENT_DRIVE), a
        call    DOS_GETDCT
        ld      a, (iy + DCT_SELECT)
        add     a, a                    ; DCT_MAPPED to the carry, and DCT_SKIP_FIRST to the sign
        call    c, find_track
        call    enter_driver
        pop     bc
        pop     de
        jr      to_iy

; Lumps run on from track to track, through both sides of each cylinder.
; In: C = drive, IY = its entry, D = a lump, E = a sector from its start, and the sign as above.
; Out: D = the cylinder and E = the sector, with the side in the entry.
find_track:
        push    af
        push    hl
        push    de
        ld      h, d
        ld      l, 0
        call    lump_granules
        ld      e, a
        call    granule_sectors
        call    DOS_MULTEA
        call    DOS_MULT
        pop     de
        ld      d, a                    ; 0
        add     hl, de
        ld      a, (iy + DCT_LAST_SECTOR)
        and     DCT_SECTORS_MASK
        inc     a
        call    DOS_DIVIDE
        ld      e, a
        bit     DCT_TWO_HEADS, (iy + DCT_LAST_SECTOR)
        jr      z, side_chosen
        res     DCT_SECOND_SIDE, (iy + DCT_SELECT)
        srl     l
        jr      nc, side_chosen
        set     DCT_SECOND_SIDE, (iy + DCT_SELECT)
side_chosen:
        ld      d, l
        pop     hl
        pop     af
        ret     p
        inc     d
        ret
