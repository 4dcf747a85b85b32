; CHAIN: the files that the compiler reads, and the one that it writes.

        .include "dos.inc"
        .include "chain.inc"

MOST_INCLUDES = 10
ARROW_SIZE    = 3

; A source starts with its FCB.
SOURCE_LAST_BYTE = FCB_SIZE
SOURCE_BUFFER    = SOURCE_LAST_BYTE + 1
SOURCE_SIZE      = SOURCE_BUFFER + SECTOR_SIZE

; Starts reading the file named at HL, in the middle of the present one. Out: Z, or NZ.
        public  include_source
        ld      a, (includes)
        inc     a
        ld      (includes), a
        cp      MOST_INCLUDES + 1
        sbc     a, a
        inc     a
        ret     nz
        ld      de, SOURCE_SIZE
        call    move_source
        call    parse_job_name
        ret     nz

; Opens the file that the present source names. Out: Z, or NZ and an error. Alters B, DE, HL.
        public  open_source
        ld      de, (source)
        ld      hl, SOURCE_LAST_BYTE
        add     hl, de
        ld      b, 0
        ld      (hl), b
        inc     hl
        jp      DOS_OPEN

; Adds DE to `source`. Out: DE = the new source.
move_source:
        push    hl
        ld      hl, (source)
        add     hl, de
        ld      (source), hl
        ex      de, hl
        pop     hl
        ret

end_of_source:
        ld      hl, includes
        dec     (hl)
        ret     m
        ld      de, -SOURCE_SIZE
        call    move_source

; Fills `line`, going back to the including file when one ends. Out: NZ at the end of the job.
; Alters A, BC, DE, HL, IX.
        public  read_line
        ld      hl, line
        ld      b, (LINE_LIMIT + 1) & 0xFF
        call    read_byte
        jr      z, end_of_source
next_byte:
        ld      (hl), a
        cp      CR
        ret     z
        djnz    has_room
        jp      invalid
has_room:
        inc     hl
        call    read_byte
        jr      nz, next_byte
        ld      (hl), CR
        call    DOS_PEOF
        xor     a
        ret

; Out: A = the next byte, with CR for a line's LF or CR and LF; Z if the source has ended.
; DE = IX = the source. Alters C.
read_byte:
        ld      de, (source)
        ld      ix, (source)
        call    ROM_GET
        jr      z, got_byte
        cp      ERROR_END_OF_FILE
        ret     z
        jp      give_up
got_byte:
        ld      c, (ix + SOURCE_LAST_BYTE)
        ld      (ix + SOURCE_LAST_BYTE), a
        cp      LF
        jr      nz, byte_read
        ld      a, CR
        cp      c
        jr      z, read_byte
byte_read:
        or      a
        ret

; Shows and logs `line` after an arrow. Alters A, BC, DE, HL.
        public  show_faulty_line
        ld      hl, arrow
        ld      de, before_line
        ld      bc, ARROW_SIZE
        ldir
        ld      a, CR
        ld      (line + LINE_LIMIT), a
        ld      hl, before_line
        jp      DOS_LOGOT

; Opens SYSTEM/JCL, empty. Alters A, BC, DE, HL, IX.
        public  create_output
        ld      hl, compiled_name
        ld      de, output_fcb
        call    DOS_FSPEC
        ld      hl, output_buffer
        ld      b, 0
        call    DOS_INIT
        ld      hl, cannot_create
        jp      nz, fail
        ld      de, sources
        call    is_output
        jp      z, fail
        call    end_replaced_chain

; Alters A, DE, HL.
        public  empty_output
        ld      de, output_fcb
        call    DOS_REW
        ld      hl, 0
        ld      (output_fcb + FCB_ERN), hl
        xor     a
        ld      (output_fcb + FCB_EOF), a
        ex      de, hl
        set     FCB_WRITTEN, (hl)
        ret

; A chain that is running from SYSTEM/JCL must not go on reading it. Alters A, DE, IX.
end_replaced_chain:
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_CHAINING
        ret     z
        ld      de, CHAIN_FCB
        call    is_output
        ret     nz
        jp      DOS_PEOF

; Out: Z if the FCB at DE is open on SYSTEM/JCL. Alters A, IX.
is_output:
        push    de
        pop     ix
        ld      a, (output_fcb + FCB_DRIVE)
        cp      (ix + FCB_DRIVE)
        ret     nz
        ld      a, (output_fcb + FCB_DEC)
        cp      (ix + FCB_DEC)
        ret

; Writes the text at HL to SYSTEM/JCL. Alters A, DE, HL.
        public  write_text
        ld      a, (hl)
        cp      ETX
        ret     z
        ld      de, output_fcb
        call    ROM_PUT
        jr      nz, give_up
        ld      a, (hl)
        inc     hl
        cp      CR
        jr      nz, write_text
        ret

; Reports error A, leaving SYSTEM/JCL empty.
give_up:
        push    af
        call    empty_output
        ld      de, output_fcb
        call    DOS_CLOSE
        pop     af
        jp      fail_error

; Alters A, DE.
        public  close_output
        ld      de, output_fcb
        call    DOS_CLOSE
        ret     z
        jp      fail_error

arrow:  .ascii  "-->"
cannot_create:
        text_line "CANT CREATE SYSTEM/JCL FILE!"

includes:
        .byte   0
        public  source
        .word   sources

        .bss
before_line:
        .space  ARROW_SIZE
        public  line
        .space  LINE_LIMIT + 1
        public  output_fcb
        .space  FCB_SIZE
output_buffer:
        .space  SECTOR_SIZE
sources:
        .space  (MOST_INCLUDES + 1) * SOURCE_SIZE
