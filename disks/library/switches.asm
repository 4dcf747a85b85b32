; CLOCK, DEBUG, TRACE and VERIFY: the commands that turn something on or off.

        .include "dos.inc"

        command CLOCK
        ld      bc, CLOCK_TASK
        ld      a, SLOT_CLOCK
        jr      switch_task

        command TRACE
        ld      bc, TRACE_TASK
        ld      a, SLOT_TRACE

; In: A = slot, BC = task block, HL = the rest of the line.
switch_task:
        push    bc
        push    af
        call    parse_switch
        pop     bc
        pop     de
        ld      a, b
        jp      z, DOS_ADTSK
        jp      DOS_RMTSK

        command VERIFY
        call    parse_switch
        ld      hl, DOS_VER
        jr      z, set_write_vector
        ld      hl, DOS_WRITE_PLAIN
set_write_vector:
        ld      (WRITE_VECTOR), hl
        ret

        command DEBUG
        ld      de, debug_parameters
        call    parse_switch_table
        jr      nz, debug_off
        ld      a, (extended)
        or      a
        call    nz, install_extended_debugger
        ld      hl, DEBUG_VECTOR
        ld      (BREAK_TRAP_ADDRESS), hl
        ld      hl, SYSTEM_FLAGS
        set     FLAG_DEBUG, (hl)
        ld      a, OPCODE_JP
        jr      set_break_trap
debug_off:
        ld      hl, SYSTEM_FLAGS
        res     FLAG_DEBUG, (hl)
        ld      a, OPCODE_RET
set_break_trap:
        ld      (BREAK_TRAP), a
        ret

install_extended_debugger:
        request REQUEST_EXTENDED_DEBUG

; In: HL = the rest of the line. Out: Z for on. Alters A, BC, DE, HL.
parse_switch:
        ld      de, switch_parameters
; The same with the table at DE.
parse_switch_table:
        call    parse_parameters
        ld      a, (off)
        or      a
        ret

debug_parameters:
        parameter EXT, extended
        parameter E, extended
switch_parameters:
        parameter ON, on
        parameter YES, on
        parameter Y, on
        parameter OFF, off
        parameter NO, off
        parameter N, off
        .byte   0

on:     .word   0                       ; never read: on is the default
off:    .word   0
extended:
        .word   0
