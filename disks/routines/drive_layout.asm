; The layout that a drive's entry describes.

        .include "dos.inc"

; Makes a floppy drive's entry that of a standard disk, as it is when the system starts.
; In: C = drive, IY = its entry. Alters A, HL.
        public  set_standard_layout
        ld      a, (iy + DCT_FLAGS)
        and     ~(1 << DCT_DOUBLE_DENSITY | 1 << DCT_DOUBTFUL) & 0xFF
        ld      (iy + DCT_FLAGS), a
        call    select_first_side
        res     DCT_MAPPED, (iy + DCT_SELECT)
        res     DCT_SKIP_FIRST, (iy + DCT_SELECT)
        ld      (iy + DCT_LAST_CYLINDER), STANDARD_CYLINDERS - 1
        ld      (iy + DCT_LAST_SECTOR), TRACK_SECTORS - 1
        ld      (iy + DCT_GRANULES), STANDARD_GRANULES
        ld      (iy + DCT_DIRECTORY), DIRECTORY_CYLINDER
        call    drive_fingerprint
        ld      (hl), 0
        call    entry_sectors
        ld      (hl), TRACK_SECTORS - FIRST_ENTRY_SECTOR
        ret

; In: C = a floppy drive. Out: HL = its place in FINGERPRINTS. Alters A.
        public  drive_fingerprint
        ld      a, c
        add     a, FINGERPRINTS & 0xFF
        ld      l, a
        ld      h, FINGERPRINTS >> 8
        ret

; In: IY = a drive's entry. Alters A.
        public  select_first_side
        ld      a, (iy + DCT_SELECT)
        and     (1 << DCT_SECOND_SIDE) - 1
        ret     z                       ; that line selects the drive itself
        res     DCT_SECOND_SIDE, (iy + DCT_SELECT)
        ret
