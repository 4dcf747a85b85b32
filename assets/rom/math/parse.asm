; Reading a number. Its digits are gathered as a whole number, in the narrowest type that suits,
; and then multiplied or divided by 10 once for each place. That rounds as Level II does.
        .include "package.inc"

T_PLUS          = 0xCD          ; tokens
T_MINUS         = 0xCE
MILLION         = 0x94742400    ; a further digit after this calls for a double
LARGEST_TENS    = 7             ; a longer exponent is cut to 70-79, which is still out of range

; ACC = the number at HL, which is left at the next character. Alters all.
        pinned 0E65, parse_double
        call zero_result
        ld a,DOUBLE
        jr 1f
        entry 0E6C, parse_number
        ld de,0
        ld (ACC),de
        ld a,INTEGER
1:      ld (VALUE_TYPE),a
        keep_pace 96
        ld a,(hl)
        push af
        sub '+'
        and ~('-' - '+')
        jr z,2f                 ; either sign
        dec hl
2:      call read_digits
        call read_suffix
        ex (sp),hl
        push hl
        ld a,c
        call shift_decimal
        pop af
        cp '-'
        call z,negate_value
        pop hl
        ret

; Reads digits and a point after HL. Out: A = the next character, C = minus the number of places.
        piece read_digits
        ld bc,0                 ; B is what each digit adds to C
1:      rst NEXT_CHAR
        ld de,append_digit
        jr c,2f
        cp '.'
        ret nz
        bit 0,b
        ret nz
        dec b
        inc c
        ld de,to_float
2:      call keeping_place
        ld a,c
        add a,b
        ld c,a
        jr 1b

; Calls the routine at DE, keeping BC and HL.
        piece keeping_place
        push hl
        push bc
        ex de,hl
        call jump_to_hl
        pop bc
        pop hl
        ret

; Makes ACC a single if it is an integer. Alters all.
        piece to_float
        rst TEST_TYPE
        ret nc
        jp to_single

; ACC = ACC x 10 + the digit A. Alters all.
        piece append_digit
        sub '0'
        ld c,a
        rst TEST_TYPE
        jp p,1f
        ld hl,(ACC)
        ld a,h
        cp 32767 / 10 / 256 + 1
        jr nc,1f
        ld d,h
        ld e,l
        add hl,hl
        add hl,hl
        add hl,de
        add hl,hl
        ld b,0
        add hl,bc
        bit 7,h
        jp z,return_integer
1:      push bc
        call to_float
        load_constant MILLION
        call compare_singles
        call nc,to_double
        call times_ten
        pop bc
        ld a,c
        jp add_small

; Acts on the character A at HL if it is a type's sign or starts an exponent, which is added to C.
; Alters AF, B, DE.
        piece read_suffix
        ld de,to_single
        cp '!'
        jr z,1f
        cp 'E'
        jr z,2f
        ld de,to_double
        cp 'D'
        jr z,2f
        cp '#'
        jr z,1f
        cp '%'
        ret nz
        rst TEST_TYPE
        jp p,syntax_error
        rst NEXT_CHAR
        ret
1:      call keeping_place
        rst NEXT_CHAR
        ret
2:      call keeping_place
        jp read_exponent

; Adds the exponent after HL to C. Alters AF, B, DE.
        piece read_exponent
        ld de,0                 ; D is -1 if it is negative, and E is its size
        rst NEXT_CHAR
        cp '+'
        jr z,2f
        cp T_PLUS
        jr z,2f
        cp '-'
        jr z,1f
        cp T_MINUS
        jr z,1f
        dec hl
        inc d
1:      dec d
2:      rst NEXT_CHAR
        ld a,e
        jr nc,4f
        cp LARGEST_TENS
        jr c,3f
        ld a,LARGEST_TENS
3:      ld e,a
        add a,a
        add a,a
        add a,e
        add a,a
        add a,(hl)
        sub '0'
        ld e,a
        jr 2b
4:      xor d
        sub d
        add a,c
        ld c,a
        ret
