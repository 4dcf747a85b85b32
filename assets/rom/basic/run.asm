; Running statements one after another, stopping, and going on again.
        .include "basic.inc"

; Runs the program from HL, the colon or 0 before a statement. NEWDOS/80 knows the start of a
; statement by the first call's return address.
        pinned 1D1E, next_statement
        call poll_key
        entry 1D21
        or a
        call nz,take_key
; The same without a look at the keyboard.
        entry 1D25
        ld (STATEMENT),hl
        ld (STATEMENT_STACK),sp
        ld a,(hl)
        cp ':'
        call nz,begin_line
        jr run_statement

; Runs the program from the statement after HL. Extensions of BASIC take over RST NEXT_CHAR, and
; know a statement's first character by this one's return address.
        pinned 1D5A, run_statement
        rst NEXT_CHAR
        entry 1D5B
        ld de,next_statement
        push de
; Runs the statement at HL, if there is one. In: AF as RST NEXT_CHAR.
        entry 1D5F, run_any_token
        ret z
        entry 1D60
        add a,a
        jp nc,do_let
        cp (T_TAB - T_END) * 2
        jp nc,run_late_token
        ex de,hl
        ld hl,statement_routines
        ld c,a
        ld b,0
        add hl,bc
; In: HL = where the statement's routine's address is kept, DE = its keyword.
        entry 1D73
        ld c,(hl)
        inc hl
        ld b,(hl)
        push bc
        ex de,hl                ; next_character follows, and returns to the routine

; Of the tokens after the statements' own, only MID$ can start one.
        piece run_late_token
        cp (T_MID - T_END) * 2
        jp z,HOOK_MID
        jp syntax_error

; Goes from the 0 at HL, which is in A, into the next line, and shows its number after TRON.
        piece begin_line
        or a
        jp nz,syntax_error
        call enter_line
        jp z,program_ended
        ld (CURRENT_LINE),de
        ld a,(TRACING)
        or a
        ret z
        push hl
        ld a,'<'
        call print_character
        ex de,hl
        call print_unsigned
        ld a,'>'
        pop hl
        jp print_character

; Keeps a new key for INKEY$, pauses for SHIFT+@ and stops for BREAK. Alters AF.
        piece check_keyboard
        call poll_key
take_key:
        cp PAUSE_KEY
        call z,wait_key
        or a
        ret z
        ld (LAST_KEY),a
        cp BREAK
        ret nz
        pop af
        ld (STATEMENT_STACK),sp
        jr break_here

        public do_end
        ret nz
        call HOOK_CLOSE_FILES
        xor a
        jr 1f

        public do_stop
        ret nz
        public break_here
        scf
1:      ld (STATEMENT),hl
        jr stop

        public program_ended
        call test_direct
        jr z,1f
        ld a,(IN_HANDLER)
        or a
        raise_if nz, NO_RESUME
1:      or a
        jr stop

; Stops so that CONT starts at STATEMENT, and says BREAK.
        public break
        scf
; The same, silently unless carry is set.
        public stop
        ld sp,(STATEMENT_STACK)
        push af
        call drop_unfinished
        ld hl,(CURRENT_LINE)
        push hl
        call allow_continue
        call fresh_line
        pop de
        pop af
        jp nc,ready
        push de
        ld hl,break_text
        call print_text
        pop hl
        jp ready_after_line

; Lets CONT go on at STATEMENT in line HL, unless that is a command. Out: HL = (STATEMENT).
; Alters AF.
        piece allow_continue
        call test_direct_line
        jr z,1f
        ld (STOPPED_LINE),hl
1:      ld hl,(STATEMENT)
        ret z
        ld (STOPPED_AT),hl
        ret

        pinned 1DE4, do_cont
        ld hl,(STOPPED_AT)
        ld a,h
        or l
        raise_if z, CANNOT_CONTINUE
        ld bc,(STOPPED_LINE)
        ld (CURRENT_LINE),bc
        ret

; Out: Z while a command, not a program, is running. Alters A.
        piece test_direct
        push hl
        ld hl,(CURRENT_LINE)
        call test_direct_line
        pop hl
        ret

; Out: Z if the line number HL is a command's. Alters A.
        piece test_direct_line
        ld a,h
        and l
        inc a
        ret

; An error unless a program is running. Alters AF.
        pinned 2828, require_program
        call test_direct
        ret nz
        jp direct_error

; Only one byte lies between these two entries.
        pinned 1DF7, do_tron
        .byte 0x3E              ; LD A,n: the next instruction's code serves as "on"
        entry 1DF8, do_troff
        xor a
        ld (TRACING),a
        ret
; Disk BASIC borrows this ending.
        entry 1DFD
        pop af
        pop hl
        ret
