; Conversions between the numeric types, and INT and FIX.
        .include "package.inc"

INTEGER_EXPONENT = BIAS + 16    ; that of 32768

; ACC = HL = ACC, rounded down. A double is first rounded to a single. Alters all.
        pinned 0A7F, to_integer
        rst TEST_TYPE
        ld hl,(ACC)
        ret m
        jp z,type_error
        call nc,to_single
; The same for a single.
        entry 0A8A
        call sign_of_float
        ld hl,0
        push af
        call nz,whole_part
        pop af
        call c,complement_hl

; ACC = HL, as an integer. Alters A.
        entry 0A9A, return_integer
        ld (ACC),hl
        entry 0A9D
        ld a,INTEGER
set_type:
        ld (VALUE_TYPE),a
        ret
set_double:
        ld a,DOUBLE
        jr set_type

; Out: HL = the whole part of the size of the single in ACC. With carry, which is for a negative
; number, the last place of the mantissa is taken off first: then the complement of HL is the
; number rounded down. Alters all.
        piece whole_part
        ld bc,(ACC)
        ld hl,(ACC+1)
        set 7,h
        ld a,c
        sbc a,0
        jr nc,1f
        dec hl
1:      ld a,(ACC_EXPONENT)
        sub INTEGER_EXPONENT
        jr z,3f
        jr nc,4f
2:      srl h
        rr l
        inc a
        jr nz,2b
3:      bit 7,h
        ret z
4:      jp overflow_error

; ACC = ACC, as a single. Alters all.
        pinned 0AB1, to_single
        rst TEST_TYPE
        jp z,type_error
        jp m,single_from_integer
        ret c
; The same for a double.
        entry 0AB9
        call set_single
        call sign_of_float
        ret z
        call unpack_acc
        jp finish_in_place

; ACC = the integer in ACC, or HL, as a single. Alters all.
        pinned 0ACC, single_from_integer
        ld hl,(ACC)
        entry 0ACF, single_from_hl
        ld a,h
        or a
        call m,negate_hl
        jp single_from_size

; The same for an unsigned HL.
        piece single_from_unsigned
        xor a
; The same with the sign in bit 7 of A.
single_from_size:
        ld (ACC_SIGN),a
        call set_single
        ld c,h
        ld h,l
        xor a
        ld l,a
        ld b,a
        ld d,INTEGER_EXPONENT
        or c
        jr nz,1f
        ld c,h
        ld h,l
        ld d,INTEGER_EXPONENT - 8
1:      jp finish_with_exponent

; ACC = ACC, as a double. Alters all.
        pinned 0ADB, to_double
        rst TEST_TYPE
        ret nc
        call to_single
; The same for a single.
        entry 0AE3
        xor a
        ld h,a
        ld l,a
        ld (ACC_DOUBLE+2),hl
        ld (ACC_DOUBLE),hl
; Declare ACC a double; a single. Alter A.
        entry 0AEC
        jp set_double
        entry 0AEF, set_single
        ld a,SINGLE
        jr set_type

        pinned 0B26, function_fix
        rst TEST_TYPE
        ret m
        call sign_of_value
        jr nc,function_int
        call negate_float
        call function_int
        jr 5f

; The result is an integer where one will hold it, and otherwise keeps its type.
        entry 0B37, function_int
        rst TEST_TYPE
        jp z,type_error
        ret m
        entry 0B3D
        ld a,(ACC_EXPONENT)
        cp INTEGER_EXPONENT
        jp c,to_integer
        keep_pace 1000
        call fraction_bits
        ret c
        ret z
        ld b,a
        call value_address
        ex de,hl
        ld de,1                 ; E picks a bit, and D gathers those that were set
        jr 1f
        entry 0B59              ; for a double
        jr entry_0B3D
1:      ld a,(hl)
        and e
        jr z,2f
        ld d,a
        xor (hl)
        ld (hl),a
2:      rlc e
        jr nc,3f
        inc hl
3:      djnz 1b
        inc d
        dec d
        call nz,sign_of_float
        ret p
        jp add_small
5:      jp negate_value

; Out: C, DE = the single in ACC, rounded down, as a signed number. Alters AF, B.
        pinned 0AFB
        push hl
        call bcde_from_acc
        call sign_of_float
        push af
        set 7,c
        jr nc,1f
        ld a,d                  ; as in whole_part
        or e
        dec de
        jr nz,1f
        dec c
1:      ld a,BIAS + 24 + 1
        sub b
        ld b,a
        jr 2f
1:      srl c
        rr d
        rr e
2:      djnz 1b
        pop af
        pop hl
        ret nc
        jp complement_cde

        piece complement_cde
        ld a,c
        cpl
        ld c,a
        ex de,hl
        call complement_hl
        ex de,hl
        ret

; Out: A = how many of the mantissa's bits lie after the point; carry if that is negative.
; Alters HL.
        piece fraction_bits
        ld a,(VALUE_TYPE)
        add a,BIAS / 8 - 1
        add a,a
        add a,a
        add a,a
        ld hl,ACC_EXPONENT
        sub (hl)
        ret
