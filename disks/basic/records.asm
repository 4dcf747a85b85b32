; Random files: FIELD, GET and PUT.
        .include "basic.inc"

; Out: IX = the random file whose number is at HL.
read_random_file:
        ld      c, MODE_RANDOM
        jp      read_file_in_mode

; Out: HL = the record of the file IX, BC = its length. Alters AF, DE.
record_of_file:
        ld      c, (ix + FCB_LRL)
        ld      b, 0
        ld      de, FILE_RECORD
        ld      a, c
        or      a
        jp      nz, ix_plus_de
        inc     b
        ld      de, FILE_SECTOR
        jp      ix_plus_de

; FIELD number, width AS string, ...
        public  do_field
        call    read_random_file
        push    hl
        call    record_of_file
        ex      de, hl
        pop     hl
1:      ld      a, (hl)                 ; BC bytes from DE on are left
        cp      ','
        ret     nz
        push    de
        push    bc
        call    evaluate_next_byte
        ld      c, a
        ld      b, 0
        ex      (sp), hl
        or      a
        sbc     hl, bc
        jp      c, field_overflow_error
        ex      (sp), hl
        push    bc
        expect  'A'
        expect  'S'
        call    find_variable
        call    require_string
        pop     bc
        pop     ix                      ; what will be left
        ex      (sp), hl
        ex      de, hl
        ld      (hl), c
        inc     hl
        ld      (hl), e
        inc     hl
        ld      (hl), d
        ex      de, hl
        add     hl, bc
        ex      de, hl
        pop     hl
        push    ix
        pop     bc
        jr      1b

; GET number [, record]. A record that the file lacks is all zeros.
        public  do_get
        call    seek_record
        push    hl
        call    record_of_file
        push    hl
        xor     a
        call    fill_memory
        pop     hl
        call    de_from_ix
        call    DOS_READ
        pop     hl
        jp      check_unless_end

; PUT number [, record]
        public  do_put
        call    seek_record
        push    hl
        call    record_of_file
        call    de_from_ix
        call    DOS_WRITE
        pop     hl
        jp      check_dos

; Reads the operands of GET or PUT, and moves the file IX to that record or else to the next.
seek_record:
        call    read_random_file
        ld      e, (ix + FILE_POSITION)
        ld      d, (ix + FILE_POSITION + 1)
        inc     de
        ld      a, (hl)
        cp      ','
        push    ix
        call    z, evaluate_next_integer
        pop     ix
        ld      b, d
        ld      c, e
        dec     bc
        ld      a, b
        or      d
        jp      m, record_number_error
        ld      (ix + FILE_POSITION), e
        ld      (ix + FILE_POSITION + 1), d
        call    de_from_ix
        call    DOS_POSN
        jp      check_unless_end
