; SYS11: working out the layout of a floppy disk that is not the standard one.
;
; The tracks show the density and the sides, and the boot sector names the directory's lump. How
; large a lump is, no disk says: each size is tried until the directory turns up where it should.

        .include "system.inc"

SAMPLE_CYLINDERS = 3                    ; those after cylinder 0 that may stand for the disk
BOOT_OPCODE     = 0xFE                  ; comes before BOOT_DIRECTORY

; In these routines C = drive and IY = its entry.

; REQUEST_LAYOUT. Out: Z with the entry set, or NZ and an error. Alters DE, HL.
        overlay
        ld      a, (iy + DCT_DRIVER + 1)
        cp      DOS_DISK_DRIVER >> 8
        ld      a, ERROR_GAT_READ
        ret     nz
        push    bc
        ld      a, BRIEF_RETRIES
        ld      (disk_retries), a
        call    work_out_layout
        pop     bc
        push    af
        call    nz, set_standard_layout
        ld      a, DISK_RETRIES
        ld      (disk_retries), a
        pop     af
        ret

work_out_layout:
        call    set_standard_layout
        call    restore_head
        call    read_boot_sector
        ret     nz
        call    survey_tracks
        ret     nz
        call    try_layouts
        jp      z, settle_layout
        ld      a, (doubted)
        or      a
        jr      z, no_directory
        set     DCT_DOUBTFUL, (iy + DCT_FLAGS)
        call    try_layouts
        jp      z, settle_layout
no_directory:
        ld      a, (iy + DCT_SELECT)
        and     (1 << DCT_SECOND_SIDE) - 1
        ld      a, ERROR_WRONG_DRIVE    ; it has no second side
        jr      z, refuse
unreadable:
        ld      a, ERROR_GAT_READ
refuse: or      a
        ret

; A disk with nothing to be seen on it may be one of double density, if there is no doubler.
no_sectors:
        call    find_doubler
        jr      nz, unreadable
        ld      a, ERROR_NO_DOUBLER
        jr      refuse

; Out: Z, with boot_start and first_density set; or NZ and an error.
read_boot_sector:
        call    find_density
        jr      nz, no_sectors
        ld      a, (iy + DCT_FLAGS)
        ld      (first_density), a
        ld      de, 0
        call    read_any_sector
        jr      nz, unreadable
        ld      hl, (SYSTEM_BUFFER + BOOT_DIRECTORY - 1)
        ld      (boot_start), hl
        ret

; Reads sector D, E into SYSTEM_BUFFER. Out: Z if it is there, whatever its mark and its CRC.
        public  read_any_sector
        ld      hl, SYSTEM_BUFFER
        call    DOS_RDSEC
        ret     z
        cp      ERROR_READ_PARITY
        ret     z
        cp      ERROR_SYSTEM_RECORD
        ret

; Out: Z, with the density and the sectors of a track in the entry, and `sides` set; or NZ and an
; error.
survey_tracks:
        ld      de, 0
next_sample:
        inc     d
        ld      a, d
        cp      SAMPLE_CYLINDERS + 1
        jr      z, no_sectors
        call    DOS_SEEK
        call    DOS_TSTBSY
        call    find_density
        jr      nz, next_sample
        call    count_sides
        call    read_any_sector
        jr      z, size_track
        inc     d                       ; one bad sector must not cost the disk
        call    read_any_sector
        jr      nz, unreadable
size_track:
        bit     DCT_DOUBLE_DENSITY, (iy + DCT_FLAGS)
        ret     z
        ld      (iy + DCT_LAST_SECTOR), DOUBLE_TRACK_SECTORS - 1
        xor     a
        ret

; Sets `sides` to 2 if the track under the head has another of the same density behind it. Drive 3
; cannot tell, since its select line is the side line. Alters A, B, HL.
count_sides:
        ld      hl, sides
        ld      (hl), 1
        bit     DCT_SECOND_SIDE, (iy + DCT_SELECT)
        ret     nz
        set     DCT_SECOND_SIDE, (iy + DCT_SELECT)
        ld      b, (iy + DCT_FLAGS)
        call    find_density
        res     DCT_SECOND_SIDE, (iy + DCT_SELECT)
        ld      a, (iy + DCT_FLAGS)
        ld      (iy + DCT_FLAGS), b
        ret     nz
        cp      b
        ret     nz
        ld      hl, sides
        inc     (hl)
        ret

; Out: Z once the entry holds a layout that suits the disk.
try_layouts:
        ld      a, GAT_CYLINDERS
        ld      (cylinder_limit), a
        set     DCT_MAPPED, (iy + DCT_SELECT)

; A lump is a cylinder to TRSDOS, VTOS, LDOS and DOSPLUS, whatever the density of cylinder 0.
        res     DCT_SKIP_FIRST, (iy + DCT_SELECT)
        ld      a, (boot_start + 1)
        and     0x7F                    ; DOSPLUS has a use for bit 7
        ld      (iy + DCT_DIRECTORY), a
        ld      hl, TWO_SIDED_GRANULES << 8 | STANDARD_GRANULES
        bit     DCT_DOUBLE_DENSITY, (iy + DCT_FLAGS)
        jr      z, try_cylinders
        ld      hl, TWO_SIDED_DOUBLE_GRANULES << 8 | DOUBLE_GRANULES
try_cylinders:
        xor     a
        ld      (lumps_run_on), a
        call    try_each_side_count
        ret     z

; To NEWDOS/80, G-DOS and MULTIDOS it is some granules of five sectors, which run on from track to
; track and leave out a cylinder 0 of the other density.
        ld      hl, (boot_start)
        ld      a, l
        cp      BOOT_OPCODE
        ret     nz
        ld      (lumps_run_on), a
        ld      (iy + DCT_DIRECTORY), h
        ld      a, (first_density)
        xor     (iy + DCT_FLAGS)
        and     1 << DCT_DOUBLE_DENSITY
        jr      z, try_lumps
        set     DCT_SKIP_FIRST, (iy + DCT_SELECT)
try_lumps:
        ld      l, STANDARD_GRANULES
next_size:
        ld      h, l
        push    hl
        call    try_each_side_count
        pop     hl
        ret     z
        ld      a, l
        add     a, 1 << DCT_GRANULES_SHIFT
        ld      l, a
        jr      nc, next_size
        ret

; In: L = DCT_GRANULES for one side, H = that for two. Out: Z if either suits the disk.
try_each_side_count:
        call    select_first_side
        res     DCT_TWO_HEADS, (iy + DCT_LAST_SECTOR)
        ld      (iy + DCT_GRANULES), l
        push    hl
        call    try_layout
        pop     hl
        ret     z
        ld      a, (sides)
        cp      2
        ret     nz
        set     DCT_TWO_HEADS, (iy + DCT_LAST_SECTOR)
        ld      (iy + DCT_GRANULES), h
        jp      try_layout

        .bss
boot_start:                             ; BOOT_OPCODE and BOOT_DIRECTORY
        .space  2
first_density:                          ; DCT_FLAGS for cylinder 0
        .space  1
sides:  .space  1
