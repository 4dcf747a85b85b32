; Turning lumps into cylinders.

        .include "dos.inc"

; In these routines IY = a drive's entry. They alter A and DE.

; Out: HL = the cylinder on which lump A starts.
        public  lump_cylinder
        call    sectors_in_lumps

; The same for sector HL.
        public  sector_cylinder
        ld      e, (iy + DCT_LAST_SECTOR)
        call    multiply_fields
        call    DOS_DIVIDE
        bit     DCT_SKIP_FIRST, (iy + DCT_SELECT)
        ret     z
        inc     hl
        ret

; Out: HL = the sectors in A lumps.
        public  sectors_in_lumps
        ld      h, a
        ld      l, 0
        ld      e, (iy + DCT_GRANULES)
        call    multiply_fields
        jp      DOS_MULT

; In: E = two counts, each less 1, in bits 0-4 and 5-7. Out: A = their product.
multiply_fields:
        ld      a, DCT_SECTORS_MASK + 1
        call    DOS_DIVEA
        inc     a
        inc     e
        jp      DOS_MULTEA
