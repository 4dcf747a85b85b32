; Choosing the drives that DIR and FREE report on, and their geometry.

        .include "dos.inc"

EVERY_DRIVE = 0xFF
GRANULE_SIZE_MASK = 0x1F                ; of DCT_GRANULES
MOST_ENTRY_SECTORS = DEC_SECTOR_MASK + 1

; Notes a drive given as ":d" or "d", if one is. In: HL = text. Out: HL past it. Alters A.
        public  choose_drive
        call    skip_spaces
        cp      ':'
        jr      nz, bare_digit
        inc     hl
        call    bare_digit
        ret     c
bad_drive:
        ld      a, ERROR_DRIVE_NUMBER
        jp      fail_error

; Out: carry if a digit was there.
bare_digit:
        ld      a, (hl)
        sub     '0'
        cp      10
        ret     nc
        cp      DRIVES
        jr      nc, bad_drive
        ld      (chosen), a
        inc     hl
        ret

; Calls the routine at HL for the chosen drive, or else for each that is ready, with C = the drive,
; IY = its table entry. The routine keeps C.
        public  for_each_drive
        ld      a, (chosen)
        cp      EVERY_DRIVE
        jr      z, every_drive
        ld      c, a
        call    DOS_CKDRV
        jr      nz, bad_drive
visit:  call    DOS_GETDCT
        jp      (hl)

every_drive:
        ld      c, 0
next_drive:
        push    hl
        call    DOS_CKDRV
        call    z, visit
        pop     hl
        inc     c
        ld      a, c
        cp      DRIVES
        jr      c, next_drive
        ret

; In: IY = a drive's entry. Out: A = the sectors in a granule.
granule_sectors:
        ld      a, (iy + DCT_GRANULES)
        and     GRANULE_SIZE_MASK
        inc     a
        ret

; In: HL = granules, IY = the drive's entry. Out: HL = sectors. Alters A, DE.
        public  granules_to_sectors
        call    granule_sectors

; Out: HL = HL x A. Alters A, DE.
        public  multiply
        call    DOS_MULT
        ld      h, l
        ld      l, a
        ret

; In: IY = a drive's entry. Out: HL = the sectors on a cylinder. Alters A, DE.
        public  cylinder_sectors
        ld      a, (iy + DCT_GRANULES)
        and     ~GRANULE_SIZE_MASK & 0xFF
        rlca
        rlca
        rlca
        inc     a
        ld      l, a
        ld      h, 0
        bit     DCT_TWO_SIDES, (iy + DCT_SELECT)
        jr      z, granules_to_sectors
        add     hl, hl
        jr      granules_to_sectors

; In: IY = a drive's entry. Out: A = the sectors that hold directory entries. Alters DE, HL.
        public  entry_sectors
        call    cylinder_sectors
        ld      de, -MOST_ENTRY_SECTORS
        add     hl, de
        ld      a, MOST_ENTRY_SECTORS
        ret     c
        add     a, l
        sub     FIRST_ENTRY_SECTOR
        ret

chosen: .byte   EVERY_DRIVE

        .bss
        public  gat
        .space  SECTOR_SIZE
        public  hit
        .space  SECTOR_SIZE
