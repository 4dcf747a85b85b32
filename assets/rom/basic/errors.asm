; Raising, reporting and trapping errors.
        .include "basic.inc"

        .macro error_entry address, name, code
        pinned \address, \name
        raise \code
        .endm

        error_entry 012D, disk_basic_error, DISK_BASIC_ONLY
        error_entry 07B2, overflow_error, OVERFLOW
        error_entry 197A, memory_error, OUT_OF_MEMORY
        error_entry 1E4A, illegal_call_error, ILLEGAL_CALL
        error_entry 1ED9, line_error, UNDEFINED_LINE
        error_entry 273D, subscript_error, BAD_SUBSCRIPT
        error_entry 2831, direct_error, ILLEGAL_DIRECT

; The work of the macro `raise`.
        piece raise_inline
        pop hl
        ld e,(hl)
        jp raise_error

; A type_error unless ACC is a string. Alters AF.
        pinned 0AF4, require_string
        rst TEST_TYPE
        ret z
        entry 0AF6, type_error
        raise TYPE_MISMATCH

        pinned_data 18C9, error_names
        .ascii "NFSNRGODFCOVOMULBSDD/0IDTMOSLSSTCNNRRWUEMOFDL3"

        pinned 1997, syntax_error
        ld e,SYNTAX
        skip_two hl
        entry 199A, division_error
        ld e,DIVISION_BY_ZERO
        skip_two hl
        entry 199D, next_error
        ld e,NEXT_WITHOUT_FOR
        skip_two hl
        entry 19A0, resume_error
        ld e,RESUME_WITHOUT_ERROR
; Abandons the statement with the error E.
        entry 19A2, raise_error
        ld hl,(CURRENT_LINE)
        ld (ERROR_LINE),hl
        ld (DOT_LINE),hl
        jp handle_error

; Abandons the statement and goes on at BC, with one spare word on the stack. Keeps DE.
        pinned 19AE
        ld sp,(STATEMENT_STACK)
        push bc
        jr 1f
; Takes the running statement's work off the stack, and goes on as drop_unfinished.
        public unwind
        pop bc
        ld sp,(STATEMENT_STACK)
1:      push bc
        jp drop_unfinished

; Traps or reports the error E of ERROR_LINE.
        piece handle_error
        call unwind
        ld a,e
        ld (ERROR_CODE),a
        ld hl,(ERROR_LINE)
        call allow_continue
        ld (ERROR_STATEMENT),hl
        ld bc,IN_HANDLER
        ld hl,(ERROR_HANDLER)
        ld a,(bc)
        or a
        jr nz,report
        or h
        ld (bc),a
        dec hl
        jp nz,next_statement
report: xor a
        ld (bc),a
        call fresh_line
        ld hl,error_names
        call HOOK_ERROR
        ld d,0
        add hl,de
        ld a,'?'
        call print_character
        call print_and_advance
        call print_and_advance
        ld hl,error_text
        jp finish_report

; Prints the text at HL and the error's line, and goes to READY.
        pinned 1A01, finish_report
        call print_text
        ld hl,(ERROR_LINE)
        jr ready_after_line
; The same for the line number HL, with no text.
        entry 1A0A
        jr ready_after_line

; Prints " IN " and the line number HL.
        pinned 0FA7, print_in_line
        push hl
        ld hl,in_text
        jp print_text_and_number

        piece print_text_and_number
        call print_text
        pop hl
        jp print_unsigned

        pinned 1FF4, do_error
        call evaluate_byte
        ret nz
        sub 1
        jp c,illegal_call_error
        add a,a
        cp DISK_BASIC_ONLY + 1
        ld e,a
        jp c,raise_error
        raise UNPRINTABLE

; ON ERROR GOTO, with HL at ERROR. Line 0 ends the trapping, and reports an error being handled.
        piece on_error
        rst NEXT_CHAR
        expect T_GOTO
        call line_number
        ld b,d
        ld c,e
        ld a,d
        or e
        push af
        push hl
        call nz,find_existing_line
        pop hl
        pop af
        ld (ERROR_HANDLER),bc
        ret nz
        ld a,(IN_HANDLER)
        or a
        ret z
        ld a,(ERROR_CODE)
        ld e,a
        jp handle_error

        pinned 1FAF, do_resume
        ld a,(IN_HANDLER)
        or a
        jp z,resume_error
        xor a
        ld (IN_HANDLER),a
        ld (ERROR_CODE),a
        ld a,(hl)
        cp T_NEXT
        jr z,resume_next
        call line_number
        ret nz
        ld a,d
        or e
        jp nz,go_to_line
; Out: HL = the byte before the statement that failed, whose line is now the current one.
return_to_fault:
        ld hl,(ERROR_LINE)
        ld (CURRENT_LINE),hl
        ld hl,(ERROR_STATEMENT)
        ret

resume_next:
        call return_to_fault
        ld a,(hl)
        or a
        call z,enter_line
        inc hl
        jp skip_statement

; ERR and ERL, with HL at the keyword.
        pinned 24CF, operand_err
        ld a,(ERROR_CODE)
        push hl
        call return_byte
        jr 1f
        pinned 24DD, operand_erl
        push hl
        ld hl,(ERROR_LINE)
        public unsigned_operand
        call single_from_unsigned
1:      pop hl
        rst NEXT_CHAR
        ret
