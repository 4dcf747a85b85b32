; The size of a disk.

        .include "dos.inc"

; In: IY = a drive's entry. Out: HL = the cylinders that the disk's lumps reach. Alters A, DE.
        public  count_cylinders
        ld      a, (iy + DCT_LAST_CYLINDER)
        inc     a
        call    sectors_in_lumps
        dec     hl
        call    sector_cylinder
        inc     hl
        ret
