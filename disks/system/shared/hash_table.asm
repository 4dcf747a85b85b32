; Reading and changing the hash index table, in SYSTEM_BUFFER.

        .include "system.inc"

; In these routines C = drive. They give Z, or NZ and an error, and leave H at the buffer.

        public  read_hash_table
        push    de
        ld      e, HIT_SECTOR
        call    read_into_buffer
        pop     de
        ld      a, ERROR_HIT_READ
        ret

; Reads sector E of the directory. Alters D.
        public  read_into_buffer
        ld      hl, SYSTEM_BUFFER
        call    DOS_DIRCYL
        jp      DOS_RDSSEC

; In: B = DEC, E = the hash, or 0 to free the slot.
        public  store_hash
        call    read_hash_table
        ret     nz
        ld      l, b
        ld      (hl), e
        push    de
        ld      e, HIT_SECTOR
        call    DOS_DIRCYL
        jp      write_directory_sector
