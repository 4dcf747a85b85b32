; SIN, COS, TAN and ATN.
        .include "functions.inc"

TWO_PI = 0x83490FDB
LEAST_COSINE = 0x6BC90FDB       ; -2 pi / 2^24: that of the next angle which can be told from a right one

        pinned 1541, function_cos
        ld hl,half_pi
        call add_stored
; The angle is taken in turns, and folded into a quarter turn either side of 0. Rounding on the way
; leaves a multiple of 2^-26 turns, as in Level II, so results near 0 have the same few digits.
        entry 1547, function_sin
        load_constant TWO_PI
        call divide_by_bcde
        call fraction
        ld bc,QUARTER | SIGN
        call add_short
        ld hl,ACC_TOP
        res 7,(hl)              ; how far from the crest, up to 3/4
        inc hl
        bit 7,(hl)
        jr z,1f
        ld hl,one
        call subtract_from_stored
1:      ld hl,quarter
        call subtract_from_stored
        ld hl,sine_series
        call odd_series
        ld a,(ACC_EXPONENT)     ; near a crest, rounding can pass 1 by a unit of the last place
        sub ONE >> 8
        ret nz
        ld (ACC),a
        ret

; sin(2 pi x) / x, in x^2 from 0 to 1/16.
        piece sine_series
        .byte 5
        .long 0x861F0A10        ; 39.759827
        .long 0x8799298F        ; -76.581169
        .long 0x87233478        ; 81.602478
        .long 0x86A55DE2        ; -41.341682
        .long TWO_PI

; Programs use these two where they are.
        pinned_data 158B, half_pi
        .long 0x81490FDB
quarter:
        .word 0, QUARTER

; No single is exactly a right angle, so a cosine that has been rounded to 0 is no reason to fail.
        pinned 15A8, function_tan
        call push_single
        call function_sin
        pop bc
        pop de
        call swap_singles
        jp over_cosine

; ACC = BCDE / COS(ACC).
        piece over_cosine
        push de
        push bc
        call function_cos
        pop bc
        push bc
        call sign_of_float
        jr nz,1f
        or b                    ; the sine is 0 too if the angle is so large as to mean nothing
        load_constant LEAST_COSINE
        call nz,single_from_bcde
1:      jp divide_pushed

; Beyond 1 either way, the angle is a right angle less that of the reciprocal.
        pinned 15BD, function_atn
        ld a,(ACC_EXPONENT)
        cp ONE >> 8
        jr c,1f
        call reciprocal
        call 1f
        ld hl,half_pi
        call load_bcde
        ld a,(ACC_TOP)
        and SIGN
        or c
        ld c,a
        jp subtract_singles
1:      ld hl,arctangent_series
        jp odd_series

; atan(x) / x, in x^2 from 0 to 1.
        piece arctangent_series
        .byte 9
        .long 0x78354A89        ; 0.0027662835
        .long 0x7B80DED2        ; -0.015731249
        .long 0x7C2C9880        ; 0.042137623
        .long 0x7D98B765        ; -0.074568547
        .long 0x7D5976D8        ; 0.10618371
        .long 0x7E9162AD        ; -0.14197798
        .long 0x7E4CB77E        ; 0.19991872
        .long 0x7FAAAA47        ; -0.33333036
        .long 0x81000000        ; 1
