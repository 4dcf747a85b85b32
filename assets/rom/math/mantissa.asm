; Steps that single and double arithmetic share.
        .include "package.inc"

; ACC = 0, for a single or a double. Out: A = 0, no carry.
        pinned 0778, zero_result
        xor a
        entry 0779
        ld (ACC_EXPONENT),a
        ret

; Out: A = ACC_SIGN = the byte that held the sign, HL = ACC_TOP.
        piece unpack_acc
        ld hl,ACC_TOP
        ld a,(hl)
        ld (ACC_SIGN),a
        set 7,(hl)
        ret

; Puts the sign back into ACC, whose exponent is 0 only if it has grown to 256. Alters AF, HL.
        piece pack_acc
        ld hl,ACC_TOP
        rl (hl)
        ld a,(ACC_SIGN)
        rla
        rr (hl)
        inc hl
        ld a,(hl)
        or a
        ret nz
        jp overflow_error

; Unpacks ACC and gives it the sign and exponent of a quotient or a product. The exponent may be
; 256, which finishing may yet bring down.
; In: A = the exponent of the divisor or of one factor, B = the other exponent, C = the top byte of
; the operand that is not ACC. Out: C unpacked, HL = ACC_TOP; no carry if ACC has been made 0.
        piece start_quotient
        neg
        jr nz,1f
        jp division_error
        public start_product
        sub 1
        jr c,3f
1:      inc b
        dec b
        jr z,3f
        add a,b
        jp p,2f
        jp c,overflow_error
        scf
2:      jr c,4f
3:      jp zero_result
4:      sub BIAS - 1
        ld (ACC_EXPONENT),a
        call unpack_acc
        xor c
        ld (ACC_SIGN),a
        set 7,c
        scf
        ret

; Rotate 8, 4 or 2 bytes left through carry, from HL up. Out: HL just past them.
        piece rotate_left_8
        call rotate_left_4
        public rotate_left_4
        call rotate_left_2
        public rotate_left_2
        rl (hl)
        inc hl
        rl (hl)
        inc hl
        ret

; Rotates the double mantissa and guard in ACC, or those whose top is at HL, right through carry.
; Alters B, HL.
        piece rotate_acc_right
        ld hl,ACC_TOP
rotate_right:
        ld b,DOUBLE_MANTISSA + 1
1:      rr (hl)
        dec hl
        djnz 1b
        ret

; Shifts the double mantissa and guard whose top is at HL right by A bits. Alters AF, BC, E.
        piece shift_right
        ld c,a
1:      ld a,c
        or a
        ret z
        push hl
        sub 8
        jr nc,2f
        dec c
        or a
        call rotate_right
        jr 4f
2:      ld c,a
        xor a
        ld b,DOUBLE_MANTISSA + 1
3:      ld e,(hl)
        ld (hl),a
        ld a,e
        dec hl
        djnz 3b
4:      pop hl
        jr 1b
