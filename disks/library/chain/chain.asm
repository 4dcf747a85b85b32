; CHAIN: the command line, and starting the job.

        .include "dos.inc"
        .include "chain.inc"

        command CHAIN
        ld      a, (hl)
        inc     hl
        cp      '='
        jr      z, run_as_it_is
        cp      '$'
        jr      z, compile_job
        cp      '*'
        jr      z, run_again
        dec     hl
        call    compile_job
        jr      run_compiled

run_again:
        call    alphanumeric
        jr      c, no_file_spec
run_compiled:
        ld      hl, compiled_name
run_as_it_is:
        ld      de, output_fcb
        call    parse_job_name
        jr      nz, no_file_spec
        ld      hl, SYSTEM_BUFFER
        ld      b, 0
        call    DOS_OPEN
        jp      nz, fail_error
        ex      de, hl
        ld      de, CHAIN_FCB
        ld      bc, FCB_SIZE
        ldir
        request REQUEST_CHAIN_START

no_file_spec:
        ld      hl, file_spec_required
        jp      fail

; In: HL = the filespec and the symbols.
compile_job:
        ld      de, (source)
        call    parse_job_name
        jr      nz, no_file_spec
        call    parse_lists
        call    open_source
        jp      nz, fail_error
        jp      compile

; Parses a filespec whose default extension is /JCL.
; In: HL = text, DE = FCB. Out: Z and HL past it, or NZ. Alters A, BC.
        public  parse_job_name
        call    DOS_FSPEC
        ret     nz
        ld      a, (de)
        cp      '*'
        jr      z, device_named
        push    hl
        ld      hl, extension
        call    DOS_FEXT
        pop     hl
        xor     a
device_named:
        or      a
        ret

; Defines the symbols in the lists at HL. A semicolon asks for another line of them.
parse_lists:
        call    skip_spaces
        cp      ' '
        ret     c
        inc     hl
        cp      '('
        jr      z, next_item
        cp      0x3B                    ; a semicolon
        jr      nz, bad_list
        ld      a, '?'
        call    ROM_DISPLAY
        ld      hl, line
        ld      b, COMMAND_LINE_LIMIT
        call    ROM_READ_LINE
        jr      c, bad_list
        call    DOS_LOGER
        jr      parse_lists

separator:
        inc     hl
next_item:
        call    skip_spaces
        cp      ','
        jr      z, separator
        cp      ' '
        ret     c
        cp      ')'
        jr      nz, item
        inc     hl
        jr      parse_lists

item:   call    read_name
        jr      z, bad_list
        call    find_symbol
        jr      nz, defined_twice
        call    define_symbol
        ld      a, (hl)
        cp      '='
        jr      nz, next_item
        inc     hl
        call    read_value
        call    assign_value
        jr      next_item

bad_list:
        jp      fail_parameter

defined_twice:
        ld      hl, multiply_defined
        jp      fail

        public  compiled_name
        .ascii  "SYSTEM/"
extension:
        text_line "JCL"
file_spec_required:
        text_line "FILE SPEC REQUIRED!"
multiply_defined:
        text_line "MULTIPLY DEFINED PARAMETER"
