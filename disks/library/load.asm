; LOAD and RUN. The file may load over this member, so what follows the loading is put elsewhere.

        .include "dos.inc"
        .include "flash.inc"

        command LOAD
        call    take_program
        call    parse_parameters
        call    is_swapping
        jr      nz, load_swapped
        ld      hl, report_failure
        ld      de, COMMAND_SCRATCH
        ld      bc, report_failure_end - report_failure
        push    de
        ldir
        ld      de, COMMAND_FCB
        jp      DOS_LOAD

load_swapped:
        call    insert_source
        ld      bc, after_load - start_program
        jr      load_and_swap_back

        command RUN
        call    take_program
        call    DOS_PARAM
        jp      nz, fail_parameter
        call    skip_spaces
        call    is_swapping
        ld      de, COMMAND_FCB
        jp      z, DOS_RUN
        push    hl
        pop     ix
        call    insert_source
        ld      hl, SYSTEM_FLAGS
        set     FLAG_RUNNING, (hl)
        ld      bc, 0

; Loads the file, having moved the code from start_program on to the stack.
; In: BC = how far into that code to carry on, IX = the rest of the line.
load_and_swap_back:
        ld      hl, start_program - moved_end
        add     hl, sp
        ld      sp, hl
        ex      de, hl
        ld      h, b
        ld      l, c
        add     hl, de
        push    hl
        ld      hl, start_program
        ld      bc, moved_end - start_program
        ldir
        ld      de, COMMAND_FCB
        jp      DOS_LOAD

; Puts the filespec in COMMAND_FCB. In and out: HL = text. Out: DE = the parameter table.
take_program:
        call    refuse_basic_operand
        ld      de, COMMAND_FCB
        call    require_file_spec
        push    hl
        ld      hl, extension
        call    DOS_FEXT
        pop     hl
        ld      de, parameters
        ret

; Out: NZ if X was given. Alters A, DE.
is_swapping:
        ld      de, (swapping)
        ld      a, d
        or      e
        ret

insert_source:
        call    load_open_overlay
again:  call    prompt_source_disk
        jr      nz, again
        ret

load_open_overlay:
        request REQUEST_LOAD_OPEN

; From here to moved_end, the code runs with SP at its first byte. It stands in for the end of
; DOS_RUN, which would report a failure before the system disk was back.
start_program:
        jr      nz, after_load
        ex      de, hl
        ld      hl, after_program - start_program
        add     hl, sp
        push    hl
        push    de
        push    ix
        pop     hl
        ld      de, COMMAND_FCB
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_DEBUG | 1 << FLAG_EXECUTE_ONLY
        cp      1 << FLAG_DEBUG
        jp      z, DOS_DEBUG
        ret
after_program:
        xor     a
after_load:
        push    af
ask_for_system:
        ld      hl, 2 + system_text - start_program
        add     hl, sp
        flash_text
        jr      nz, ask_for_system
        test_system_disk
        jr      nz, ask_for_system
        pop     af
report_failure:
        jp      nz, DOS_ERROR
        jp      DOS_EXIT
report_failure_end:
system_text:
        disk_request SYSTEM
moved_end:

extension:
        .ascii  "CMD"
parameters:
        parameter X, swapping
        .byte   0
swapping:
        .word   0
