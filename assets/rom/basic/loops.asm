; FOR and NEXT. An open loop is a frame on the stack.
        .include "basic.inc"

; After the frame's first byte, the FOR token, come the variable's address and these:
FRAME_TEXT      = 3             ; then the line number
FRAME_TYPE      = 7             ; then the step's sign, and four bytes each of step and limit
FRAME_SIZE      = 17

; As find_loop, for the frames under two words on the stack. Out: HL is past the first byte of what
; ended the search; for a loop, past its variable, which is in DE, and BC = the rest of its size.
        pinned 1936
        ld hl,4
        add hl,sp
        call find_loop_from
        inc hl
        ret nz
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld bc,FRAME_SIZE - FRAME_TEXT
        ret

; Finds the innermost loop of the variable at DE, or of any if D is 0, looking no further than a
; GOSUB. Out: Z and HL = its frame; or NZ, HL = what lies under the loops and A = its first byte.
; Alters BC.
        piece find_loop
        ld hl,(STATEMENT_STACK)
find_loop_from:
1:      ld a,(hl)
        cp T_FOR
        ret nz
        inc d
        dec d
        ret z
        push hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        rst COMPARE
        pop hl
        ret z
        ld bc,FRAME_SIZE
        add hl,bc
        jr 1b

        pinned 1CA1, do_for
        ld (NO_SUBSCRIPTS),a
        call do_let
        push hl
        call find_loop
        pop de
        pop bc                  ; the return address: this ends with a jump
        jr nz,1f
        ld bc,FRAME_SIZE
        add hl,bc
        ld sp,hl
        ld (STATEMENT_STACK),hl
1:      ex de,hl
        ld c,FRAME_SIZE / 2
        call check_stack
        expect T_TO
        rst TEST_TYPE
        jp z,type_error
        jp nc,type_error
        add a,STRING
        push af
        call evaluate
        pop af
        call push_converted
        push af
        push hl
        ld a,1
        call return_byte
        pop hl
        ld a,(hl)
        cp T_STEP
        call z,evaluate_next
        pop af
        call push_converted
        push hl
        ld e,a
        call sign_of_value
        ld d,a
        pop hl
        push de
        ld de,(CURRENT_LINE)
        push de
        push hl
        ld de,(TARGET)
        push de
        ld a,T_FOR
        push af
        inc sp
        jp next_statement

; Converts ACC to the type A and pushes four bytes of it, as they lie in memory. Keeps A, HL.
        piece push_converted
        call convert_value
        pop bc
        ld de,(ACC + 2)
        push de
        ld de,(ACC)
        push de
        push bc
        ret

        pinned 22B6, do_next
        ld d,0
next_variable:
        call nz,find_variable
        ld (TARGET),hl
        call find_loop
        raise_if nz, NEXT_WITHOUT_FOR
        ld sp,hl
        ld (STATEMENT_STACK),hl
        call step_loop
        ld hl,FRAME_SIZE
        jr z,1f
        ld l,FRAME_TEXT
        add hl,sp
        call load_bcde
        ld (CURRENT_LINE),bc
        ex de,hl
2:      jp next_statement
1:      add hl,sp
        ld sp,hl
        ld (STATEMENT_STACK),hl
        ld hl,(TARGET)
        ld a,(hl)
        cp ','
        jr nz,2b
        rst NEXT_CHAR
        or 1
        jr next_variable

; Adds the step to the variable of the frame at HL. Out: Z if it has passed the limit. Alters all.
        piece step_loop
        inc hl
        call load_bcde
        inc hl
        inc hl
        ld a,(hl)
        ld (VALUE_TYPE),a
        inc hl
        push hl                 ; the sign
        inc hl
        push de
        call load_single
        ex (sp),hl              ; the limit
        push hl                 ; the variable
        call load_bcde
        rst TEST_TYPE
        jp m,1f
        call add_singles
        pop hl
        call store_single
        pop hl
        call load_bcde
        call compare_singles
        jr 2f
1:      ld hl,(ACC)
        or a
        adc hl,de
        jp pe,overflow_error
        ex de,hl
        pop hl
        ld (hl),e
        inc hl
        ld (hl),d
        pop hl
        push de
        call load_bcde
        pop hl
        call compare_integers
2:      pop hl
        cp (hl)
        ret
