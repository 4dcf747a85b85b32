; Simple variables, assignment and DEFINT's family.
;
; A variable is stored as its type, the second and first characters of its name, and its value.
        .include "basic.inc"

HEADER_SIZE     = 3
READ_ONLY_BIT   = 6             ; in the mode; see also arrays.asm
READ_ONLY       = 1 << READ_ONLY_BIT

; Finds the variable or element named at HL, making it if need be. Out: DE = the address of its
; value, VALUE_TYPE = its type.
        pinned 260D, find_variable
        ld c,0
; The same in the mode C. With READ_ONLY, a simple variable that does not exist gives DE = 0.
        public find_in_mode
        jr 3f
; NEWDOS/80's BASIC enters here.
        entry 2611
        ld b,(hl)
; The same with B standing for the first letter: Disk BASIC marks a function's name in it.
        entry 2612
        ld c,0
        skip_one
3:      ld b,(hl)
        call test_letter
        jp c,syntax_error
        ld e,0
        call next_in_name
        jr c,2f
        ld e,a
1:      call next_in_name
        jr nc,1b
2:      jp find_named

; The rest of find_in_mode. In: B and E = the name, A = the character after it.
        piece find_named
        call read_type
        inc hl
        call z,this_character
        ld a,d
        ld d,b
        ld (VALUE_TYPE),a
        or c
        ld c,a
        push hl
        ld hl,NO_SUBSCRIPTS
        ld a,(hl)
        ld (hl),0
        pop hl
        or a
        jr nz,1f
        ld a,(hl)
        cp '('
        jp z,find_element
1:      push hl
        push bc
        ld b,0
        ld hl,(VARIABLES)
        jr 3f
2:      ld c,(hl)
        call match_header
        jr z,4f
        add hl,bc
3:      ld a,(ARRAYS)
        cp l
        jr nz,2b
        ld a,(ARRAYS + 1)
        cp h
        jr nz,2b
        pop bc
        bit READ_ONLY_BIT,c
        call z,make_variable
        jr z,5f
        ld hl,0
        push bc
4:      pop bc
5:      ex de,hl
        pop hl
        ret

; Adds the variable DE at HL, the start of the arrays. Out: HL = its value, Z.
make_variable:
        push de
        ex de,hl
        ld a,(VALUE_TYPE)
        add a,HEADER_SIZE
        ld c,a
        ld b,0
        call open_gap
        ld (ARRAYS),hl
        ex de,hl
        pop de
; Writes VALUE_TYPE and the name DE at HL, and steps past them. Out: Z. Alters A.
        public write_header
        ld a,(VALUE_TYPE)
        ld (hl),a
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        xor a
        ret

; Steps HL past a header. Out: Z if it has VALUE_TYPE and the name DE. Alters A.
        piece match_header
        ld a,(VALUE_TYPE)
        cp (hl)
        inc hl
        jr nz,1f
        ld a,e
        cp (hl)
1:      inc hl
        jr nz,2f
        ld a,d
        cp (hl)
2:      inc hl
        ret

; As RST NEXT_CHAR, but with carry unless A is a letter or a digit.
        piece next_in_name
        rst NEXT_CHAR
        jp nc,test_letter_in_a
        or a
        ret

; In: A = the character at HL, after a name that starts with B. Out: D = the type; Z if A is a
; suffix, or else HL is moved back. Alters A.
        pinned 262F, read_type
        ld d,DOUBLE
        cp '#'
        ret z
        ld d,SINGLE
        cp '!'
        ret z
        dec d
        cp '$'
        ret z
        dec d
        cp '%'
        ret z
        push hl
        ld a,b
        and 0x7F
        add a,(LETTER_TYPES - 'A') & 0xFF
        ld l,a
        ld h,LETTER_TYPES >> 8
        ld d,(hl)
        pop hl
        dec hl
        ret

; ACC = the variable named at HL. A string's value is the address of its descriptor.
        pinned 2540, variable_value
        call find_to_read
; The same for the one at DE, of VALUE_TYPE.
        entry 2543
        push hl
        ex de,hl
        ld a,h
        or a
        jr nz,1f
        ld hl,zeros
1:      ld (ACC),hl
        rst TEST_TYPE
        call nz,load_value
        pop hl
        ret

        piece find_to_read
        ld c,READ_ONLY
        jp find_in_mode

        piece zeros
        .fill DOUBLE

; VARPTR, with HL at the keyword.
        piece operand_varptr
        rst NEXT_CHAR
        expect '('
        call find_to_read
        expect ')'
        ld a,d
        or a
        jp z,illegal_call_error
        jp return_de

; Out: DE = TARGET = the variable's address.
        pinned 1F21, do_let
        call find_variable
        expect T_EQUAL
; The same with the variable's address in DE, and HL after the sign.
        entry 1F26
        ld (TARGET),de
; Assigns the expression at HL to the variable at DE, of VALUE_TYPE.
        entry 1F2B
        push de
        rst TEST_TYPE
        push af
        call evaluate
; Assigns ACC. On the stack: the variable's type as RST TEST_TYPE gives it, then its address.
        entry 1F31
        pop af
; The same with that type in A.
        entry 1F32, assign_stacked
        ex (sp),hl
        entry 1F33
        push hl
        call convert_as_tested
        pop hl
        push hl
        rst TEST_TYPE
        push af
        call nz,store_value
        pop af
        call z,store_string
        pop de
        pop hl
        ret

; Makes the descriptor at HL that of the string in ACC. The text is copied unless it is a literal
; of the program, or a result that nothing else holds. Alters all.
        piece store_string
        push hl
        ld de,(ACC)
        push de
        ex de,hl
        call text_of
        ld de,(PROGRAM)
        rst COMPARE
        jr c,2f
        ld de,(STRING_FLOOR)
        ex de,hl
        rst COMPARE
        jr nc,2f
        ld a,(ACC + 1)
        add a,-((TEMPORARIES >> 8) + 1)
2:      pop de
        push af
        call drop_temporary
        pop af
        ld h,d
        ld l,e
        call c,copy_string
        pop hl
        jp copy_value

        pinned 1E00, do_defstr
        ld a,STRING
        skip_two de
        entry 1E03, do_defint
        ld a,INTEGER
        skip_two de
        entry 1E06, do_defsng
        ld a,SINGLE
        skip_two de
        entry 1E09, do_defdbl
        ld a,DOUBLE
        ld e,a
1:      call letter_number
        ld c,b
        cp T_MINUS
        jr nz,2f
        rst NEXT_CHAR
        call letter_number
2:      push hl
        ld a,b
        sub c
        jp c,syntax_error
        ld h,LETTER_TYPES >> 8
        ld l,c
        ld b,a
        inc b
4:      ld (hl),e
        inc l
        djnz 4b
        pop hl
        ld a,(hl)
        cp ','
        ret nz
        rst NEXT_CHAR
        jr 1b

; Out: B = the low byte of the address of the type of the letter at HL; the rest as RST NEXT_CHAR.
        piece letter_number
        call test_letter
        jp c,syntax_error
        add a,(LETTER_TYPES - 'A') & 0xFF
        ld b,a
        rst NEXT_CHAR
        ret
