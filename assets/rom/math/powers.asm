; LOG, EXP, SQR and raising to a power.
        .include "functions.inc"

LOG_OF_TWO      = 0x80317218
SNAP_REACH = 0x6C60             ; seven units of the last place of a number from 1 to 2
HALF_ROOT_TWO   = 0x35          ; the top byte of its mantissa
ROOT_STEPS      = 9             ; five settle the root, and the rest keep Level II's pace
POWER_DELAY     = 2800          ; likewise, in units of the routine `delay`
EXP_DELAY       = 400

        pinned 0809, function_log
        call binary_log
        load_constant LOG_OF_TWO
        jp multiply_singles

; ACC = its logarithm to base 2: n + log m, where ACC = m 2^n and m lies within a factor of root 2
; of 1.
        piece binary_log
        call set_single
        call sign_of_float
        dec a
        jp nz,illegal_call_error
        ld hl,ACC_TOP
        ld a,(hl)
        cp HALF_ROOT_TWO
        inc hl
        ld a,(hl)
        ld (hl),BIAS
        jr nc,1f
        inc (hl)
1:      sub (hl)
        push af
        ld bc,ONE | SIGN
        call add_short
        call push_single
        ld a,2
        call add_small
        pop bc
        pop de
        call divide_singles
        ld hl,log_series
        call odd_series
        pop af
        jp add_small

; log2(m) / x, where x = (m - 1) / (m + 1), in x^2 from 0 to 0.0295.
        piece log_series
        .byte 3
        .long 0x80188661        ; 0.59580046
        .long 0x80762AA2        ; 0.96158803
        .long 0x8238AA3D        ; 2.8853905

        pinned 1439, function_exp
        ld hl,binary_log_of_e
        call multiply_stored
; ACC = 2^ACC.
binary_exp:
        ld a,(ACC_EXPONENT)
        cp BIAS + 8
        jr c,1f
        call sign_of_float
        jp c,zero_result
        jr 2f
1:      push af
        ld bc,EXP_DELAY
        call delay
        call fraction
        ld hl,exp_series
        call series
        pop af
        add a,a                 ; a power under 1/2 is precise enough, and its result may be very near 1
        call c,snap
        ld hl,ACC_EXPONENT
        res 7,(hl)              ; the bias moves to the other term, so that carry means overflow
        ld a,(WHOLE)
        xor BIAS
        add a,(hl)
        ld (hl),a
        ret nc
2:      jp overflow_error

; Makes ACC, from 1 to 2, the number of 12 bits that lies about as near as SNAP_REACH, if any does.
; The reach is about the error of a logarithm, so 441 ^ .5 and EXP(LOG(21)) are exactly 21.
        piece snap
        call push_single
        ld bc,SNAP_REACH
        call add_short
        pop bc
        pop de
        ld hl,(ACC)
        ld a,l
        and 0xF0
        ld (ACC),a
        jr nz,1f
        ld a,h
        and 0x0F
        ret z
1:      jp single_from_bcde

        piece binary_log_of_e
        .long 0x8138AA3B

; (2^x - 1) / x, in x from 0 to 1; and then the 1.
        piece exp_series
        .byte 7
        .long 0x745A4AAA        ; 0.00020817915
        .long 0x77265BD8        ; 0.0012692166
        .long 0x7A1E243E        ; 0.0096521955
        .long 0x7C634FCC        ; 0.055496022
        .long 0x7E75FE1F        ; 0.24022721
        .long LOG_OF_TWO
        .word 0, ONE

        pinned 13E7, function_sqr
        call sign_of_float
        ret z
        jp p,square_root
        jp illegal_call_error

; Newton's method, starting from the number with its exponent halved.
        piece square_root
        ld hl,BASE
        call store_single
        ld hl,ACC_EXPONENT
        ld a,(hl)
        add a,BIAS
        rra
        ld (hl),a
        ld a,ROOT_STEPS
1:      push af
        call push_single
        ld hl,BASE
        call load_bcde
        call divide_singles
        pop bc
        pop de
        call add_singles
        ld hl,ACC_EXPONENT
        dec (hl)
        pop af
        dec a
        jr nz,1b
        ret

; Jumped to, with the base pushed and a power of any type in ACC.
        pinned 13F2
        call to_single
        pop bc
        pop de
; ACC = BCDE ^ ACC.
        entry 13F7, power_singles
        push de
        push bc
        ld hl,POWER
        call store_single
        call fraction
        call sign_of_float
        pop bc
        pop de
        call single_from_bcde
        jp z,whole_power
        call sign_of_float
        jr z,1f
        call binary_log
        ld hl,POWER
        call multiply_stored
        jp binary_exp
1:      ld a,(POWER+2)
        or a
        ret p
        jp division_error

; ACC = ACC ^ POWER, a whole number, by squaring and multiplying: exact where a single can be.
        piece whole_power
        ld bc,POWER_DELAY
        call delay
        ld hl,(POWER+2)
        ld a,h
        sub BIAS
        load_constant ONE << 16
        jp c,single_from_bcde
        push af
        bit 7,l
        call nz,divide_singles
        ld hl,BASE
        call store_single
        jr 2f
1:      push bc
        call square
        ld hl,POWER
        or a
        call rotate_left_4
        ld a,(POWER+2)
        or a
        ld hl,BASE
        call m,multiply_stored
2:      pop bc
        djnz 1b
        ret
