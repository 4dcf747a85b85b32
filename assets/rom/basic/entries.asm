; Addresses from the lists of Level II calls whose routines lie elsewhere in this ROM.
        .include "basic.inc"

; Statements.
        pinned 1DA9
        ret nz
        entry 1DAA
        jp break_here
        forward 1DAE, do_end
        forward 2039, do_if
        forward 2608, do_dim
        forward 2AFB, do_out

; Functions.
        forward 2A1F, function_chr

        forward 1D9B, check_keyboard
        forward 2137, print_tab
        forward 2884, return_new_string
        forward 2BE4, remove_lines

; Stops the program, and says BREAK unless Z is set.
        pinned 1DB7
        jr nz,entry_1DBE
        or a
        jp stop
        entry 1DBE
        jp break

; What USR returns to, with the text pointer on the stack. A BASIC program that was saved from
; inside a USR call, stack and all, goes on here.
        pinned 0890
        pop hl
        ret

; Where Level II goes on after two hooks.
        forward 1AF5, next_command
        pinned 2106
        xor a
        ret

; Goes on at HL, with HL from the stack. NEWDOS/90 borrows this ending.
        pinned 26D3
        ex (sp),hl
        ret

; ACC = the integer HL, with HL to come from the stack. Another such ending.
        pinned 24FA
        call return_integer
        pop hl
        ret
