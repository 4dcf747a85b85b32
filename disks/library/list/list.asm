; LIST and PRINT: a file as text, and what the two kinds of listing share.

        .include "dos.inc"

NUMBER_WIDTH    = 5

        command PRINT
        ld      de, PRINTER_DCB
        ld      (device), de

        command LIST
        call    refuse_basic_operand
        ld      de, spec
        call    require_file_spec
        ld      de, parameters
        call    parse_parameters
        call    open_file
        ld      hl, (hex)
        ld      a, h
        or      l
        jp      nz, list_hex

        ld      hl, 1
skip_line:
        ld      de, (first_line)
        or      a
        push    hl
        sbc     hl, de
        pop     hl
        jr      nc, list_line
skip:   ld      de, fcb
        call    ROM_GET
        jp      nz, fail_error
        cp      CR
        jr      nz, skip
        inc     hl
        jr      skip_line

; HL = the line's number.
list_line:
        call    read_byte
        jr      c, new_line
        ld      c, a
        ld      de, (numbered)
        ld      a, d
        or      e
        call    nz, put_line_number
        ld      a, c
list_byte:
        ld      c, a
        and     0x7F
        call    put
        ld      de, fcb
        call    check_break_while_reading
        jr      nz, stop
        ld      a, c
        cp      CR
        jr      z, line_ended
        call    read_byte
        jr      nc, list_byte

        public  new_line
        ld      a, CR

; Sends A to the screen or the printer. Alters A.
        public  put
        push    de
        ld      de, (device)
        call    ROM_PUT
        pop     de
        ret

line_ended:
        inc     hl
        jr      list_line

put_line_number:
        call    put_number
        ld      a, '.'
        call    put

        public  put_space
        ld      a, ' '
        jr      put

; Sends HL as five digits. Alters A, DE.
        public  put_number
        push    hl
        push    bc
        ld      de, digits
        ld      bc, NUMBER_WIDTH << 8 | '0'
        call    format_decimal
        pop     bc
        ld      hl, digits
        call    put_text
        pop     hl
        ret

; Sends the text at HL. Alters A, DE.
        public  put_text
        ld      de, (device)
        jp      DOS_MSG

; Alters A.
        public  stop_on_break
        call    check_break
        ret     z
stop:   call    new_line
        jp      DOS_ABORT

; Out: A = the file's next byte, or carry at its end. Alters DE.
        public  read_byte
        ld      de, fcb
        call    ROM_GET
        scf
        ccf
        ret     z
        cp      ERROR_END_OF_FILE
        jp      nz, fail_error
        scf
        ret

; Opens the file with the extension TXT, or failing that as it was typed.
open_file:
        call    copy_spec
        ld      hl, text_extension
        call    DOS_FEXT
        call    try_to_open
        ret     z
        call    copy_spec
        call    try_to_open
        ret     z
        jp      fail_error

; Out: DE = the FCB.
copy_spec:
        ld      hl, spec
        ld      de, fcb
        ld      bc, FCB_SIZE
        ldir
        ld      de, fcb
        ret

try_to_open:
        ld      hl, free_memory
        ld      a, (record_length)
        ld      b, a
        jp      DOS_OPEN

text_extension:
        .ascii  "TXT"
digits: phrase  "00000"

parameters:
        parameter NUM, numbered
        parameter LINE, first_line
        parameter HEX, hex
        parameter REC, first_record
        parameter LRL, record_length
        .byte   0

numbered:
        .word   0
first_line:
        .word   1
hex:    .word   0
        public  first_record
        .word   0
        public  record_length
        .word   0
        public  device
        .word   DISPLAY_DCB

        .bss
spec:   .space  FCB_SIZE
        public  fcb
        .space  FCB_SIZE
