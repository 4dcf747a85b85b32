; The sectors of an open file.

        .include "system.inc"

; In these routines IX = FCB. They give Z, or NZ and an error, and alter BC, DE and HL.

; Reads the next sector, unless the file has ended.
        public  read_sector
        call    leave_sector
        call    z, compare_with_end
        ret     nz

; Reads sector FCB_NRN.
        public  fill_buffer
        call    flush
        call    z, locate_to_read
read_located:
        call    z, DOS_RDSEC
        jr      z, buffer_filled
        cp      ERROR_SYSTEM_RECORD
        ret     nz
buffer_filled:
        res     FCB_STALE, (ix + FCB_FLAGS)
        call    next_sector
        inc     hl
        call    set_next_sector
        xor     a
        ret

; Makes the buffer hold the present place, for writing.
        public  prepare_buffer
        call    holds_place
        ret     z
        call    flush
        call    z, locate_next_to_write
        jr      read_located

; Writes the buffer as the next sector.
        public  write_sector
        ld      (ix + FCB_OFFSET), 0
        call    leave_sector
        call    z, locate_next_to_write
        call    z, write_located
        ret     nz
        call    buffer_filled
        call    move_end
        jr      sector_written

; DOS_RWRIT.
        public  write_again
        call    enter_file
        jr      rewrite

leave_sector:
        res     FCB_BYTE_MODE, (ix + FCB_FLAGS)

; Writes the buffer back, if it has changed.
        public  flush
        xor     a
        bit     FCB_DIRTY, (ix + FCB_FLAGS)
        ret     z
rewrite:
        call    last_sector
        call    z, locate_to_write
        call    z, write_located
        ret     nz
        res     FCB_DIRTY, (ix + FCB_FLAGS)
sector_written:
        xor     a
        bit     FCB_UPDATE_END, (ix + FCB_FLAGS)
        ret     z
        request REQUEST_STORE_END

; Out: HL = the sector last transferred.
        public  last_sector
        call    next_sector
        ld      a, h
        or      l
        jp      z, past_end
        dec     hl
        xor     a
        ret

; Writes the sector that has been located. One of DIR/SYS keeps its mark.
write_located:
        set     FCB_WRITTEN, (ix + FCB_TYPE)
        ld      a, (ix + FCB_DEC)
        dec     a                       ; DIRECTORY_DEC
        jp      z, DOS_WRSYS
        call    DOS_WRSEC
        ret     nz
        ld      a, (verifying)
        or      a
        ret     z
        jp      DOS_VERSEC

; After a write: FCB_ERN becomes FCB_NRN, unless that would shorten a file that must keep its end.
; Out: carry if it did.
        public  move_end
        bit     FCB_KEEP_END, (ix + FCB_FLAGS)
        jr      z, set_end
        call    compare_with_end
        ret     z
set_end:
        call    next_sector
        ld      (ix + FCB_ERN), l
        ld      (ix + FCB_ERN + 1), h
        scf
        ret
