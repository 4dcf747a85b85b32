; FOR and NEXT. An open loop is a frame on the stack.
        .include "basic.inc"

; A frame has Level II's layout, since extensions of BASIC make their own. After the FOR token and
; the variable's address come:
FRAME_SIGN = 3                  ; of the step; then the type as RST TEST_TYPE gives it
FRAME_LINE = 13                 ; after the step and the limit
FRAME_TEXT = 15
FRAME_SIZE = 17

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
        ld bc,FRAME_SIZE - FRAME_SIGN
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
        push hl                 ; the text pointer's place, which is filled in last
        ld de,(CURRENT_LINE)
        push de
        ld c,FRAME_LINE / 2
        call check_stack
        expect T_TO
        rst TEST_TYPE
        jp nc,type_error
        jp z,type_error
        push af
        call evaluate
        pop af
        call push_converted
        push af
        ld de,1
        call return_de
        ld a,(hl)
        cp T_STEP
        call z,evaluate_next
        pop af
        call push_converted
        jp p,2f
        push de                 ; integers leave four bytes unused
        push de
2:      push hl
        ld d,a
        call sign_of_value
        ld e,a
        pop bc
        push de
        ld hl,FRAME_TEXT - FRAME_SIGN
        add hl,sp
        ld (hl),c
        inc hl
        ld (hl),b
        ld h,b
        ld l,c
        ld de,(TARGET)
        push de
; Completes the frame on the stack. It leads into next_statement.
        entry 1D1A
        ld a,T_FOR
        push af
        inc sp

; Converts ACC to the type that RST TEST_TYPE gave as AF, and pushes it as it lies in memory.
; Keeps AF, HL.
        piece push_converted
        push af
        push hl
        call convert_as_tested
        pop hl
        pop af
        pop bc
        jp m,1f
        ld de,(ACC + 2)
        push de
1:      ld de,(ACC)
        push de
        push bc
        ret

        pinned 22B6, do_next
        ld d,0
next_variable:
        call nz,find_variable
        ld (TARGET),hl
        call find_loop
        jp nz,next_error
        ld sp,hl
        ld (STATEMENT_STACK),hl
        call step_loop
        ld hl,FRAME_SIZE
        jr z,1f
        ld l,FRAME_LINE
        add hl,sp
        call load_bcde
        ld (CURRENT_LINE),de
        ld h,b
        ld l,c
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
        push bc                 ; C is the sign
        ld a,STRING
        add a,b
        ld (VALUE_TYPE),a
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
1:      pop hl
        ex (sp),hl
        push de
        call load_bcde          ; the step and the limit
        pop hl
        or a
        adc hl,de
        jp pe,overflow_error
        ex de,hl
        pop hl
        ld (hl),e
        inc hl
        ld (hl),d
        ex de,hl
        ld d,b
        ld e,c
        call compare_integers
2:      pop bc
        cp c
        ret
