; SYS7: feeding the lines of a JCL file to the interpreter and to programs.

        .include "system.inc"

OPCODE_LD_A     = 0x3E
OPCODE_RST_28   = 0xEF
EDITOR_COUNTS   = 12                    ; on the stack: the line editor's room left and its limit

        overlay
        cp      REQUEST_CHAIN_KEY
        jp      z, give_key
        cp      REQUEST_CHAIN_ABORT
        jr      z, abort_chain
        cp      REQUEST_CHAIN_NEXT
        jr      z, next_command

        ld      hl, SYSTEM_BUFFER
        ld      (CHAIN_FCB + FCB_BUFFER), hl
        ld      de, CHAIN_FCB
        call    DOS_REW
        jp      nz, fail_error
        ld      (chain_choice), a
        ld      (CHAIN_FCB + FCB_PREVIOUS), a
        ld      hl, SYSTEM_FLAGS
        set     FLAG_CHAINING, (hl)
        ld      bc, REQUEST_CHAIN_NEXT << 8 | REQUEST_CHAIN_ABORT
        call    direct_exits

next_command:
        ld      sp, SYSTEM_STACK
        ei
        ld      hl, SYSTEM_FLAGS
        bit     FLAG_NO_BREAK, (hl)
        jr      nz, not_broken
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_BREAK
        jr      nz, abort_by_hand
not_broken:
        call    cover_keyboard
        call    start_line
        jp      z, DOS_CMD
        call    read_rest_of_line
        call    DOS_DSPLY
        jp      DOS_CMNDI

; The keyboard driver is shown the key, so that the prompt does not take it for a new press.
abort_by_hand:
        call    ROM_POLL_KEY
        ld      hl, manual
        jr      finish_chain
        public  complete_chain
        ld      hl, completed
        jr      finish_chain
        public  invalid_chain
        ld      hl, invalid
        jr      finish_chain
        public  abort_chain
        ld      hl, aborted

; Ends the chain with the message at HL.
finish_chain:
        ld      sp, SYSTEM_STACK
        push    hl
        call    stop_chain
        ld      a, LF
        call    ROM_DISPLAY
        pop     hl
        call    DOS_LOGOT
        jp      DOS_CMD

; Out: Z, A = 0. Alters BC, HL.
        public  stop_chain
        call    uncover_keyboard
        ld      hl, SYSTEM_FLAGS
        res     FLAG_CHAINING, (hl)
        xor     a
        ld      (CHAIN_FCB), a
        ld      bc, REQUEST_EXIT << 8 | REQUEST_ABORT

; Makes DOS_EXIT request B, and DOS_ABORT request C. Alters HL.
direct_exits:
        ld      hl, DOS_EXIT
        call    store_request
        ld      b, c
store_request:
        ld      (hl), OPCODE_LD_A
        inc     l
        ld      (hl), b
        inc     l
        ld      (hl), OPCODE_RST_28
        inc     l
        ret

; Puts DOS_DOKEY in the keyboard's DCB, unless it is there or the DCB is a route. Alters A, HL.
cover_keyboard:
        ld      hl, (CHAIN_KEYBOARD_DRIVER)
        ld      a, (KEYBOARD_DCB)
        and     TYPE_ROUTED
        or      h
        or      l
        ret     nz
        ld      hl, (KEYBOARD_DCB + DCB_DRIVER)
        ld      (CHAIN_KEYBOARD_DRIVER), hl
        ld      hl, DOS_DOKEY
        ld      (KEYBOARD_DCB + DCB_DRIVER), hl
        ret

; Out: A = the next character for the line editor, or 0 if the chain has stopped.
give_key:
        ld      hl, EDITOR_COUNTS
        add     hl, sp
        ld      a, (hl)
        inc     hl
        cp      (hl)
        jp      nz, next_in_line

; Obeys any macros. Out: NZ and A = the first character of a line; Z and A = 0 after //STOP.
start_line:
        call    forget_buffer
        call    first_in_line
        cp      '/'
        ret     nz
        call    read_rest_of_line
        call    obey_macro
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_CHAINING
        jr      nz, start_line
        ret

manual: .ascii  "MANUAL "
        text_line "CHAINING ABORTED"
invalid:
        .ascii  "INVALID JCL, "
aborted:
        text_line "CHAINING ABORTED!"
completed:
        text_line "CHAINING COMPLETED"
