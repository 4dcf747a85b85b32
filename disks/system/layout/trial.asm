; Whether the layout in a drive's entry suits its disk, and how large that disk is.
;
; A layout that only nearly suits is passed over at first. If none does better, it is tried again
; with DCT_DOUBTFUL set, and the disk can then be read but not written.

        .include "system.inc"

DIRECTORY_ENTRY_SECTOR = FIRST_ENTRY_SECTOR + DIRECTORY_DEC ; it is the first entry there
SYSTEM_FILE     = ENTRY_IN_USE | 1 << DIR_SYSTEM
FIRST_WITH_LAYOUT = 0x40                ; the GAT versions whose size and sides can be trusted
USUAL_CYLINDERS = 84                    ; no common drive has more
USUAL_LONG_LUMPS = 144                  ; the commonest disk whose table overruns GAT_LOCKOUT

; In these routines C = drive and IY = its entry. They alter A, B, DE and HL.

; Out: Z if it suits, with the drive's ENTRY_SECTORS set.
        public  try_layout
        ld      e, GAT_SECTOR
        call    read_directory_sector
        call    z, check_table
        call    z, check_version
        call    z, check_second_side
        call    z, measure_directory
        ret     nz
        ld      a, MOST_ENTRY_SECTORS + FIRST_ENTRY_SECTOR
        ld      e, a
        cp      b
        jr      c, measured
        ld      e, b
measured:
        call    entry_sectors
        dec     e
        ld      (hl), e
        dec     (hl)
        call    read_directory_sector   ; its last
        ret     z
        sub     1
        ret     c                       ; it belongs to a file

; Out: Z if a layout in doubt will do.
doubt:  ld      hl, doubted
        inc     (hl)
        ld      a, (iy + DCT_FLAGS)
        cpl
        and     1 << DCT_DOUBTFUL
        ret

; Reads sector E of what would be the directory. Out: Z if it has the directory's mark, or a bad
; CRC; else NZ, and A = 0 if it was read.
read_directory_sector:
        ld      d, (iy + DCT_DIRECTORY)
        call    find_cylinder
        ld      hl, cylinder_limit
        cp      (hl)
        jr      nc, absent
        ld      b, a
        ld      hl, SYSTEM_BUFFER
        call    DOS_RDSEC
        cp      ERROR_SYSTEM_RECORD
        ret     z
        cp      ERROR_READ_PARITY
        ret     z
        cp      ERROR_READ_NOT_FOUND
        ret     nz
        ld      a, b
        cp      STANDARD_CYLINDERS
        jr      c, absent
        ld      (cylinder_limit), a     ; the disk ends here: searching further costs seconds
absent: or      ERROR_READ_NOT_FOUND
        ret

; Out: A = the cylinder of lump D, or FFH if that is too many. Alters HL.
find_cylinder:
        push    de
        ld      a, d
        call    lump_cylinder
        pop     de
        xor     a
        sub     h
        sbc     a, a
        or      l
        ret

; The bits of granules that a lump lacks are set, in both tables. A full disk shows its lump's size
; only in the second.
check_table:
        ld      a, (SYSTEM_BUFFER + GAT_LOCKOUT + 1)
        ld      hl, SYSTEM_BUFFER
        ld      b, STANDARD_CYLINDERS
gather: and     (hl)
        inc     l
        djnz    gather
        cpl
        ld      e, a                    ; a bit for each granule that is ever free
        call    lump_granules
        ld      b, a
        ld      a, e
shift:  srl     a
        djnz    shift
        ret     z
        bit     7, e                    ; no table of a smaller lump has this: it may be junk
        jr      nz, doubt
        or      a
        ret

; NEWDOS/80 has no other granule than five sectors, and LDOS notes the sides.
check_version:
        ld      a, (SYSTEM_BUFFER + GAT_VERSION)
        inc     a
        jp      p, not_newdos
        call    granule_sectors
        cp      GRANULE_SECTORS
        ret
not_newdos:
        call    describes_itself
        jr      nc, suits
        ld      a, (SYSTEM_BUFFER + GAT_LAYOUT)
        xor     (iy + DCT_LAST_SECTOR)
        and     LAYOUT_TWO_SIDES        ; DCT_TWO_HEADS is the same bit
        jp      nz, doubt
suits:  xor     a
        ret

; Out: carry if the GAT in the buffer is of a version that does. Alters A.
describes_itself:
        ld      a, (SYSTEM_BUFFER + GAT_VERSION)
        sub     FIRST_WITH_LAYOUT
        cp      FIRST_NEWDOS_VERSION - FIRST_WITH_LAYOUT
        ret

