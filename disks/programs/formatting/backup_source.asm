; What BACKUP learns of its source: its tracks, and which of their sectors are in use.

        .include "dos.inc"
        .include "formatting.inc"

NO_FLAWS        = 0xFC                  ; a standard cylinder in the lock-out table
ALL_LOCKED_OUT  = 0xFF

; Reads the GAT into `gat`, checks the rest of the directory and notes the layout. The drive's entry
; is then made standard, so that whole tracks can be read. In: C = drive. Alters A, B, DE, HL, IY.
        public  survey_source
        call    require_floppy
        call    check_disk
        ld      hl, gat
        call    z, read_gat
        jp      nz, give_up
        call    check_directory
        call    note_layout
        call    count_known_cylinders
        push    af
        call    set_standard_layout
        pop     af
        ld      d, a
        ld      a, (has_lockout)
        or      a
        call    z, count_formatted_cylinders
        ld      e, d
        ld      a, (sides)
        call    DOS_MULTEA
        ld      (tracks), a
        call    restore_head
        call    find_density
        ld      a, (iy + DCT_FLAGS)
        and     DOUBLE
        ld      (first_density), a
        ret

check_directory:
        call    entry_sectors
        inc     a
        ld      b, a
        call    DOS_DIRCYL
        ld      e, GAT_SECTOR
        ld      hl, SYSTEM_BUFFER
next_sector:
        inc     e
        call    DOS_RDSSEC
        ld      a, ERROR_DIRECTORY_READ
        jp      nz, give_up
        djnz    next_sector
        ret

note_layout:
        ld      a, (iy + DCT_FLAGS)
        and     DOUBLE
        ld      (density), a
        ld      a, 1
        bit     DCT_TWO_HEADS, (iy + DCT_LAST_SECTOR)
        jr      z, sides_known
        inc     a
sides_known:
        ld      (sides), a
        bit     DCT_SKIP_FIRST, (iy + DCT_SELECT)
        jr      nz, start_known
        xor     a
start_known:
        ld      (first_counted), a
        ld      e, (iy + DCT_GRANULES)
        ld      a, 1 << DCT_GRANULES_SHIFT
        call    DOS_DIVEA
        inc     a
        inc     e
        ld      d, a
        ld      (granule_size), de
        ld      a, (iy + DCT_DIRECTORY)
        call    sectors_in_lumps
        call    track_sectors
        call    DOS_DIVIDE
        ld      (table_sector), a
        ld      a, (first_counted)
        add     a, l
        ld      (table_track), a
        ret

; Out: A = the cylinders that the disk is known to have. Alters B, DE, HL.
count_known_cylinders:
        ld      a, (iy + DCT_LAST_CYLINDER)
        cp      GAT_CYLINDERS
        sbc     a, a
        ld      (has_lockout), a
        jr      nz, count_lumps
        ld      (iy + DCT_LAST_CYLINDER), GAT_CYLINDERS
count_lumps:
        call    count_cylinders
        ld      a, l
        bit     DCT_MAPPED, (iy + DCT_SELECT)
        ret     nz

; TRSDOS and NEWDOS record a disk's size only by locking out the cylinders that it lacks.
        ld      b, a
        ld      hl, gat + GAT_TABLES_END
lower:  dec     l
        ld      a, (hl)
        sub     NO_FLAWS
        cp      ALL_LOCKED_OUT - NO_FLAWS
        ld      a, l
        jr      c, counted
        sub     GAT_LOCKOUT
        cp      b
        jr      nc, lower
        ld      a, l
counted:
        sub     GAT_LOCKOUT - 1
        ret

; Without a lock-out table, lumps that the disk lacks look like lumps in use.
; In and out: D = the cylinders.
count_formatted_cylinders:
        ld      a, d
        cp      GAT_CYLINDERS
        ret     nc
        call    DOS_SEEK
        call    DOS_TSTBSY
        call    find_density
        ret     nz
        call    has_other_density
        ret     nz
        inc     d
        jr      count_formatted_cylinders

; These two take E = a sector of `track`, which must be the chosen one. They alter A.

; Out: NZ if it is to be copied. Of a cylinder 0 that has its own density, that is all of side 0.
        public  is_in_use
        call    has_other_density
        jr      z, test_table
        call    chosen_side
        xor     1
        ret

; Out: NZ if it is not expected to be readable. A boot track may stop short.
        public  is_locked_out
        call    has_other_density
        ld      a, e
        jr      nz, tested
        ld      a, (has_lockout)
        and     GAT_LOCKOUT
        ret     z

; In: A = the offset of a table in the GAT. Out: NZ if the sector's bit is set there.
test_table:
        push    hl
        push    de
        push    bc
        ld      b, a
        call    find_bit
        pop     bc
        pop     de
        pop     hl
tested: or      a
        ret

; Out: NZ unless the chosen track is of the disk's usual density, when A = 0.
has_other_density:
        ld      a, (density)
        xor     (iy + DCT_FLAGS)
        and     DOUBLE
        ret

; Out: A = 1 if the bit is set in table B, else 0.
find_bit:
        ld      hl, (first_counted)
        ld      a, (track)
        sub     l
        ld      h, a
        ld      l, 0
        push    de
        call    track_sectors
        call    DOS_MULT
        pop     de
        ld      d, a                    ; 0
        add     hl, de
        ld      de, (granule_size)
        ld      a, e
        call    DOS_DIVIDE
        ld      a, d
        call    DOS_DIVIDE
        ld      c, a
        ld      a, l
        cp      GAT_TABLES_END
        sbc     a, a
        ret     z
        ld      a, l
        add     a, b
        ld      hl, gat
        ld      l, a
        ld      a, (hl)
        ld      b, c
        inc     b
        rlca
shift:  rrca
        djnz    shift
        and     1
        ret

        .bss
granule_size:                           ; its sectors, then the granules in a lump
        .space  2
first_counted:                          ; the track on which the lumps start
        .space  1
has_lockout:                            ; FFH or 0
        .space  1
        public  tracks
        .space  1
        public  table_track             ; where the GAT is
        .space  1
        public  table_sector
        .space  1
