; SYS5: the DEBUG monitor. Entering it, its commands, and leaving it.

        .include "system.inc"

OPCODE_RST_30   = 0xF7
BREAKPOINTS     = 2

; The stack holds two words of overlay_request, then the program's AF and address.
        overlay
        ld      (saved_hl), hl
        pop     hl
        pop     hl
        pop     hl
        ld      (saved_af), hl
        pop     hl
        ld      (saved_pc), hl
        call    save_registers
        call    lift_breakpoints
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_EXECUTE_ONLY
        jp      nz, run

command_loop:
        ld      hl, command_loop
        push    hl
        call    show_everything
        call    ROM_WAIT_KEY
        call    upper_case
        cp      'I'
        jr      z, step_once
        cp      'C'
        jr      z, step_over
        ld      hl, debug_mode
        cp      'S'
        jr      z, set_mode
        cp      'X'
        jr      z, set_mode
        cp      ';'
        jp      z, page_forward
        cp      '-'
        jp      z, page_back
        call    read_operands
        ret     c
        ld      b, a
        ld      de, saved_af
        call    request_command
        ld      a, b
        cp      'G'
        jr      z, step_and_run
        ret

; SYS9 deals with every command that has operands. For G it sets the address and the breakpoints.
request_command:
        request REQUEST_DEBUG_COMMAND

set_mode:
        ld      (hl), a
        ret

step_over:
        call    is_call_in_ram
        jr      nz, step_once
        ld      (breakpoints), hl
        jr      step_and_run
step_once:
        pop     hl
        jp      step

; The first instruction is stepped, so that a breakpoint can be set on it.
step_and_run:
        ld      hl, plant_and_run
        jp      step

plant_and_run:
        ld      hl, plant
        call    for_each_breakpoint
run:    call    leave_overlay
        ld      hl, (saved_pc)
        jp      resume_at

lift_breakpoints:
        ld      hl, lift

; Calls the routine at HL with DE = each breakpoint's address and HL = its saved byte. One that is
; not in use has a high byte of 0, which is in the ROM and so cannot be changed.
for_each_breakpoint:
        ld      (action + 1), hl
        ld      hl, breakpoints
        ld      b, BREAKPOINTS
next_breakpoint:
        ld      e, (hl)
        inc     hl
        ld      d, (hl)
        inc     hl
action: call    lift
        inc     hl
        djnz    next_breakpoint
        ret

plant:  ld      a, (de)
        ld      (hl), a
        ld      a, OPCODE_RST_30
        ld      (de), a
        ret

lift:   push    hl
        ld      c, (hl)
        dec     hl
        ld      (hl), 0
        ld      a, (de)
        cp      OPCODE_RST_30
        jr      nz, lifted
        ld      a, c
        ld      (de), a
        ld      hl, (saved_pc)
        scf
        sbc     hl, de
        jr      nz, lifted
        ld      (saved_pc), de
lifted: pop     hl
        ret
