; Signs and comparisons. A sign is A = -1, 0 or 1, with the S and Z flags, and carry for -1.
        .include "package.inc"

; Out: the sign of the single or double in ACC. Alters nothing else.
        pinned 0955, sign_of_float
        ld a,(ACC_EXPONENT)
        or a
        ret z
        ld a,(ACC_TOP)
sign_from_bit_7:
        add a,a
; Out: -1 if carry, else 1.
sign_from_carry:
        sbc a,a
        scf
        adc a,a
        ret

; ACC = the signed byte A, as a single. The type is not set. Alters all.
        entry 0964
        ld b,BIAS + 8
        ld de,0
; The same for the signed 24 bits in A and DE, times 2^(B - 152).
        entry 0969
        jp single_from_signed

        public sign_of_integer
        ld hl,(ACC)
        public sign_of_hl
        ld a,l
        or h
        ret z
        ld a,h
        jr sign_from_bit_7

        pinned 0977, function_abs
        call sign_of_value
        ret nc
; ACC = -ACC, of any numeric type. Alters all.
        entry 097B, negate_value
        rst TEST_TYPE
        jp z,type_error
        jp m,negate_integer
; The same for a single or a double. Alters AF, HL.
        entry 0982, negate_float
        ld hl,ACC_TOP
        public flip_sign_at_hl
        ld a,SIGN
        xor (hl)
        ld (hl),a
        ret

        entry 098A, function_sgn
        call sign_of_value
; ACC = A, a signed byte, as an integer. Alters AF, HL.
        entry 098D
        ld l,a
        add a,a
        sbc a,a
        ld h,a
        jp return_integer

; Out: the sign of ACC, of any numeric type. Alters HL.
        entry 0994, sign_of_value
        rst TEST_TYPE
        jp m,sign_of_integer
        jr nz,sign_of_float
        jp type_error

; Out: the sign of ACC - BCDE. Alters HL.
        pinned 0A0C, compare_singles
        keep_pace 112
        inc b
        dec b
        jp z,sign_of_float
        ld hl,(ACC_TOP)
        ld a,l
        xor c
        add a,a
        jr c,1f
        sbc hl,bc
        jr nz,1f
        ld hl,(ACC)
        sbc hl,de
        ld a,h
        ret z
1:      jp sign_of_difference

; Out: the sign of HL - DE. Alters nothing else.
        pinned 0A39, compare_integers
        push hl
        or a
        sbc hl,de
        ld a,h
        pop hl
        ret z
        jp po,sign_from_bit_7
        cpl                     ; the difference overflowed
        jp sign_from_bit_7

; As compare_doubles, after ARG = the double at DE. Alters B and DE too.
        pinned 0A49
        ld hl,ARG
        call copy_value
; Out: the sign of ACC - ARG, which are doubles. Alters HL.
        entry 0A4F, compare_doubles
        ld a,DOUBLE
        ld hl,ARG_EXPONENT
; The same for ACC and the float of A bytes that ends at HL.
        public compare_floats
        push bc
        push de
        ld b,a
        call compare_bytes
        pop de
        pop bc
        ret

; Out: the sign of ARG - ACC. Alters HL.
        pinned 0A78, compare_arg_with_acc
        call compare_doubles
        ret z
        jp opposite_sign

        piece opposite_sign
        ccf
        jp sign_from_carry

; compare_floats, with the size in B. Alters BC, DE, HL.
        piece compare_bytes
        ld a,(hl)
        or a
        jp z,sign_of_float
        dec hl
        ld c,(hl)
        inc hl
        ld a,(ACC_TOP)
        xor c
        add a,a
        jr c,sign_of_difference
        ld de,ACC_EXPONENT
1:      ld a,(de)
        sub (hl)
        jr nz,sign_of_difference
        dec de
        dec hl
        djnz 1b
        ret
; In: bit 7 of C = the other's sign; carry if the signs differ or ACC is the smaller in size.
sign_of_difference:
        sbc a,a
        xor c
        jp sign_from_bit_7
