; Reading and writing the sectors of a directory.

        .include "system.inc"

        based   DOS_DIRRD
        pin     DOS_DIRRD
        push    de
        call    locate_entry
        push    hl
        ld      l, 0
        call    DOS_RDSSEC
        pop     hl
        pop     de
        ld      a, ERROR_DIRECTORY_READ
        ret

        pin     DOS_DIRWR
        push    de
        call    locate_entry
        ld      l, 0
        call    DOS_WRSYS
        call    z, DOS_VERSEC
        pop     de
        xor     ERROR_SYSTEM_RECORD
        ret     z
        xor     ERROR_SYSTEM_RECORD
        cp      ERROR_WRITE_PROTECTED
        jr      z, failed
        ld      a, ERROR_DIRECTORY_WRITE
failed: or      a
        ret

; Out: Z if the sector was read and has the directory mark; else NZ, and A = 0 if it was read.
read_marked:
        call    DOS_RDSEC
        cp      ERROR_SYSTEM_RECORD
        ret

; A sector that is unmarked or absent may mean that this disk has its directory elsewhere.
        pin     DOS_RDSSEC
        call    read_marked
        ret     z
        or      a
        jr      z, ask_boot_sector
        cp      ERROR_READ_NOT_FOUND
        ret     nz
ask_boot_sector:
        call    find_directory
        ret     nz
        call    read_marked
        ret     z
        or      a
        ret     nz
        or      ERROR_DIRECTORY_READ
        ret

; Out: A = bits 5-7 of A.
        public  top_three_bits
        rlca
        rlca
        rlca
        and     7
        ret

        pin     DOS_DIRCYL
        ld      a, DCT_DIRECTORY
        call    DOS_DCTBYT
        ld      d, a
        ret

        .section .more, "x"

; In: B = DEC, C = drive. Out: D, E = its sector; HL = its place in SYSTEM_BUFFER. Alters A.
locate_entry:
        ld      a, b
        and     DEC_SECTOR_MASK
        ld      e, a
        ld      a, b
        sub     e
        ld      l, a
        .rept   FIRST_ENTRY_SECTOR
        inc     e
        .endr
        ld      h, SYSTEM_BUFFER >> 8
        jp      DOS_DIRCYL

; Takes the directory cylinder from the boot sector. In: C = drive, HL = buffer.
; Out: Z and D = the cylinder, or NZ and an error.
find_directory:
        push    de
        ld      de, 0
        call    DOS_RDSEC
        pop     de
        ret     nz
        push    hl
        inc     hl
        inc     hl                      ; BOOT_DIRECTORY
        ld      d, (hl)
        res     7, d
        ld      a, DCT_DIRECTORY
        call    drive_field
        ld      (hl), d
        pop     hl
        xor     a
        ret
