; Changing the hash index table.

        .include "system.inc"

; In: B = DEC, C = drive, E = the hash, or 0 to free the slot. Out: Z, or NZ and an error.
; Alters HL.
        public  store_hash
        ld      hl, SYSTEM_BUFFER
        call    read_hit
        ret     nz
        ld      l, b
        ld      (hl), e
        ld      l, 0
        jp      write_hit
