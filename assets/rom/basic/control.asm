; RUN, GOTO, GOSUB, RETURN, ON and IF.
;
; GOSUB leaves on the stack: its token (one byte), the line number, the text pointer.
        .include "basic.inc"

        pinned 1EA3, do_run
        jp z,clear_from_start
        call HOOK_RUN
        entry 1EA9
        jp run_from_line

        piece run_from_line
        call clear_variables
        call do_goto
        jp next_statement

        pinned 1EB1, do_gosub
        pop de
        ld c,3
        call check_stack
        push hl
        ld bc,(CURRENT_LINE)
        push bc
        ld a,T_GOSUB
        push af
        inc sp
        push de
        entry 1EC2, do_goto
        call line_number
        entry 1EC5
        jp go_to_line

; Out: HL is just before line DE. A later line is first sought from here on, which is quicker.
        piece go_to_line
        call skip_line
        inc hl
        ld bc,(CURRENT_LINE)
        ld a,c
        sub e
        ld a,b
        sbc a,d
        call c,find_line_from
        call nc,find_existing_line
        dec bc
        ld h,b
        ld l,c
        ret

        pinned 1EDE, do_return
        ret nz
        ld d,1                  ; no variable lies there
        call find_loop
        cp T_GOSUB
        raise_if nz, RETURN_WITHOUT_GOSUB
        inc hl
        ld sp,hl
        pop hl
        ld (CURRENT_LINE),hl
        pop hl
        call test_direct
        jr nz,1f
        ld a,(COMMAND_LOST)
        or a
        jp nz,ready
1:      call skip_statement
        jp next_statement

        pinned 1F6C, do_on
        cp T_ERROR
        jp z,on_error
        call evaluate_byte
        ld a,(hl)
        ld bc,do_goto
        cp T_GOTO
        jr z,1f
        ld bc,do_gosub
        cp T_GOSUB
        jp nz,syntax_error
1:      push bc
        ld b,e
2:      rst NEXT_CHAR
        djnz 3f
        ret                     ; to the GOTO or GOSUB, with HL at the chosen number
3:      call line_number
        cp ','
        jr z,2b
        pop bc
        ret

        piece do_if
        call evaluate
        push hl
        call sign_of_value
        pop hl
        dec hl
        jr z,seek_else
        rst NEXT_CHAR
        cp ','
        call z,next_character
        cp T_THEN
        jr z,take_branch
        dec hl
        jr take_branch

; Goes on after the ELSE that belongs to this IF, or at the end of the line.
seek_else:
        ld b,0                  ; the IFs that wait for an ELSE
1:      inc b
2:      call next_unquoted
        ret z
        cp T_IF
        jr z,1b
        cp ':'
        jr nz,2b
        rst NEXT_CHAR
        dec hl
        cp T_ELSE
        jr nz,2b
        inc hl
        djnz 2b
take_branch:
        rst NEXT_CHAR
        jp c,do_goto
        jp run_any_token
