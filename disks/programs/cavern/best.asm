; CAVERN: the best score, which is kept in CAVERN/TOP on drive 0 if that disk can take it.

        .include "cavern.inc"

VERSION     = 1
RECORD_SIZE = 3                         ; the version, then the score

        public  load_best
        call    name_file
        call    DOS_OPEN
        ld      hl, record
        call    z, DOS_READ
        ret     nz
        ld      a, (hl)
        cp      VERSION
        ret     nz
        ld      hl, (saved_best)
        ld      (best), hl
        ret

; Writes the file if the score in it has been beaten.
        public  save_best
        ld      hl, (saved_best)
        ld      de, (best)
        or      a
        sbc     hl, de
        ret     z
        ld      (saved_best), de
        ld      a, VERSION
        ld      (record), a
        call    name_file
        call    DOS_INIT
        ret     nz
        ld      hl, record
        call    DOS_WRITE
        jp      DOS_CLOSE

; Out: DE, HL and B for opening the file.
name_file:
        ld      hl, name
        ld      de, fcb
        call    DOS_FSPEC
        ld      hl, buffer
        ld      b, RECORD_SIZE
        ret

name:   text_line "CAVERN/TOP:0"
        public  best
        .word   0
record: .byte   0
saved_best:
        .word   0

        .bss
fcb:    .space  FCB_SIZE
buffer: .space  SECTOR_SIZE
