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

; The same for sector D, E, with H at the buffer and the caller's DE on the stack.
        public  write_directory_sector
        ld      l, 0
        call    DOS_WRSYS
        call    z, DOS_VERSEC
        pop     de
        sub     ERROR_SYSTEM_RECORD
        ret     z
        cp      ERROR_WRITE_PROTECTED - ERROR_SYSTEM_RECORD
        ld      a, ERROR_DIRECTORY_WRITE
        ret     nz
        xor     ERROR_DIRECTORY_WRITE ^ ERROR_WRITE_PROTECTED
        ret

; In: HL = DCT_DIRECTORY, and the buffer's address is on the stack.
read_moved:
        ld      (hl), d
        pop     hl

; Out: Z if the sector was read and has the directory mark; else NZ and an error.
read_marked:
        call    DOS_RDSEC
        xor     ERROR_SYSTEM_RECORD
        ret     z
        xor     ERROR_SYSTEM_RECORD
        ret     nz
        or      ERROR_DIRECTORY_READ
        ret

; A sector that is unmarked or absent may mean that this disk has its directory elsewhere.
        pin     DOS_RDSSEC
        call    read_marked
        ret     z
        cp      ERROR_READ_NOT_FOUND
        jr      z, ask_boot_sector
        cp      ERROR_DIRECTORY_READ
        ret     nz
ask_boot_sector:
        push    de
        ld      de, 0
        call    DOS_RDSEC
        pop     de
        ret     nz
        push    hl
        inc     hl
        inc     hl                      ; BOOT_DIRECTORY
        ld      d, (hl)
        ld      a, DCT_DIRECTORY
        call    drive_field
        jr      read_moved

        pin     DOS_DIRCYL
        ld      a, DCT_DIRECTORY
        call    DOS_DCTBYT
        ld      d, a
        ret

        .section .gap1, "x"

; Out: A = bits 5-7 of A.
        public  top_three_bits
        rlca
        rlca
        rlca
        and     7
        ret

        .section .gap5, "x"

; In: B = DEC, C = drive. Out: D, E = its sector; HL = its place in SYSTEM_BUFFER. Alters A.
locate_entry:
        ld      a, b
        and     DEC_SECTOR_MASK
        ld      e, a
        xor     b
        ld      l, a
        .rept   FIRST_ENTRY_SECTOR
        inc     e
        .endr
        ld      h, SYSTEM_BUFFER >> 8
        jp      DOS_DIRCYL
