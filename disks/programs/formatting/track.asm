; Choosing, formatting and checking whole tracks. They are numbered through both sides of each
; cylinder.

        .include "dos.inc"
        .include "formatting.inc"

SINGLE_GAP      = 0xFF
DOUBLE_GAP      = 0x4E
SYNC            = 0x00
MARK_SYNC       = 0xF5                  ; three come before each mark in double density
ID_MARK         = 0xFE
DATA_MARK       = 0xFB
CRC             = 0xF7                  ; the controller writes two bytes for it
SIZE_CODE       = 1                     ; 256 bytes
FILLER          = 0xE5
LAST_GAP_SIZE   = 255                   ; about 100 bytes end the turn, if the drive's speed is true

; Offsets in the description of a density.
SECTORS         = 0
INTERLEAVE      = 1                     ; how far apart sectors lie, to give time for each
SKEW            = 2                     ; sectors that pass while the head steps to the next track
RUNS            = 3

; In these routines C = drive, IY = its entry, which must not be mapped, and D = cylinder.

; Sets the entry's side and density for track A. Out: D, IY. Alters A.
        public  choose_track
        ld      d, a
        call    DOS_GETDCT
        call    select_first_side
        ld      a, (sides)
        dec     a
        jr      z, side_chosen
        srl     d
        jr      nc, side_chosen
        set     DCT_SECOND_SIDE, (iy + DCT_SELECT)
side_chosen:
        res     DCT_DOUBLE_DENSITY, (iy + DCT_FLAGS)
        ld      a, d
        or      a
        ld      a, (density)
        jr      nz, set_density
        ld      a, (first_density)
set_density:
        or      (iy + DCT_FLAGS)
        ld      (iy + DCT_FLAGS), a
        ret

; Out: A = the sectors of the chosen track.
        public  track_sectors
        ld      a, TRACK_SECTORS
        bit     DCT_DOUBLE_DENSITY, (iy + DCT_FLAGS)
        ret     z
        ld      a, DOUBLE_TRACK_SECTORS
        ret

; Out: A = the side of the chosen track.
        public  chosen_side
        ld      a, (iy + DCT_SELECT)
        and     (2 << DCT_SECOND_SIDE) - 1
        cp      (1 << DCT_SECOND_SIDE) + 1
        sbc     a, a
        inc     a
        ret

; Gives up if it fails. Alters A, B, E, HL, IX.
        public  format_track
        call    DOS_SEEK
        push    de
        push    bc
        call    build_image
        pop     bc
        pop     de
        ld      e, 0                    ; a doubler takes some sector numbers for commands
        ld      hl, track_image
        call    DOS_WRTRK
        ret     z
        jp      give_up

; Checks B sectors from E on. The first comes last: it follows the one before it too closely to be
; caught in the same turn. Out: Z, or NZ and an error. Alters B.
        public  verify_sectors
        push    de
        dec     b
verify_next:
        inc     e
        call    verify_sector
        jr      nz, verified
        djnz    verify_next
verified:
        pop     de
        ret     nz
verify_sector:
        call    DOS_VERSEC
        ret     z
        cp      ERROR_SYSTEM_RECORD
        ret

; Gives up if the track has a flaw. Alters A, B, E.
        public  require_good_track
        call    track_sectors
        ld      b, a
        ld      e, 0
        call    verify_sectors
        ret     z
        jp      give_up

build_image:
        ld      e, d
        call    chosen_side
        ld      d, a
        ld      (id_place), de
        ld      ix, single_track
        bit     DCT_DOUBLE_DENSITY, (iy + DCT_FLAGS)
        jr      z, described
        ld      ix, double_track
described:
        push    ix
        pop     hl
        ld      de, RUNS
        add     hl, de
        ld      de, track_image
        call    lay_runs
        ld      a, (first_place)
        add     a, (ix + SECTORS)
        sub     (ix + SKEW)
        call    wrap_place
        ld      (first_place), a
        ld      b, (ix + SECTORS)
next_sector:
        push    bc
        push    af
        push    hl
        call    build_sector
        pop     hl
        pop     af
        pop     bc
        inc     a
        call    wrap_place
        djnz    next_sector
        dec     de
        ld      a, (de)
        ld      b, LAST_GAP_SIZE
        jr      fill

wrap_place:
        cp      (ix + SECTORS)
        ret     c
        sub     (ix + SECTORS)
        jr      wrap_place

; In: A = the place in an order such as 0, 5, 1, 6; HL = the runs; DE = the image, which advances.
build_sector:
        push    de
        ld      e, a
        ld      a, (ix + INTERLEAVE)
        call    DOS_DIVEA
        ld      c, a
        ld      b, e
        ld      e, (ix + SECTORS)
        ld      a, (ix + INTERLEAVE)
        call    DOS_DIVEA
        ld      e, b
        call    DOS_MULTEA
        add     a, c
        ld      (id_sector), a
        pop     de
        call    lay_runs
        push    hl
        ld      hl, id
        ld      bc, id_end - id
        ldir
        pop     hl
        call    lay_runs
        ld      a, FILLER               ; and B is 0
        call    fill

; Stores at DE the runs of equal bytes that HL lists, each a count and a value, up to a count of 0.
; Out: both advanced, B = 0.
lay_runs:
        ld      b, (hl)
        inc     hl
        inc     b
        dec     b
        ret     z
        ld      a, (hl)
        inc     hl
        call    fill
        jr      lay_runs

; Stores A at DE, B times.
fill:   ld      (de), a
        inc     de
        djnz    fill
        ret

        .macro  runs counts_and_values:vararg
        .byte   \counts_and_values, 0
        .endm

; The runs are those after the index hole; before an ID; before a sector's data; and after it.
single_track:
        .byte   TRACK_SECTORS, 2, 3
        runs    16, SINGLE_GAP
        runs    6, SYNC
        runs    11, SINGLE_GAP, 6, SYNC, 1, DATA_MARK
        runs    1, CRC, 12, SINGLE_GAP
double_track:
        .byte   DOUBLE_TRACK_SECTORS, 3, 6
        runs    32, DOUBLE_GAP
        runs    12, SYNC, 3, MARK_SYNC
        runs    22, DOUBLE_GAP, 12, SYNC, 3, MARK_SYNC, 1, DATA_MARK
        runs    1, CRC, 22, DOUBLE_GAP

id:     .byte   ID_MARK
id_place:                               ; the cylinder and the side
        .word   0
id_sector:
        .byte   0, SIZE_CODE, CRC
id_end:

first_place:                            ; where in the order the last track started
        .byte   3

; The disk that is being made.
        public  sides
        .word   1
        public  density                 ; 0 or DOUBLE
        .byte   0
        public  first_density           ; that of cylinder 0
        .byte   0
