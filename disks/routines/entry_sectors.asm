; The size of a directory.

        .include "dos.inc"

; In: C = a drive that has been checked. Out: A = the sectors that hold its directory entries,
; HL = where that is noted.
        public  entry_sectors
        ld      a, c
        add     a, ENTRY_SECTORS & 0xFF
        ld      l, a
        ld      h, ENTRY_SECTORS >> 8
        ld      a, (hl)
        ret
