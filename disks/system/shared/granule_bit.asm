; Finding a granule in the allocation table, which is in OVERLAY_BUFFER.

        .include "system.inc"

; In: C = drive, D = a cylinder, E = how many granules from its start.
; Out: D, E = the granule's own cylinder and number; carry if no ordinary file may have it; else
; HL = its byte in the table and A = its bit.
        public  granule_bit
        call    cylinder_granules
        ld      l, a
        ld      a, e
        jr      reduce
next_cylinder:
        inc     d
reduce: ld      e, a
        sub     l
        jr      nc, next_cylinder
        ld      a, d
        or      e
        scf
        ret     z                       ; the boot sector's
        ld      a, DCT_DIRECTORY
        call    DOS_DCTBYT
        cp      d
        scf
        ret     z
        ld      a, DCT_LAST_CYLINDER
        call    DOS_DCTBYT
        cp      d
        ret     c
        ld      l, e
        inc     l
        ld      a, 0x80
shift:  rlca
        dec     l
        jr      nz, shift
        ld      h, OVERLAY_BUFFER >> 8
        ld      l, d
        or      a
        ret
