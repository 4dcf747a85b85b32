; Finding the decimal digits of a number.
        .include "format.inc"

TEN_BILLION     = 0xA21502F9
LONG_STEP_BELOW = BIAS + 17     ; a double under 65536 is scaled ten places at a time

; Scales the positive float in ACC by tens until it has as many whole digits as its type prints.
; Out: D = that count, E = how many digits the number had before its point (0 for 0, and less for
; leading zeros after the point). Alters all.
        piece scale_to_digits
        ld de,SINGLE_DIGITS * 0x101
        rst TEST_TYPE
        jr c,1f
        ld de,DOUBLE_DIGITS * 0x101
1:      ld a,(ACC_EXPONENT)
        or a
        jr nz,2f
        ld e,a
        ret
2:      cp LONG_STEP_BELOW
        jr nc,3f
        rst TEST_TYPE
        jr c,3f
        ld a,e
        sub 10
        ld e,a
        push de
        load_constant TEN_BILLION
        call double_times_bcde
        pop de
        jr 1b
3:      ld hl,lower_limits + SINGLE - 1
        call compare_with_limit
        jr nc,4f
        dec e
        push de
        call times_ten
        pop de
        jr 3b
4:      ld hl,upper_limits + SINGLE - 1
        call compare_with_limit
        ret c
        inc e
        push de
        call over_ten
        pop de
        jr 4b

; Out: the sign of ACC less the single that ends at HL, or the double after it. Alters BC, HL.
        piece compare_with_limit
        rst TEST_TYPE
        jr c,1f
        ld bc,DOUBLE
        add hl,bc
1:      add a,STRING
        jp compare_floats

        piece lower_limits
        .long 0x91434FFA                ; 99999.95
        .long 0x319FFFFD, 0xB2635FA9    ; 10^15 - 0.05
        piece upper_limits
        .long 0x947423F8                ; 999999.5
        .long 0xBF03FFFE, 0xB60E1BC9    ; 10^16 - 0.5

; Rounds the scaled ACC, leaving a plain binary number where its mantissa was. Alters AF, HL.
        piece round_to_whole
        push bc
        push de
        ld bc,HALF
        call add_short
        call fraction_bits
        dec hl
        set 7,(hl)
        call shift_right
        pop de
        pop bc
        ret

; Takes off the lowest digit: one of the D zeros, or else the remainder of that binary number
; divided by 10. Out: A = its character, Z if nothing was left. Alters D.
        piece next_digit
        ld a,'0'
        dec d
        inc d
        jr z,1f
        dec d
        or a
        ret
1:      push hl
        push de
        push bc
        ld hl,ACC_TOP
        ld a,(VALUE_TYPE)
        dec a
        ld c,a
        ld e,d                  ; the OR of the bytes so far; D is the remainder
2:      ld a,(hl)
        or e
        ld e,a
        call nz,divide_byte
        dec hl
        dec c
        jr nz,2b
        ld a,d
        add a,'0'
        inc e
        dec e
        pop bc
        pop de
        pop hl
        ret

; Divides D x 256 + (HL) by 10, leaving the quotient at HL and the remainder in D. Alters AF, B.
        piece divide_byte
        ld a,d
        ld d,(hl)
        or a
        jr z,3f
        ld b,8
1:      sla d
        rla
        cp 10
        jr c,2f
        sub 10
        inc d
2:      djnz 1b
        jr 5f
3:      or d                    ; a leading byte is mostly small, and quicker done by subtraction
        ld d,-1
4:      inc d
        sub 10
        jr nc,4b
        add a,10
5:      ld (hl),d
        ld d,a
        ret
