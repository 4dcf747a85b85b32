; SYS1: the prompt, and executing a command line.

        .include "system.inc"

; Variables of the ROM's BASIC that its print routines use.
OUTPUT_DEVICE   = 0x409C
NEXT_TEMPORARY  = 0x40B3
TEMPORARIES     = 0x40B5
HOOKS_END       = 0x41E4

        overlay
        cp      REQUEST_FSPEC
        jp      z, parse_file_spec
        cp      REQUEST_FEXT
        jp      z, add_extension
        cp      REQUEST_PARAM
        jp      z, parse_list
        cp      REQUEST_PARAM_ITEMS
        jp      z, parse_items
        cp      REQUEST_CMNDI
        jr      z, take_line
        cp      REQUEST_EXECUTE
        jr      z, execute

        ld      sp, SYSTEM_STACK
        ei
        ld      hl, ready
        call    DOS_DSPLY
read_another:
        call    return_to_command_level
        jp      read_command

take_line:
        ld      de, COMMAND_LINE
        push    de
        ld      bc, COMMAND_LINE_LIMIT
        ldir
        ld      a, (hl)
        cp      CR
        jr      z, end_line
        ld      a, ETX
end_line:
        ld      (de), a
        pop     hl
        ld      a, (hl)
        cp      CR
        call    nz, DOS_LOGER

; A program may call the ROM's print routines, which call BASIC's hooks: each is made a RET.
execute:
        ld      sp, HOOKS_END
        ld      de, OPCODE_RET << 8 | OPCODE_RET
        ld      b, (HOOKS_END - COMMAND_STACK) / 2
unhook: push    de
        djnz    unhook
        ei
        ld      de, TEMPORARIES
        ld      (NEXT_TEMPORARY), de
        xor     a
        ld      (OUTPUT_DEVICE), a
        ld      de, DOS_EXIT
        push    de
        call    skip_spaces
        cp      ' '
        jr      c, return_to_command_level
        cp      '.'
        jr      z, comment
        inc     hl
        ld      c, MEMBER_CHAIN
        cp      '!'
        jr      z, run_member
        dec     hl
        push    hl
        call    find_command
        pop     de
        jr      z, library_command
run_file:
        ex      de, hl
        ld      de, COMMAND_FCB
        call    DOS_FSPEC
        jr      nz, unknown
        ld      a, (de)
        cp      '*'
        jr      z, unknown
        push    hl
        ld      hl, program_extension
        call    DOS_FEXT
        call    return_to_command_level
        pop     hl
        jp      DOS_RUN

unknown:
        request REQUEST_NOT_COMMAND

comment:
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_CHAINING
        jr      z, read_another

; Alters A, HL.
return_to_command_level:
        ld      hl, SYSTEM_FLAGS
        res     FLAG_EXECUTE_ONLY, (hl)
        jp      leave_overlay

; A name with an extension is a file's, whatever it is.
library_command:
        ld      a, (hl)
        cp      '/'
        jr      z, run_file
        ld      a, c
        or      a
        jr      z, boot
        cp      MEMBER_NOTICE
        jr      nz, run_member
        ld      a, (hl)
        cp      '!'
        jr      nz, run_file

; The device commands must find the real keyboard driver in its DCB, even in a chain; SYS7 covers it
; again before the next line. In: C = member, HL = the rest of the line.
run_member:
        call    skip_spaces
        push    hl
        ld      a, c
        and     0xF0
        cp      MEMBER_DEVICE & 0xF0
        call    z, uncover_keyboard
        call    return_to_command_level
        pop     hl
        ld      b, c
        request REQUEST_LIBRARY

boot:   halt

ready:  .byte   LF
        text_line "VTOS READY"
program_extension:
        .ascii  "CMD"
