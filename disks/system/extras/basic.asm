; Command lines that the DOS cannot carry out, and that may be BASIC's: the name of a BASIC program
; runs it, and a statement is answered with the way to BASIC.

        .include "system.inc"

TOKENISED_MARK  = 0xFF
QUOTE           = 0x22

; These outlive the loading of another overlay.
fcb             = COMMAND_SCRATCH
spec            = fcb + FCB_SIZE

; DOS_RUN has failed. In: B = the error, DE = the FCB.
        public  program_not_run
        push    bc
        ld      hl, COMMAND_FCB
        or      a
        sbc     hl, de
        jr      nz, report
        ld      a, b
        and     ERROR_NUMBER_MASK
        cp      ERROR_NO_PROGRAM
        jr      z, try_basic
        cp      ERROR_LOAD_FORMAT
        jr      z, try_basic
        cp      ERROR_FILE_NAME
        jr      nz, report
try_basic:
        call    find_name
        call    run_if_basic_program
        call    is_statement
        jr      z, explain
report: call    leave_overlay
        pop     af
        jp      DOS_ERROR

; A line that holds no filespec.
        public  not_a_command
        call    is_statement
        ld      hl, what
        jr      nz, abort

; A library command has been given what only BASIC's word of that name takes.
        public  meant_for_basic
        call    find_name
        call    z, run_if_basic_program
explain:
        ld      hl, use_basic
abort:  call    DOS_LOGOT
        call    leave_overlay
        jp      DOS_ABORT

; Out: Z if the command line starts as a line of BASIC does, or assigns to a variable.
is_statement:
        ld      hl, COMMAND_LINE
        call    skip_spaces
        cp      '?'
        jr      nz, line_number
        inc     hl
        ld      a, (hl)
        cp      ' '
        sbc     a, a                    ; alone, it is a plea for help
        ret

line_number:
        push    hl
        call    read_decimal
        pop     de
        or      a
        sbc     hl, de
        add     hl, de
        jr      z, lettered
        call    alphanumeric
        jr      nc, found
        call    read_keyword            ; 10PRINT"A" is a line, and 3DMAZE a name
        ld      a, (hl)
        cp      QUOTE
        ret     z
        cp      ' '
        ret     z
        cp      '='
        ret

lettered:
        ld      de, statements
        call    find_keyword
        ret     z
        ld      a, (hl)
        cp      '$'
        ret     z
        call    skip_spaces
        cp      '='
        ret

; Out: HL = the start of the command line; or Z, and HL past RUN and any quotation mark.
find_name:
        ld      hl, COMMAND_LINE
        call    skip_spaces
        push    hl
        ld      de, run_word
        call    find_keyword
        ex      (sp), hl
        pop     de
        ret     nz
        ex      de, hl
        call    skip_spaces
        cp      QUOTE
        jr      nz, found
        inc     hl
found:  xor     a
        ret

; Returns unless the text at HL names a BASIC program.
run_if_basic_program:
        ld      de, spec
        call    DOS_FSPEC
        ret     nz
        ld      a, (de)
        cp      '*'
        ret     z
        push    de
        ex      de, hl
        call    undot_bas
        ld      hl, basic_extension
        call    fill_fcb                ; out of the way of SYS1
        pop     hl
        ex      de, hl
        call    add_extension
        call    is_basic_program
        ret     nz

; BASIC takes the name from the command line. Its own FCB keeps a failure from leading back here.
        ld      hl, spec
        ld      de, COMMAND_LINE
        push    de
        ld      bc, FCB_SIZE
        ldir
        ld      hl, basic_name
        call    fill_fcb
        call    leave_overlay
        pop     hl
        ld      sp, COMMAND_STACK
        ld      bc, DOS_EXIT
        push    bc
        jp      DOS_RUN

; Out: Z if the file that `spec` names is tokenised, or starts with a line number.
is_basic_program:
        ld      hl, spec
        call    fill_fcb
        ld      hl, SYSTEM_BUFFER
        ld      b, l
        call    DOS_OPEN
        ret     nz
first_byte:
        call    ROM_GET
        ret     nz
        cp      TOKENISED_MARK
        ret     z
        cp      CR
        jr      z, first_byte
        cp      ' '
        jr      z, first_byte
        sub     '0'
        cp      10
        sbc     a, a
        inc     a
        ret

; Copies the spec at HL to the FCB. Out: DE = the FCB. Alters BC, HL.
fill_fcb:
        ld      de, fcb
        push    de
        ld      bc, FCB_SIZE
        ldir
        pop     de
        ret

statements:
        .irp    word, CLEAR, CLOAD, CLS, CSAVE, DIM, EDIT, FOR, GOTO, IF, INPUT, LET, LLIST, LPRINT
        parameter \word, 0
        .endr
        .irp    word, NEW, POKE, REM, SAVE
        parameter \word, 0
        .endr
        .byte   0
run_word:
        parameter RUN, 0
        .byte   0
basic_name:
        phrase  "BASIC/CMD"
what:   text_line "WHAT?"
use_basic:
        text_line "THAT LOOKS LIKE BASIC. TYPE BASIC AND PRESS ENTER FIRST."
