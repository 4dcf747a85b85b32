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
        ccf
        sbc     a, a
        and     ERROR_PROTECTED_FILE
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
        call    lump_granules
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

        .section .gap2, "x"

; In: C = drive. Out: A = granules in a lump.
        public  lump_granules
        ld      a, DCT_GRANULES
        call    DOS_DCTBYT
        call    top_three_bits
        inc     a
        ret

        .text

; In: DE = a granule of the file, B = as for check_level. Out: D = a lump, and E = how many
; granules from its start. SYS8 brings in an extent that the FCB lacks. Alters HL.
find_granule:
        push    bc
        push    ix
        pop     hl
        ld      bc, FCB_EXTENT
        add     hl, bc
        ld      c, b                    ; BC = the granules before this extent
try_extent:
        ld      a, e
        sub     c
        ld      c, a                    ; how far into it
        ld      a, d
        sbc     a, b
        ld      b, (hl)
        inc     hl
        jr      nz, next_extent
        inc     b                       ; EXTENT_END
        jr      z, next_extent
        ld      a, (hl)
        and     EXTENT_COUNT_MASK
        cp      c
        jr      nc, found
next_extent:
        inc     hl
        ld      c, (hl)
        inc     hl
        ld      b, (hl)
        inc     hl
        ld      a, l
        sub     ixl
        cp      FCB_SIZE
        jr      c, try_extent
        pop     bc
        call    request_extent
        jr      z, find_granule
        ret

found:  ld      a, (hl)
        call    top_three_bits
        add     a, c
        ld      e, a
        ld      d, b
        dec     d
        pop     bc
        xor     a
        ret

request_extent:
        request REQUEST_ALLOCATE
