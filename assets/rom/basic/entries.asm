; Addresses from the lists of Level II calls whose routines lie elsewhere in this ROM.
        .include "basic.inc"

; Statements.
        forward 0135, do_set
        forward 0138, do_reset
        forward 1CA1, do_for
        forward 1DA9, do_stop
        forward 1DAE, do_end
        forward 1DE4, do_cont
        forward 1E00, do_defstr
        forward 1E03, do_defint
        forward 1E06, do_defsng
        forward 1E09, do_defdbl
        forward 1E7A, do_clear
        forward 1EDE, do_return
        forward 1F6C, do_on
        forward 1FAF, do_resume
        forward 1FF4, do_error
        forward 2008, do_auto
        forward 2039, do_if
        forward 2067, do_lprint
        forward 206F, do_print
        forward 219A, do_input
        forward 22B6, do_next
        forward 2608, do_dim
        forward 2AFB, do_out
        forward 2B29, do_llist
        forward 2B2E, do_list
        forward 2BC6, do_delete
        forward 2BF5, do_csave
        forward 2C1F, do_cload
        forward 2CB1, do_poke
        forward 2CBD, print_using
        forward 2E60, do_edit

; Functions.
        forward 0132, operand_point
        forward 24CF, operand_err
        forward 24DD, operand_erl
        forward 27C9, operand_mem
        forward 27D4, function_fre
        forward 27F5, function_pos
        forward 27FE, operand_usr
        forward 2A1F, function_chr
        forward 2A2F, operand_string
        forward 2AC5, function_val
        forward 2AEF, function_inp
        forward 2CAA, function_peek
        forward 2836, function_str

        forward 1997, syntax_error
        forward 1A11, ready_after_line
        forward 1AA7, store_line
        forward 1D9B, check_keyboard
        forward 1DBE, break
        forward 2137, print_tab
        forward 2884, return_new_string
        forward 28E6, collect_garbage
        forward 2BE4, remove_lines

; What USR returns to, with the text pointer on the stack. A BASIC program that was saved from
; inside a USR call, stack and all, goes on here.
        pinned 0890
        pop hl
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
