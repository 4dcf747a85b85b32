; Tokenised programs on disk: TOKENISED_MARK, and then the program as it is in memory. Whole
; sectors go straight between there and file 0, which is IX. Each routine alters all but IX.
        .include "basic.inc"

TOKENISED_MARK  = 0xFF
END_ZEROS       = 6                     ; enough to end a line at any point, and the program

; Out: IX = file 0, with Z if its next byte is the mark. Alters only A.
        public  is_tokenised
        ld      ix, files
        call    peek_byte
        cp      TOKENISED_MARK
        ret

; An error unless the file fits in memory. Keeps HL.
        public  check_size
        push    hl
        ld      de, (PROGRAM)
        ld      hl, (files + FCB_ERN)
        ld      a, d
        add     a, l
        ld      d, a
        ld      a, h
        adc     a, 0
        jp      nz, memory_error
        call    check_room
        pop     hl
        ret

        public  save_tokenised
        ld      hl, (VARIABLES)
        ld      de, (PROGRAM)
        or      a
        sbc     hl, de                  ; the file's size, less 1
        call    claim_sectors
        ld      b, h
        inc     b
        inc     l
        push    hl
        ld      hl, DOS_WRITE
        call    transfer
        pop     hl
        ld      (ix + FCB_EOF), l
        jp      check_dos

; Takes room for sectors 0 to H all at once, which is much quicker than granule by granule. If that
; fails the file is not closed, so what it held is still there. Keeps HL.
claim_sectors:
        ld      (ix + FILE_MODE), 0
        ld      de, files
        ld      b, 0
        ld      c, h
        call    DOS_POSN
        call    DOS_WRITE
        call    check_dos
        ld      (ix + FILE_MODE), MODE_OUTPUT
        jp      DOS_REW

; A file that was cut short is given an end, and one that cannot be read leaves no program.
        public  load_tokenised
        res     FCB_BYTE_MODE, (ix + FCB_FLAGS)
        ld      de, files
        call    DOS_REW
        ld      b, (ix + FCB_ERN)
        ld      hl, DOS_READ
        call    transfer
        jr      nz, 1f
        ld      hl, (files + FCB_BUFFER)
        ld      e, (ix + FCB_EOF)
        dec     e
        ld      d, -1                   ; DE + 1 = minus the unused part of the last sector
        add     hl, de
        inc     hl
        ld      bc, END_ZEROS
        jp      fill_memory
1:      ld      (last_dos_error), a
        call    erase_program
        ld      a, (last_dos_error)
        or      a
        jp      check_dos

; Calls the DOS's routine at HL for B sectors, from the byte before the program on.
; Out: A = 0 and Z, or the DOS's error.
transfer:
        ld      de, (PROGRAM)
        dec     de
        push    de
        ld      (files + FCB_BUFFER), de
        ld      a, TOKENISED_MARK
        ld      (de), a
        ld      de, files
1:      call    jump_to_hl
        jr      nz, 2f
        inc     (ix + FCB_BUFFER + 1)
        djnz    1b
        xor     a
2:      pop     hl
        ld      (hl), 0
        ret
