; The words that reach the machine: SET, RESET, POINT, PEEK, POKE, INP, OUT, USR and RANDOM.
        .include "basic.inc"

DOTS_DOWN       = 48
BLANK_GRAPHIC   = 0x80
UNDER_LEFT      = 0x40          ; the bit that would follow a cell's six dots, two to a row
SETTING         = 0x80          ; what plot is to do; 0 is to test
RESETTING       = 0x01

; POINT, with HL at the keyword.
        pinned 0132, operand_point
        rst NEXT_CHAR
        xor a
        skip_two de
        entry 0135, do_set
        ld a,SETTING
        skip_two de
        entry 0138, do_reset
        ld a,RESETTING
        push af
; The same with the action on the stack.
        entry 013B
        expect '('
        call two_bytes
        push bc
        bit 7,b                 ; x is under 128
        jp nz,illegal_call_error
        jr 1f
; As plot, but y is checked. Compiled programs come here.
        entry 014B
1:      cp DOTS_DOWN
        call nc,illegal_call_error

; In: A = y; on the stack x and then the action, each in a high byte; HL at a closing bracket.
        entry 0150, plot
        ex (sp),hl
        ld l,h
        ld h,0
        ld c,UNDER_LEFT
        srl l
        jr nc,1f
        sla c
1:      ld de,COLUMNS
        sbc hl,de
2:      add hl,de
        sub 3
        jr nc,2b
3:      rrc c                   ; A is -1 for a cell's bottom row, and -3 for its top
        rrc c
        inc a
        jr nz,3b
        ld a,h
        or VIDEO >> 8
        ld h,a
        ld b,(hl)
        bit 7,b
        jr nz,4f
        ld b,BLANK_GRAPHIC
4:      pop de
        pop af
        or a
        ld a,c
        jr z,6f
        jp m,5f
        cpl
        and b
        ld b,a
5:      or b
        ld (hl),a
        jr 7f
6:      and b
        call return_truth
7:      ex de,hl
        expect ')'
        ret

; Reads "byte, byte". Out: B = the first, A = E = the second.
        piece two_bytes
        call evaluate_byte
        push af
        call comma_and_byte
        pop bc
        ret

        piece do_out
        call two_bytes
        ld c,b
        out (c),a
        ret

        pinned 2AEF, function_inp
        call byte_in_e
        ld c,a
        in a,(c)
        jp return_byte

        pinned 2CAA, function_peek
        call to_integer
        ld a,(hl)
        jp return_byte

        pinned 2CB1, do_poke
        call evaluate_integer
        push de
        call comma_and_byte
        pop de
        ld (de),a
        ret

; USR, with HL at the keyword. The routine gets A = the argument's type, and for a string DE = its
; descriptor.
        pinned 27FE, operand_usr
        call HOOK_USR
        entry 2801
        rst NEXT_CHAR
        call evaluate_bracketed
        push hl
        rst TEST_TYPE
        call z,release_acc
        ex de,hl
        ld a,(VALUE_TYPE)
        ld hl,(USR_VECTOR)
        call jump_to_hl
        pop hl
        ret

        pinned 01D3, do_random
        ld a,r
        ld (RND_SEED + 1),a
        ret
