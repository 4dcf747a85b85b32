; Finding a granule in the allocation table, which is in OVERLAY_BUFFER.

        .include "system.inc"

; In: C = drive, D = a lump, E = how many granules from its start.
; Out: D, E = the granule's own lump and number; carry if no ordinary file may have it; else
; HL = its byte in the table and A = its bit.
        public  granule_bit
        call    lump_granules
        ld      l, a
        ld      a, e
        jr      reduce
next_lump:
        inc     d
reduce: ld      e, a
        sub     l
        jr      nc, next_lump
        ld      a, d
        or      e
        scf
        ret     z                       ; the boot sector's
        ld      a, DCT_DIRECTORY
        call    DOS_DCTBYT
        sub     d
        jr      nz, check_size
        ld      a, e
        cp      LEAST_DIRECTORY_GRANULES
        ret     c
check_size:
        ld      a, DCT_LAST_CYLINDER
        call    DOS_DCTBYT
        cp      d
        jr      nc, exists
        cp      GAT_CYLINDERS
        ret     c
        ld      a, GAT_TABLES_END - 1   ; a full disk of so many lumps does not show how many
        cp      d
        ret     c
exists: ld      l, e
        inc     l
        ld      a, 0x80
shift:  rlca
        dec     l
        jr      nz, shift
        ld      h, OVERLAY_BUFFER >> 8
        ld      l, d
        or      a
        ret
