; Searching the hash index table, in the order in which DIR lists files.

        .include "system.inc"

; Finds the first entry with a given hash, or the next one after B. A hash of 0 finds the slots
; that are free for a user's file.
; In: C = drive, E = hash. Out: Z, B = DEC and HL = the entry; or NZ and ERROR_NO_FILE or worse.
        public  find_first_slot
        ld      b, 0
        jr      read_index

        public  find_next_slot
        call    next_dec
        jr      z, no_more
read_index:
        call    read_hash_table
        ret     nz
try:    ld      l, b
        ld      a, (hl)
        cp      e
        jr      nz, pass
        or      a
        jp      nz, DOS_DIRRD
        ld      a, b
        and     ~DEC_OFFSET_STEP & 0xFF
        cp      RESERVED_SECTORS
        jp      nc, DOS_DIRRD
pass:   call    next_dec
        jr      nz, try
no_more:
        ld      a, ERROR_NO_FILE
        or      a
        ret

; Finds a free entry and blanks it in the buffer. One that is in use is passed over, whatever the
; table says. In: C = drive. Out: as find_first_slot, but with ERROR_DIRECTORY_FULL. Alters E.
        public  find_free_entry
        ld      e, 0
        call    find_first_slot
examine:
        jr      nz, none
        bit     DIR_IN_USE, (hl)
        jr      z, blank
        call    find_next_slot
        jr      examine
none:   cp      ERROR_NO_FILE
        ret     nz
        or      ERROR_DIRECTORY_FULL    ; which has all the bits of ERROR_NO_FILE
        ret

blank:  push    hl
clear:  ld      a, l
        and     DIR_ENTRY_SIZE - 1
        cp      DIR_EXTENTS
        ccf
        sbc     a, a                    ; 0, or EXTENT_END
        ld      (hl), a
        inc     l
        ld      a, l
        and     DIR_ENTRY_SIZE - 1
        jr      nz, clear
        pop     hl
        ret
