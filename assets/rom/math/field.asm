; Numbers in the fields of PRINT USING.
        .include "format.inc"

; The rest of format_using. In: ACC = the number's size; its places, BC, are on the stack.
        piece format_field
        call scale_for_field
        pop bc
        call digits_before_point
        jr c,1f
        call format_scaled
        jp put_overflow_mark
1:      ld l,a
        ld a,e
        sub l
        push af                 ; the exponent to show
        ld a,c
        sub 1
        adc a,l
        sub d                   ; how many more digits the field takes than ACC has
        ld d,a
        jp p,2f
        push bc
        call shift_decimal
        pop bc
        ld d,0
2:      call round_to_whole
        ld hl,TEXT_END - 1
        ld (hl),0
        ld a,(FORMAT_FLAGS)
        ld e,a
        pop af
        jp put_field

; As scale_to_digits, for any type. An integer needs scaling only if an exponent is to be shown.
        piece scale_for_field
        rst TEST_TYPE
        jp p,scale_to_digits
        call to_single
        ld hl,FORMAT_FLAGS
        bit EXPONENT_BIT,(hl)
        jp nz,scale_to_digits
        ld de,SINGLE_DIGITS * 0x101
        ret

; Out: A = how many digits come before the point; no carry if the number is too large for any
; field. In: B = the places there, E = the digits that ACC had there. Alters HL.
        piece digits_before_point
        ld hl,FORMAT_FLAGS
        ld a,e
        bit EXPONENT_BIT,(hl)
        jr nz,1f
        cp DOUBLE_DIGITS + 1
        ret p
        scf
        ret
1:      res COMMAS_BIT,(hl)
        call sign_of_float
        scf
        ret z
        ld a,b
        bit TRAILING_BIT,(hl)
        ret nz
        dec a                   ; one place is kept for the sign
        ret

; Puts the whole field. In: A = the exponent, B and C = the places.
        piece put_field
        push bc
        push af
        call sign_character
        call z,padding_character
        bit TRAILING_BIT,e
        call nz,put_character
        pop af
        bit EXPONENT_BIT,e
        call nz,put_exponent
        call put_fraction
        pop bc
        push bc
        call put_whole
        ex (sp),hl
        ld a,h
        ld c,l
        pop hl
        cp b
        call z,put_lone_zero
        call put_prefix
        bit 7,b
        jp z,put_padding
        public put_overflow_mark
        ld a,'%'
        jp put_character

; Puts the 0 of a number with no whole digits, unless digits follow it and it does not fit.
        piece put_lone_zero
        ld a,'0'
        call put_character
        ld a,c
        cp 2
        ret c
        push hl
        push bc
        call put_prefix
        bit 7,b
        pop bc
        pop hl
        ret z
        inc hl
        inc b
        ret

; Puts what goes just before the digits. Alters AF.
        piece put_prefix
        ld a,'$'
        bit DOLLAR_BIT,e
        call nz,put_character
        bit TRAILING_BIT,e
        ret nz
        call sign_character
        ret z
        jp put_character
