; Finding a file's sectors on its disk.

        .include "system.inc"

; In these routines IX = FCB, and failure is NZ with an error.

        public  check_writing
        ld      b, LEVEL_WRITE + 1

; Succeeds if the access level is below B.
        public  check_level
        ld      a, (ix + FCB_FLAGS)
        and     LEVEL_MASK
        cp      b
        sbc     a, a
        inc     a
        ret     z
        ld      a, ERROR_PROTECTED_FILE
        ret

; Finds sector FCB_NRN. Out: C, D, E and HL, ready for DOS_RDSEC. Alters B.
        public  locate_to_read
        call    next_sector
        ld      b, LEVEL_READ + 1
        jr      locate

; The same, allocating the sector if need be.
        public  locate_next_to_write
        call    next_sector

; The same for sector HL.
        public  locate_to_write
        ld      b, LEVEL_WRITE + 1
locate: call    check_level
        ret     nz
        ld      c, (ix + FCB_DRIVE)
        call    granule_sectors
        call    DOS_DIVIDE
        ex      de, hl
        push    af
        call    find_granule
        pop     hl
        ret     nz
        call    cylinder_granules
        call    DOS_DIVEA
        add     a, d
        ld      d, a
        call    granule_sectors
        call    DOS_MULTEA
        add     a, h
        ld      e, a
        xor     a

; Out: HL = the buffer.
        public  file_buffer
        ld      l, (ix + FCB_BUFFER)
        ld      h, (ix + FCB_BUFFER + 1)
        ret

; In: C = drive. Out: A = granules on a cylinder.
        public  cylinder_granules
        ld      a, DCT_GRANULES
        call    DOS_DCTBYT
        call    top_three_bits
        inc     a
        ret

; In: DE = a granule of the file, B = as for check_level. Out: D = a cylinder, and E = how many
; granules from its start. SYS8 brings in an extent that the FCB lacks. Alters HL.
find_granule:
        push    ix
        push    bc
        ld      b, 1 + FCB_CACHE_ENTRIES
        ld      hl, 0
try_extent:
        ld      a, e
        sub     l
        ld      l, a                    ; how far into this extent
        ld      a, d
        sbc     a, h
        jr      nz, next_extent
        ld      h, (ix + FCB_EXTENT)
        inc     h                       ; EXTENT_END
        jr      z, next_extent
        ld      a, (ix + FCB_EXTENT + 1)
        ld      c, a
        and     EXTENT_COUNT_MASK
        cp      l
        jr      nc, found
next_extent:
        ld      l, (ix + FCB_CACHE)
        ld      h, (ix + FCB_CACHE + 1)
        push    bc
        ld      bc, CACHE_ENTRY_SIZE
        add     ix, bc
        pop     bc
        djnz    try_extent
        pop     bc
        pop     ix
        call    request_extent
        jr      z, find_granule
        ret

found:  ld      a, c
        call    top_three_bits
        add     a, l
        ld      e, a
        ld      d, h
        dec     d
        pop     bc
        pop     ix
        xor     a
        ret

request_extent:
        request REQUEST_ALLOCATE
