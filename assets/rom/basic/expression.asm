; Evaluating expressions, by precedence climbing.
        .include "basic.inc"

; An operator's number is its token less T_PLUS - 1; a relation's is RELATION plus its bits.
DIVIDE          = 4
POWER           = 5
RELATION        = 8             ; 1 greater, 2 equal, 4 less
NOT_LEVEL       = 3
NEGATION_LEVEL  = 7

        piece levels
        .byte 5, 5, 6, 6, 8, 2, 1, 4, 4, 4

; Steps over an opening bracket, and evaluates what follows.
        pinned 2335, evaluate_opening
        expect '('
; ACC = the expression at HL.
        entry 2337, evaluate
        dec hl
; The same for the one after HL.
        entry 2338, evaluate_next
        ld d,0
; The same, as far as operators above level D reach. All nesting comes through here, so this watches
; the stack.
        public evaluate_above
        ld c,1
        call check_stack
        push de
        call operand
        entry 2343, next_operator
        pop de
        ld a,(hl)
        sub T_PLUS
        cp T_SGN - T_PLUS
        ret nc
        push hl
        ld hl,levels
        ld c,a
        ld b,0
        add hl,bc
        ld b,(hl)
        pop hl
        ld a,d
        cp b
        ret nc
        push de
        ld d,b
        inc c
        bit 3,c
        call nz,read_relation
        call suit_operator
        ld b,a
        ld (POINT_WORK),hl
        cp DOUBLE
        jr c,1f
        ld hl,(ACC_DOUBLE)
        push hl
        ld hl,(ACC_DOUBLE + 2)
        push hl
1:      ld hl,(ACC)
        push hl
        ld hl,(ACC + 2)
        push hl
        push bc
        ld hl,(POINT_WORK)
        call evaluate_above
        pop bc
        ld (POINT_WORK),hl
        ld a,c
        ld (OPERATOR),a
        call suit_operator

; The left operand, of type B, is on the stack; the right one, of type A, in ACC.
        ld c,a
        or b
        cp DOUBLE
        jr nc,doubles
        cp SINGLE
        ld a,b
        jr nc,singles
        cp c
mismatch:
        jp nz,type_error
        pop de
        pop de
        ld hl,(ACC)
        sub INTEGER
        jr z,apply
        ld a,(OPERATOR)
        sub 2
        cp RELATION - 2
        jr c,mismatch
        ld a,(string_routines - routines) / 2
        jr apply

doubles:
        push bc
        call to_double
        call arg_from_acc
        pop af
        ld (VALUE_TYPE),a
        pop hl
        ld (ACC + 2),hl
        pop hl
        ld (ACC),hl
        cp DOUBLE
        jr c,1f
        pop hl
        ld (ACC_DOUBLE + 2),hl
        pop hl
        ld (ACC_DOUBLE),hl
1:      call to_double
        ld a,(double_routines - routines) / 2
        jr apply

singles:
        cp SINGLE
        jr z,1f
        cp INTEGER
        jr nz,mismatch
        pop hl
        pop hl
        call left_from_integer
        jr 2f
1:      cp c
        call nz,to_single
        pop bc
        pop de
2:      ld a,(single_routines - routines) / 2
apply:  push hl
        ld hl,(POINT_WORK)
        ex (sp),hl
        call operate
        pop hl
        jp next_operator

; Applies OPERATOR with the routine from row A of the table.
operate:
        push hl
        ld hl,OPERATOR
        bit 3,(hl)
        jr z,1f
        ld hl,relation_result
        ex (sp),hl
        push hl
        jr 2f
1:      add a,(hl)
2:      ld hl,routines
        call word_at
        ex (sp),hl
        ret

; Each row is: compare, + - * / [ AND OR, as far as its type needs. Strings use a gap in the first.
        piece routines
        .word compare_integers, add_integers, subtract_integers, multiply_integers
string_routines:
        .word compare_strings, join_strings
        .word and_integers, or_integers
single_routines:
        .word compare_singles, add_singles, subtract_singles, multiply_singles, divide_singles
        .word power_singles
double_routines:
        .word compare_arg_with_acc, add_doubles, subtract_doubles, multiply_doubles, divide_doubles

; Out: C = the relation whose signs start at HL, HL at the last of them. Alters AF.
        piece read_relation
        ld c,RELATION
        dec hl
1:      rst NEXT_CHAR
        dec hl
        sub T_GREATER
        cp 3
        ret nc
        inc hl
        call relation_bit
        xor c
        cp c
        ld c,a
        jr nc,1b
        jp syntax_error

; In: A = the sign of right - left. Out: ACC = -1 if the relation OPERATOR holds, or 0.
        piece relation_result
        inc a
        call relation_bit
        ld hl,OPERATOR
        and (hl)
        public return_truth     ; true if A is not 0
        add a,0xFF
        sbc hl,hl
        jp return_integer

; Turns A = 0, 1, 2 into 1, 2, 4.
        piece relation_bit
        add a,a
        ret nz
        inc a
        ret

; Converts ACC if the operator C demands it. Out: A = VALUE_TYPE. Keeps BC, DE, HL.
        piece suit_operator
        ld a,c
        sub DIVIDE
        cp RELATION - DIVIDE
        jr nc,2f
        dec a
        jp m,3f
        ld a,INTEGER
        jr nz,4f
1:      ld a,SINGLE
4:      push bc
        push de
        call convert_value
        pop de
        pop bc
2:      ld a,(VALUE_TYPE)
        ret
3:      rst TEST_TYPE
        jr c,1b
        jr 2b

        piece and_integers
        ld a,h
        and d
        ld h,a
        ld a,l
        and e
        jr 1f
or_integers:
        ld a,h
        or d
        ld h,a
        ld a,l
        or e
1:      ld l,a
        jp return_integer

; Unary minus and NOT, with HL at the operator.
        piece operand_minus
        ld d,NEGATION_LEVEL
        call evaluate_above
        push hl
        call negate_value
        pop hl
        ret

        piece operand_not
        ld d,NOT_LEVEL
        call evaluate_above
        call integer_in_de
        cpl
        ld d,a
        ld a,e
        cpl
        ld e,a
; ACC = the integer DE. Keeps HL.
        public return_de
        ex de,hl
        call return_integer
        ex de,hl
        ret
