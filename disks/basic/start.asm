; The command BASIC: laying out memory and attaching to the ROM's interpreter.
;
; From low to high: this program, the input buffer, the files, and then all that Level II has.
; What runs only once takes no memory: its code lies in file 0, and its texts in the input buffer.
        .include "basic.inc"

USUAL_FILES     = 3
USUAL_STRING_SPACE = 50
LEAST_ROOM      = 512                   ; for the program, its variables and the stack

; The label before the program: the program's address, MEMORY_TOP, and the 0 that Level II wants.
LABEL_SIZE      = 5
LABEL_ADDRESS   = -LABEL_SIZE
LABEL_TOP       = LABEL_ADDRESS + 2
COMMAND_ROOM    = COMMAND_LINE_LIMIT + 8 ; of the input buffer, with run_prefix
START_STACK     = SYSTEM_BUFFER + BUFFER_SIZE

        .section .once, "x"
        program
        ld      de, (HIGH_MEMORY)
        ld      (memory_top), de
        call    skip_spaces
        cp      '*'
        jr      z, resume
        ld      de, parameters
        cp      '('
        call    z, parse_parameters
        call    take_command
        call    plan_memory
        ld      sp, START_STACK
        call    attach
        call    erase_program
        ld      hl, banner
        call    print_to_zero
        ld      hl, input_buffer
        ld      a, (hl)
        or      a
        jp      z, ready
        call    tokenise
        jp      run_statement

; BASIC * takes up the program that an earlier BASIC left in memory, wherever its label is found.
resume: ld      hl, file_count
        ld      (hl), 0
1:      call    plan_memory
        push    hl
        pop     ix
        ld      e, (ix + LABEL_ADDRESS)
        ld      d, (ix + LABEL_ADDRESS + 1)
        rst     COMPARE
        jr      z, 2f
        ld      hl, file_count
        inc     (hl)
        ld      a, (hl)
        cp      MOST_FILES + 1
        jr      c, 1b
        ld      hl, no_program
        jp      fail
2:      ld      e, (ix + LABEL_TOP)
        ld      d, (ix + LABEL_TOP + 1)
        ld      (memory_top), de
        call    plan_memory
        ld      sp, START_STACK
        call    attach
        jp      program_loaded

; Copies what is left of the DOS's command to the input buffer. A single word names a program.
take_command:
        call    skip_spaces
        ld      de, input_buffer
        cp      ' '
        jr      c, 3f
        push    hl
1:      ld      a, (hl)
        inc     hl
        cp      QUOTE
        jr      z, 2f
        cp      ' '
        jr      z, 2f
        jr      nc, 1b
        ld      hl, run_prefix
        ld      bc, run_prefix_end - run_prefix
        ldir
2:      pop     hl
3:      ld      a, (hl)
        ldi
        cp      ' '
        jr      nc, 3b
        dec     de
        xor     a
        ld      (de), a
        ret

; Checks the parameters. Out: HL = where the program will start.
plan_memory:
        ld      hl, (file_count)
        ld      de, MOST_FILES + 1
        rst     COMPARE
        jp      nc, fail_parameter
        ld      b, l
        inc     b
        ld      hl, files + FILE_MODE + LABEL_SIZE
        ld      de, FILE_SIZE
1:      add     hl, de
        djnz    1b
        push    hl
        ld      de, LEAST_ROOM
        add     hl, de
        ld      de, (memory_top)
        rst     COMPARE
        ld      hl, too_little
        jp      nc, fail
        ld      hl, (HIGH_MEMORY)
        rst     COMPARE
        pop     hl
        ret     nc
        ld      hl, too_high
        jp      fail

; Sets up the interpreter's variables for a program at HL, with every file closed.
attach: push    hl
        ld      hl, MATH_WORK
        ld      bc, DISK_WORDS - MATH_WORK
        xor     a
        call    fill_memory
        ld      hl, FIRST_SETTINGS
        ld      de, MATH_WORK
        ld      bc, FIRST_SETTINGS_SIZE
        ldir
        pop     hl
        ld      (PROGRAM), hl
        call    clear_files
        ld      hl, -1
        ld      (CURRENT_LINE), hl
        ld      hl, input_buffer
        ld      (INPUT_BUFFER), hl
        ld      a, ':'                  ; a command follows this as a statement follows another
        ld      (input_buffer - 3), a
        ld      hl, (memory_top)
        ld      (MEMORY_TOP), hl
        ld      de, -USUAL_STRING_SPACE
        add     hl, de
        ld      (STRING_FLOOR), hl
        ld      hl, undefined_function_error
        ld      (USR_VECTOR), hl
        ld      hl, DISK_WORDS
        ld      de, handlers
        ld      bc, handlers_end - handlers
1:      ld      (hl), OPCODE_JP
        inc     hl
        ex      de, hl
        ldi
        ldi
        ex      de, hl
        jp      pe, 1b
        ret

; Closes the files by clearing them, and with them any older label, and labels the program at HL.
clear_files:
        ld      de, files + FILE_MODE + FILE_SIZE
        xor     a
        ld      (files + FILE_MODE), a
        sbc     hl, de
        ld      b, h
        ld      c, l
        ex      de, hl
        call    fill_memory
        ld      de, LABEL_ADDRESS
        add     hl, de
        ex      de, hl
        ld      hl, PROGRAM
        ldi
        ldi
        ld      hl, memory_top
        ldi
        ldi
        ret

; One for each jump from DISK_WORDS on, and then for each hook.
handlers:
        .word   function_cvi, operand_fn, function_cvs, do_def, function_cvd, function_eof
        .word   function_loc, function_lof, function_mki, function_mks, function_mkd, do_cmd
        .word   operand_time, do_open, do_field, do_get, do_put, do_close, do_load, do_merge
        .word   illegal_call_error, do_kill, operand_ampersand, do_lset, do_rset, operand_instr
        .word   do_save, do_line_input
        .word   on_error, on_usr, on_ready, unused, unused, unused, unused, on_close_files
        .word   on_output_end, on_character, unused, on_run, on_print, on_number, unused, on_tab
        .word   on_input, do_mid, unused, unused, unused
handlers_end:

        .text

; Fills BC bytes, at least one, from HL on with A. Alters BC, HL.
        public  fill_memory
1:      ld      (hl), a
        cpi
        jp      pe, 1b
unused: ret

        public  file_count
        .word   USUAL_FILES
memory_top:
        .word   0

        .space  3                       ; the colon, and room for tokenising
input_buffer:
        .space  COMMAND_ROOM
parameters:
        parameter FILES, file_count
        parameter F, file_count
        parameter MEM, memory_top
        parameter M, memory_top
        .byte   0
banner: .asciz  "Granule Disk BASIC. CMD\x22S\x22 returns to the DOS.\r"
run_prefix:
        .ascii  "RUN\x22"
run_prefix_end:
too_little:
        text_line "NOT ENOUGH MEMORY"
too_high:
        text_line "MEM IS ABOVE HIGH$"
no_program:
        text_line "NO PROGRAM IN MEMORY"
        .org    input_buffer + BUFFER_SIZE + 3
