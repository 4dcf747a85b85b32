; Where a GAT's tables end, which is all that some disks record of their size.

        .include "system.inc"

; In: the GAT is in SYSTEM_BUFFER. Out: HL = the last byte of its allocation and lock-out tables
; that is not FFH, or else the first byte. Alters A.
        public  find_tables_end
        ld      hl, SYSTEM_BUFFER + GAT_TABLES_END

; The same below HL. Out: Z if it comes to the first byte.
        public  find_free_below
        dec     l
        ret     z
        ld      a, (hl)
        inc     a
        jr      z, find_free_below
        ret
