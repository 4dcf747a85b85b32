; CHAIN: the files that the compiler reads, and the one that it writes.

        .include "dos.inc"
        .include "chain.inc"

MOST_INCLUDES = 10
SOURCE_SIZE   = FCB_SIZE + SECTOR_SIZE  ; a source is an FCB and its buffer
ARROW_SIZE    = 3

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
        ld      hl, FCB_SIZE
        add     hl, de
        ld      b, 0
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
; Alters A, B, DE, HL.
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

; Out: A = the next byte; Z if the source has ended. DE = the source.
read_byte:
        ld      de, (source)
        call    ROM_GET
        jr      z, got_byte
        sub     ERROR_END_OF_FILE
        ret     z
        add     a, ERROR_END_OF_FILE
        jp      fail_error
got_byte:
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

; Opens SYSTEM/JCL, empty. Alters A, BC, DE, HL.
        public  create_output
        ld      hl, compiled_name
        ld      de, output_fcb
        call    DOS_FSPEC
        ld      hl, output_buffer
        ld      b, 0
        call    DOS_INIT
        ld      hl, cannot_create
        jp      nz, fail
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

; A chain that is running from SYSTEM/JCL must not go on reading it. Alters A, DE, HL.
end_replaced_chain:
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_CHAINING
        ret     z
        ld      hl, (output_fcb + FCB_DRIVE)    ; and FCB_DEC
        ld      de, (CHAIN_FCB + FCB_DRIVE)
        sbc     hl, de
        ret     nz
        ld      de, CHAIN_FCB
        jp      DOS_PEOF

; Writes the text at HL to SYSTEM/JCL. Alters A, DE, HL.
        public  write_text
        ld      a, (hl)
        cp      ETX
        ret     z
        ld      de, output_fcb
        call    ROM_PUT
        jr      nz, not_written
        ld      a, (hl)
        inc     hl
        cp      CR
        jr      nz, write_text
        ret

not_written:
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
