; Arithmetic with constants, for an ACC that may be a single or a double. Each alters all.
        .include "package.inc"

; Adds A, a signed byte.
        piece add_small
        or a
        ret z
        ld c,a
        jp p,1f
        neg
1:      ld b,BIAS + 9
2:      dec b
        add a,a
        jr nc,2b
        rl c
        rra
        ld c,a
; Adds the single whose high word is BC and whose low word is 0.
        public add_short
        call short_operand
        jp c,add_singles
        jp add_doubles

; A single's mantissa is made ten sixteenths of itself, exactly, before it is rounded.
        piece times_ten
        rst TEST_TYPE
        jr nc,2f
        call sign_of_float
        ret z
        keep_pace 256
        call unpack_acc
        ld a,(hl)
        ld c,a
        ld hl,(ACC)
        ld d,h
        ld e,l
        or a
        ld b,0
        call halve_mantissa
        call halve_mantissa
        add hl,de
        adc a,c
        call halve_mantissa
        ld c,a
        ld a,(ACC_EXPONENT)
        add a,3
        jp c,overflow_error
        ld d,a
        inc d                   ; it may be 256, which finishing may yet bring down
        jp finish_with_exponent
2:      load_constant TEN << 16
; Multiplies a double by BCDE, which is made the multiplier as its zero bytes save time.
        public double_times_bcde
        call constant_operand
        call swap_doubles
        jp multiply_doubles

; Shifts carry, A, HL and the guard B right.
        piece halve_mantissa
        rra
        rr h
        rr l
        rr b
        ret

        forward 093E, times_ten
        forward 0E4D, times_ten
        forward 0DDC, over_ten

        pinned 0897, over_ten
        ld bc,TEN
        jp over_short

; Divides by the single whose high word is BC and whose low word is 0.
        piece over_short
        call short_operand
        jp c,divide_by_bcde
        jp divide_doubles

; Multiplies by 10 to the power A, a signed byte, rounding at every step.
        piece shift_decimal
1:      or a
        ret z
        push af
        jp m,2f
        call times_ten
        pop af
        dec a
        jr 1b
2:      call over_ten
        pop af
        inc a
        jr 1b

; Out: carry if ACC is a single; otherwise ARG = BCDE. The first entry makes DE 0.
        piece short_operand
        ld de,0
constant_operand:
        rst TEST_TYPE
        ret c
        ld (ARG+4),de
        ld (ARG_TOP),bc
        ld hl,0
        ld (ARG),hl
        ld (ARG+2),hl
        ret
