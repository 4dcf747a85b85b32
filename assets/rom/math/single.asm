; Single-precision arithmetic: ACC = BCDE op ACC, rounded to nearest, with halves away from 0.
; Each routine alters all.
        .include "package.inc"

MANTISSA_BITS   = 24

; Adds 1/2; adds the single at HL; subtracts from the single at HL.
        pinned 0708
        jp add_half
        entry 070B, add_stored
        call load_bcde
        jr add_singles
        entry 0710, subtract_from_stored
        call load_bcde

        entry 0713, subtract_singles
        call negate_float
        entry 0716, add_singles
        ld a,(ACC_EXPONENT)
        sub b
        jr nc,1f
        call swap_singles
        jr add_singles
1:      cp MANTISSA_BITS + 1
        ret nc
        inc b
        dec b
        ret z
        ld b,a
        keep_pace 48
        call unpack_acc
        xor c
        push af
        set 7,c
        xor a
        inc b
        jr 3f
2:      srl c                   ; C, DE and A line up with ACC and its guard
        rr d
        rr e
        rra
3:      djnz 2b
        ld b,a
        pop af
        ld a,(hl)
        ld hl,(ACC)
        jp m,subtract_aligned
        add hl,de
        adc a,c
        ld c,a
        jr nc,4f
        call halve_mantissa
        ld c,a
        ld a,(ACC_EXPONENT)
        inc a
        ld (ACC_EXPONENT),a
4:      jp finish_single

; Finishes A, HL, 0 less C, DE, B. The second can be the larger only if B is 0.
        piece subtract_aligned
        push af
        xor a
        sub b
        ld b,a
        ex (sp),hl
        ld a,h
        pop hl
        sbc hl,de
        sbc a,c
        ld c,a
; Finishes C, HL, B, whose sign is to be turned if carry says that it is negative.
finish_signed:
        jr nc,1f
        push hl
        ld hl,ACC_SIGN
        call flip_sign_at_hl
        pop de
        xor a
        sbc hl,hl
        sbc hl,de
        sbc a,c
        ld c,a
1:      jp finish_single

; ACC = C, DE and the guard B, normalised, with the exponent in ACC. Callers of this entry mark a
; positive number with bit 7 of ACC_SIGN, which is the reverse of our way.
        pinned 0765
        ld hl,ACC_SIGN
        call flip_sign_at_hl
        ex de,hl
        jp finish_single

; ACC = the signed A, DE, with the exponent B.
        piece single_from_signed
        ld c,a
        ld l,b
        ld h,0
        ld (ACC_EXPONENT),hl    ; and ACC_SIGN
        ld b,h
        ex de,hl
        add a,a
        jp finish_signed

        piece add_half
        load_constant HALF << 16
        jp add_singles

; Multiplies by the single at HL.
        piece multiply_stored
        call load_bcde
        jp multiply_singles

; The multiplier leaves ACC bit by bit as the low bits of the product enter it.
        pinned 0847, multiply_singles
        ld a,(ACC_EXPONENT)
        call start_product
        ret nc
        ld b,MANTISSA_BITS
        ld hl,(ACC)
        ld a,h
        or l
        jr nz,1f
        ld a,(ACC_TOP)
        ld (ACC),a
        ld b,8
1:      xor a
        ld h,a
        ld l,a
2:      push hl
        ld hl,ACC_TOP
        rr (hl)
        dec hl
        rr (hl)
        dec hl
        rr (hl)
        pop hl
        jr nc,3f
        add hl,de
        adc a,c
3:      rra
        rr h
        rr l
        djnz 2b
        ld c,a
        ld a,(ACC_TOP)
        rra
        ld b,a
        jp finish_single

; ACC = ACC x ACC.
        piece square
        call bcde_from_acc
        jp multiply_singles

; ACC = 1 / ACC.
        piece reciprocal
        load_constant ONE << 16
        jp divide_singles

        pinned_data 07F8, one
        .word 0, ONE

; Jumped to, with the dividend pushed.
        pinned 08A0, divide_pushed
        pop bc
        pop de
        entry 08A2, divide_singles
        call swap_singles
; ACC = ACC / BCDE. The remainder is in carry, A and HL.
        public divide_by_bcde
        ld a,b
        ld hl,ACC_EXPONENT
        ld b,(hl)
        call start_quotient
        ret nc
        ld a,(hl)
        ld hl,(ACC)
        ld b,MANTISSA_BITS + 8
        or a
1:      jr nc,2f
        or a
        sbc hl,de
        sbc a,c
        or a
        jr 3f
2:      sbc hl,de
        sbc a,c
        jr nc,3f
        add hl,de
        adc a,c
3:      ccf
        push hl
        ld hl,ACC - 1
        call rotate_left_4
        pop hl
        add hl,hl
        rla
        djnz 1b
; Finishes the unpacked ACC, with the byte below it as the guard.
        public finish_in_place
        ld bc,(ACC-2)
        ld hl,(ACC)
        ld a,(ACC_TOP)
        ld c,a
        jp finish_single

; ACC = the mantissa C, HL with the guard B, normalised, rounded and packed. The sign and the
; exponent are those of the unpacked ACC.
        piece finish_single
        ld de,(ACC_TOP)
; The same with the exponent in D.
        public finish_with_exponent
        ld a,c
        or h
        or l
        or b
1:      jp z,zero_result
        ld a,c
        or a
        jp m,3f
2:      dec d
        jr z,1b
        sla b
        adc hl,hl
        adc a,a
        jp p,2b
3:      sla b
        ld bc,0
        adc hl,bc
        adc a,c
        jr nc,4f
        inc d
4:      ld e,a
        ld (ACC),hl
        ld (ACC_TOP),de
        jp pack_acc
