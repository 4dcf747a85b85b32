; SYS3: closing files, and the file services that are too seldom used to stay in memory.

        .include "system.inc"

FIRST_YEAR      = 80
YEAR_BITS       = 7

        overlay
        cp      REQUEST_FNAME
        jp      z, name_file
        cp      REQUEST_STORE_END
        jr      z, store_end
        cp      REQUEST_WEOF
        jr      z, write_end
        cp      REQUEST_RREAD
        jr      z, read_again
        cp      REQUEST_SEEKSC
        jr      z, seek_next_sector
        cp      REQUEST_LOAD_CLOSE
        ret     z

        ld      a, (de)
        cp      TYPE_ROUTED
        jp      z, name_device
        call    enter_file
        push    de
        call    flush
        call    z, read_first_entry
        call    z, update_entry
        pop     de
        jp      z, name_file

; An FCB that has lost its file must not write any more. The error number has FCB_OPEN clear.
        cp      ERROR_NO_FILE
        jr      nz, failed
        ld      (de), a
failed: or      a
        ret

; DOS_RREAD. Nothing changes if the buffer is already waiting to be read.
read_again:
        call    enter_file
        call    flush
        ret     nz
        bit     FCB_STALE, (ix + FCB_FLAGS)
        call    z, last_sector
        call    z, set_next_sector
        set     FCB_STALE, (ix + FCB_FLAGS)
        xor     a
        ret

; DOS_SEEKSC.
seek_next_sector:
        call    enter_file
        call    compare_with_end
        call    z, locate_to_read
        jp      z, DOS_SEEK
        ret

; DOS_WEOF.
write_end:
        call    enter_file
        call    flush
        ret     nz

; In: IX = FCB.
store_end:
        call    check_writing
        call    z, read_first_entry
        ret     nz
        call    copy_sector_count
        jp      DOS_DIRWR

; In: HL = the entry. Out: DE = FCB_ERN; NZ if the entry held another.
copy_sector_count:
        push    hl
        ld      de, DIR_ERN
        add     hl, de
        ld      e, (ix + FCB_ERN)
        ld      d, (ix + FCB_ERN + 1)
        ld      a, (hl)
        ld      (hl), e
        inc     l
        cp      e
        ld      a, (hl)
        ld      (hl), d
        pop     hl
        ret     nz
        cp      d
        ret

; A program may change a file by no more than setting the end in its FCB.
; In: B, C, HL as from read_first_entry. Out: Z, or NZ and an error. Keeps BC.
update_entry:
        ld      a, (ix + FCB_FLAGS)
        and     LEVEL_MASK
        cp      LEVEL_WRITE + 1
        jr      nc, unchanged
        push    hl
        .rept   DIR_EOF
        inc     l
        .endr
        ld      a, (ix + FCB_EOF)
        cp      (hl)
        ld      (hl), a
        pop     hl
        jr      z, same_last_byte
        set     FCB_WRITTEN, (ix + FCB_TYPE)
same_last_byte:
        call    copy_sector_count
        jr      nz, changed
        bit     FCB_WRITTEN, (ix + FCB_TYPE)
        jr      nz, changed
unchanged:
        xor     a
        ret

changed:
        push    bc
        push    hl
        inc     l
        call    stamp
        call    granules_to_keep
        pop     hl
        call    release_granules
        pop     bc
        ret

; Marks an entry as modified today. In: HL = its DIR_FLAGS. Alters A.
stamp:  push    bc
        ld      a, (YEAR)
        ld      c, a
        ld      a, (MONTH)
        and     DIR_MONTH_MASK
        ld      b, a
        jr      z, dated
        ld      a, c
        sub     FIRST_YEAR
        cp      YEAR_BITS + 1
        jr      c, year_fits
        set     DIR_OTHER_YEAR, b
year_fits:
        ld      a, (DAY)
        rlca
        rlca
        rlca
        xor     c
        and     ~YEAR_BITS & 0xFF
        xor     c
dated:  inc     l
        ld      (hl), a
        dec     l
        ld      a, (hl)
        and     1 << DIR_PREALLOCATED
        or      1 << DIR_MODIFIED
        or      b
        ld      (hl), a
        pop     bc
        ret

; In: HL = DIR_FLAGS, C = drive, DE = sectors in the file. Out: DE. Alters A, HL.
granules_to_keep:
        bit     DIR_PREALLOCATED, (hl)
        ld      hl, 0xFFFF
        ex      de, hl
        ret     nz
        call    granule_sectors
        call    DOS_DIVIDE
        ex      de, hl
        or      a
        ret     z
        inc     de
        ret
