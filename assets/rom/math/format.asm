; Numbers as PRINT and STR$ give them, and the parts of that text which PRINT USING shares.
        .include "format.inc"

INTEGER_DIGITS  = 5
NUMBER_TEXT_SIZE = DOUBLE_WORK - NUMBER_TEXT

; Prints HL, unsigned, with no blanks. Alters all.
        pinned 0FAF, print_unsigned
        ld (ACC),hl
        call format_unsigned
        inc hl
        jp print_to_zero

; Out: HL = the text of ACC, ended by 0. Alters ACC and all registers. See math.inc for the flags.
        pinned 0FBD, format_number
        xor a
        entry 0FBE, format_using
        call set_format
        jp format_by_flags

; Programs call this, with A = 0, and then format_unsigned. Out: HL = NUMBER_TEXT, with a blank.
        pinned 1034, set_format
        ld (FORMAT_FLAGS),a
        ld hl,NUMBER_TEXT
        ld (hl),' '
        ret

        piece format_by_flags
        push bc
        call sign_of_value
        ld (FORMAT_SIGN),a
        call c,negate_value
        ld a,(FORMAT_FLAGS)
        or a
        jp m,format_field
        pop bc
        rst TEST_TYPE
        jp m,format_integer
        call scale_to_digits
        call format_scaled
        ld de,NUMBER_TEXT
        push de
        ld bc,NUMBER_TEXT_SIZE
        ldir
        pop hl
        ret

; The text of the unsigned integer in ACC ends the first six places of NUMBER_TEXT, after blanks.
; Out: HL = the last of those blanks.
        pinned 0FD9, format_unsigned
        xor a
        ld (FORMAT_SIGN),a
format_integer:
        keep_pace 1000
        ld hl,NUMBER_TEXT + 1
        call five_digits
        ld hl,NUMBER_TEXT
        ld b,INTEGER_DIGITS
1:      ld (hl),' '
        inc hl
        ld a,(hl)
        cp '0'
        jr nz,2f
        djnz 1b
2:      ld e,0
        jp put_sign

; Writes the unsigned integer in ACC at HL as five digits and 0. Out: HL at the 0. Alters AF, BC.
        pinned 132F, five_digits
        push de
        ex de,hl
        ld hl,(ACC)
        .irp unit, 10000, 1000, 100, 10, 1
        ld bc,-\unit
        call 1f
        .endr
        ex de,hl
        ld (hl),e
        pop de
        ret
1:      ld a,'0' - 1
2:      inc a
        add hl,bc
        jr c,2b
        sbc hl,bc
        ld (de),a
        inc de
        ret

; Out: HL = the text of ACC, after scale_to_digits has given DE.
        piece format_scaled
        call round_to_whole
        ld hl,TEXT_END - 1
        ld (hl),0
        ld a,e                  ; no exponent from .01 for as far as the digits reach
        dec a
        cp -2
        jr nc,1f
        cp d
        jr c,1f
        call put_exponent
        ld e,1
1:      ld a,d
        sub e
        ld c,a
        ld de,0
        inc c
2:      dec c
        jr z,3f
        call next_digit
        cp '0'
        jr z,2b
        call put_fraction_from_a
3:      call put_whole
        ld a,(hl)
        or a
        ld a,'0'
        call z,put_character
put_sign:
        call sign_character
        jp put_character

; Puts C - 1 digits and the point, or nothing if C is 0. Alters AF, C.
        piece put_fraction
        inc c
        dec c
        ret z
        jr 2f
1:      call next_digit
; Puts the digit A, C - 1 more, and the point.
put_fraction_from_a:
        call put_character
2:      dec c
        jr nz,1b
        ld a,'.'
; Puts A. Alters the flags.
        public put_character
        dec hl
        ld (hl),a
        dec b
        ret

; Puts all the digits that are left, with commas if E asks for them. Alters AF, C.
        piece put_whole
        ld c,4
1:      call next_digit
        ret z
        dec c
        jr nz,2f
        ld c,3
        push af
        bit COMMAS_BIT,e
        ld a,','
        call nz,put_character
        pop af
2:      call put_character
        jr 1b

; Puts the exponent A, a signed byte, with its letter. Alters AF.
        piece put_exponent
        push bc
        ld bc,'+' << 8 | '0' - 1
        or a
        jp p,1f
        neg
        ld b,'-'
1:      inc c
        sub 10
        jr nc,1b
        add a,'0' + 10
        .irp character, a,c,b
        dec hl
        ld (hl),\character
        .endr
        pop bc
        rst TEST_TYPE
        dec hl
        ld (hl),'D'
        ret nc
        inc (hl)
        ret

; Out: A = the character for the number's sign, with Z if that is a blank.
        piece sign_character
        ld a,(FORMAT_SIGN)
        or a
        ld a,'-'
        ret m
        bit PLUS_BIT,e
        ld a,'+'
        ret nz
        ld a,' '
        ret

; Out: A = what stands in an unused place.
        piece padding_character
        ld a,' '
        bit STARS_BIT,e
        ret z
        ld a,'*'
        ret

; Fills the B places that are left. Alters AF.
        piece put_padding
        call padding_character
1:      dec b
        ret m
        dec hl
        ld (hl),a
        jr 1b
