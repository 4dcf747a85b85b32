; Double-precision arithmetic: ACC = ACC op ARG. Each routine alters ARG and all registers.
        .include "package.inc"

MANTISSA_BITS   = DOUBLE_MANTISSA * 8

        pinned 0C70, subtract_doubles
        ld hl,ARG_TOP
        call flip_sign_at_hl
; What is shifted out of the smaller operand rounds the size of a difference up, just as it does
; that of a sum. That can cost two units of the last place, and gives Level II's digits.
        entry 0C77, add_doubles
        ld a,(ARG_EXPONENT)
        or a
        ret z
        ld b,a
        ld a,(ACC_EXPONENT)
        sub b
        jr nc,1f
        call swap_doubles
        jr add_doubles
1:      cp MANTISSA_BITS + 1
        ret nc
        ld d,a
        xor a
        ld (ARG_GUARD),a
        call unpack_acc
        ld hl,ARG_TOP
        xor (hl)
        push af
        set 7,(hl)
        ld a,d
        call shift_right
        ld a,(ARG_GUARD)
        ld (ACC_GUARD),a
        pop af
        jp m,subtract_sizes
        call add_arg_to_acc
        jr nc,2f
        call rotate_acc_right
        ld hl,ACC_EXPONENT
        inc (hl)
2:      jp finish_double

; If ARG proves the larger, the exponents are equal and the operands can change places.
        piece subtract_sizes
1:      ld de,ACC_DOUBLE
        call subtract_arg
        jp nc,finish_double
        call add_arg_to_acc
        call swap_doubles
        ld hl,ACC_SIGN
        call flip_sign_at_hl
        jr 1b

        pinned 0DA1, multiply_doubles
        call unpack_arg
        call start_product
        ret nc
        call move_acc_to_work
        ld hl,DOUBLE_WORK
        ld c,DOUBLE_MANTISSA + 1
1:      inc hl                  ; the multiplier's low zero bytes add nothing
        dec c
        ld a,(hl)
        or a
        jr z,1b
2:      ld b,8
3:      srl (hl)
        push hl
        push bc
        call c,add_arg_to_acc
        call rotate_acc_right
        pop bc
        pop hl
        djnz 3b
        inc hl
        dec c
        jr nz,2b
        jp finish_double

; The remainder is in DOUBLE_WORK, with one more bit in bit 0 of C.
        pinned 0DE5, divide_doubles
        call unpack_arg
        ld d,a
        ld a,b
        ld b,d
        call start_quotient
        ret nc
        call move_acc_to_work
        ld b,MANTISSA_BITS + 8
1:      push bc
        ld de,DOUBLE_WORK + 1
        call subtract_arg
        jr nc,2f
        srl c
        ccf
        ld de,DOUBLE_WORK + 1
        call c,add_arg
2:      ccf
        ld hl,ACC_GUARD
        call rotate_left_8
        ld hl,DOUBLE_WORK
        call rotate_left_8
        pop bc
        rl c
        djnz 1b
        jp finish_double

; Out: A = ACC's exponent, B = ARG's, C = the byte that held ARG's sign. Alters HL.
        piece unpack_arg
        ld hl,ARG_TOP
        ld bc,(ARG_TOP)
        set 7,(hl)
        ld a,(ACC_EXPONENT)
        ret

; Moves ACC's mantissa, with a guard of 0, to DOUBLE_WORK and leaves zeros. Out: BC = 0.
        piece move_acc_to_work
        ld hl,ACC_GUARD
        ld de,DOUBLE_WORK
        ld bc,(DOUBLE_MANTISSA + 1) << 8
        ld (hl),c
1:      ld a,(hl)
        ld (hl),c
        ld (de),a
        inc hl
        inc de
        djnz 1b
        ret

; Add ARG's mantissa to ACC's; add it to the one at DE; subtract it from the one at DE.
; Out: carry. They keep C.
        .macro with_arg operation
        ld hl,ARG
        ld b,DOUBLE_MANTISSA
        or a
1:      ld a,(de)
        \operation a,(hl)
        ld (de),a
        inc hl
        inc de
        djnz 1b
        ret
        .endm

        piece add_arg_to_acc
        ld de,ACC_DOUBLE
add_arg:
        with_arg adc

        piece subtract_arg
        with_arg sbc

; Normalises, rounds and packs the unpacked ACC.
        piece finish_double
        ld hl,ACC_GUARD
        ld b,DOUBLE_MANTISSA + 1
        xor a
1:      or (hl)
        inc hl
        djnz 1b
        jp z,zero_result
2:      ld a,(ACC_TOP)
        add a,a
        ld hl,ACC_GUARD
        jr c,3f
        call rotate_left_8
        dec (hl)
        jr nz,2b
        ret
3:      bit 7,(hl)
        jr z,5f
4:      inc hl                  ; a carry out of the mantissa runs on into the exponent
        inc (hl)
        jr z,4b
5:      jp pack_acc