; A drive with one head shows the same side twice, and so does an image that was made with one.
check_second_side:
        bit     DCT_TWO_HEADS, (iy + DCT_LAST_SECTOR)
        ret     z
        call    sum_sector
        push    de
        ld      a, (iy + DCT_LAST_SECTOR)
        and     DCT_SECTORS_MASK
        inc     a
        ld      e, a
        call    read_directory_sector
        pop     de
        jr      nz, suits
        push    de
        call    sum_sector
        pop     hl
        or      a
        sbc     hl, de
        jr      nz, suits
        inc     l
        ret

; Out: DE = a checksum of the buffer.
sum_sector:
        ld      hl, SYSTEM_BUFFER
        ld      d, l
        ld      e, l
add_byte:
        ld      a, (hl)
        add     a, e
        ld      e, a
        add     a, d
        ld      d, a
        inc     l
        jr      nz, add_byte
        ret

; DIR/SYS names the lump that it starts, and the rest of that lump may belong to other files.
; Out: Z and B = the sectors of the directory.
measure_directory:
        ld      e, DIRECTORY_ENTRY_SECTOR
        call    read_directory_sector
        jr      nz, unnamed
        ld      a, (SYSTEM_BUFFER + DIR_ATTRIBUTES)
        and     SYSTEM_FILE | 1 << DIR_EXTENSION
        cp      SYSTEM_FILE
        jr      nz, unnamed
        ld      hl, (SYSTEM_BUFFER + DIR_EXTENTS)
        ld      a, l
        cp      d
        jr      nz, unnamed
        ld      a, h
        dec     a
        cp      EXTENT_COUNT_MASK       ; it must start the lump, and have two granules or more
        jr      nc, unnamed
        add     a, LEAST_DIRECTORY_GRANULES
        call    count_sectors
        xor     a
        ret
unnamed:
        ld      a, (lumps_run_on)
        or      a
        ret     nz
        call    lump_granules
        call    count_sectors
        jp      doubt

; In: A = granules. Out: B = their sectors.
count_sectors:
        ld      e, a
        call    granule_sectors
        call    DOS_MULTEA
        ld      b, a
        ret

; Completes the entry. Sectors are no longer mapped if each is where its numbers say. Out: Z.
        public  settle_layout
        ld      e, GAT_SECTOR
        call    read_directory_sector
        call    find_last_lump
        ld      (iy + DCT_LAST_CYLINDER), a
        ld      a, (lumps_run_on)
        or      a
        jr      nz, settled
        call    entry_sectors
        cp      (iy + DCT_LAST_SECTOR)
        jr      nc, settled
        bit     DCT_TWO_HEADS, (iy + DCT_LAST_SECTOR)
        jr      nz, settled
        res     DCT_MAPPED, (iy + DCT_SELECT)
settled:
        xor     a
        ret

; In: the GAT is in the buffer. Out: A.
find_last_lump:
        ld      a, (SYSTEM_BUFFER + GAT_EXTRA_CYLINDERS)
        ld      b, a
        cp      GAT_CYLINDERS - STANDARD_CYLINDERS + 1
        call    c, describes_itself
        ld      a, b
        jr      nc, ask_tables
        add     a, STANDARD_CYLINDERS - 1
        ret
ask_tables:
        call    find_tables_end
        push    hl
        call    overruns_lockout
        pop     hl
        ld      a, l
        ld      b, USUAL_LONG_LUMPS - 1
        jr      z, at_least
        ld      b, STANDARD_CYLINDERS - 1
        cp      GAT_LOCKOUT
        jr      c, at_least
        sub     GAT_LOCKOUT
        ret
at_least:
        cp      b
        ret     nc
        ld      a, b
        ret

; A disk of more than 96 lumps has no lock-out table. Either reading of a GAT may make sense, and
; then the disk itself is asked. In: HL = from find_tables_end. Out: Z if it has that many.
overruns_lockout:
        ld      a, l
        ld      b, GAT_LOCKOUT
        call    at_least
        ld      d, a
        ld      e, 0
        call    find_cylinder
        ld      b, a
        cp      GAT_CYLINDERS
        jr      nc, too_large
        ld      hl, SYSTEM_BUFFER
        ld      a, d
        sub     GAT_LOCKOUT
        ld      l, a
next_lump:
        inc     l
        ld      a, l
        cp      GAT_LOCKOUT
        jr      z, none_free
        ld      a, (hl)
        inc     a
        jr      z, next_lump
        xor     a                       ; a lump is free that a lock-out table would deny
        ret
none_free:
        ld      a, b
        cp      USUAL_CYLINDERS
        ld      d, GAT_LOCKOUT
        jp      c, read_any_sector
too_large:
        or      a
        ret

        public  doubted                 ; not 0 once a layout has nearly suited
        .byte   0

        .bss
        public  lumps_run_on            ; 0 while a lump is taken to be a cylinder
        .space  1
        public  cylinder_limit          ; the first that is known not to exist
        .space  1
