; The operands of expressions, and arguments of a required type.
        .include "basic.inc"

; ACC = the operand after HL. Extensions of BASIC know its first character by this RST's return
; address.
        pinned 249F, operand
        rst NEXT_CHAR
        entry 24A0
        jp c,parse_number
        raise_if z, MISSING_OPERAND
        call test_letter_in_a
        jp nc,variable_value
        cp T_SGN
        jp nc,call_function
        jp other_operand

; BC is still 1, as check_stack left it, and Super BASIC's & counts on that.
        piece other_operand
        cases
        case '(', evaluate_bracketed
        case QUOTE, quoted_literal
        case T_MINUS, operand_minus
        case '.', parse_number
        case T_INKEY, operand_inkey
        case T_POINT, operand_point
        case T_NOT, operand_not
        case T_STRING, operand_string
        case T_USR, operand_usr
        case T_VARPTR, operand_varptr
        case T_PLUS, operand
        case T_ERR, operand_err
        case T_ERL, operand_erl
        case T_MEM, operand_mem
        case T_FN, DISK_FN
        case T_INSTR, DISK_INSTR
        case T_TIME, DISK_TIME
        case '&', DISK_AMPERSAND
        end_cases
        jp syntax_error

; ACC = the expression in brackets at HL.
        pinned 252C, evaluate_bracketed
        call evaluate_opening
        expect ')'
        ret

; Calls the function whose token, A, is at HL.
        piece call_function
        cp T_APOSTROPHE
        jp nc,syntax_error
        ld c,a
        rst NEXT_CHAR
        ld a,c
        push af
        cp T_LEFT
        jr nc,call_slicer
        call evaluate_bracketed
        pop bc
        push hl
        push bc
        ld a,b
        sub T_SQR
        cp T_PEEK - T_SQR
        call c,to_single
        pop af
        call enter_function
        pop hl
        ret
; LEFT$, RIGHT$ and MID$ start with "(string, byte"; strings.asm says how they get them.
call_slicer:
        call evaluate_opening
        call require_string
        pop af
        ld bc,(ACC)
        push bc
        push af
        call comma_and_byte
        pop af
        push de
        ex de,hl
; A Disk BASIC may tell its functions apart by A, their place in the table.
enter_function:
        sub T_SGN
        ld b,a
        ld hl,function_routines
        call word_at
        ld a,b
        add a,a
        jp (hl)

; Out: A = VALUE_TYPE - 3. M for an integer, Z for a string, PO for a single, NC for a double.
        pinned 25D9, test_type
        ld a,(VALUE_TYPE)
; The same for the type A.
        entry 25DC
        sub STRING
        or a
        scf
        ret po
        ret m
        ret z
        ccf
        ret

; Converts ACC to the type A. Keeps A, HL.
        pinned 2819, convert_value
        push hl
; The same, with HL to come from the stack.
        entry 281A
        push af
        call convert_to_type
        pop af
; Disk BASIC borrows this ending.
        jp pop_text

        piece convert_to_type
        sub STRING
; The same for a type as RST TEST_TYPE gives it. Alters all.
        public convert_as_tested
        or a
        jp m,to_integer
        jp z,require_string
        dec a
        jp z,to_single
        jp to_double

        pinned 26E7, pop_text
        pop hl
        ret

; ACC = A, unsigned. Alters HL.
        pinned 27F8, return_byte
        ld l,a
        ld h,0
        jp return_integer

; As evaluate_integer, for the expression after HL.
        pinned 2B01, evaluate_next_integer
        rst NEXT_CHAR
; Out: DE = the expression at HL as an integer, A = D, with Z if that is 0.
        entry 2B02, evaluate_integer
        call evaluate
; The same for ACC.
        entry 2B05, integer_in_de
        rst TEST_TYPE
        ld a,INTEGER
        call p,convert_value
        ld de,(ACC)
        ld a,d
        or a
        ret

; As evaluate_positive, for the expression after HL.
        pinned 1E45, evaluate_next_positive
        rst NEXT_CHAR
        entry 1E46
        jp evaluate_positive

; Out: DE = the expression at HL, which must be from 0 to 32767.
        piece evaluate_positive
        call evaluate_integer
        ret p
        jp illegal_call_error

; As evaluate_byte, after the comma at HL.
        pinned 2B17, comma_and_byte
        expect ','
        jr evaluate_byte
; As evaluate_byte, for the expression after HL.
        entry 2B1B, evaluate_next_byte
        rst NEXT_CHAR
; Out: A = E = the expression at HL, which must be from 0 to 255; Z if the statement ends there.
        entry 2B1C, evaluate_byte
        call evaluate
; The same for ACC.
        entry 2B1F, byte_in_e
        call integer_in_de
        dec hl
        jp nz,illegal_call_error
        rst NEXT_CHAR
        ld a,e
        ret
