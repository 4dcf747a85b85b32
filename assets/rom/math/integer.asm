; Integer arithmetic: ACC = DE op HL. A result that no integer holds is a single. Each alters all.
        .include "package.inc"

        pinned 0BC7, subtract_integers
        push hl
        push de
        ex de,hl
        or a
        sbc hl,de
        ld bc,subtract_singles
        jr 1f

        entry 0BD2, add_integers
        push hl
        push de
        or a
        adc hl,de
        ld bc,add_singles
1:      pop de
        jp pe,repeat_in_singles
        pop de
        jp return_integer

; DE is multiplied by the size of HL, and the sign comes last.
        pinned 0BF2, multiply_integers
        push hl
        bit 7,h
        call nz,negate_hl
        ld a,h
        ld c,l
        ld hl,0
        ld b,16
1:      or a
        adc hl,hl
        jp pe,3f
        sla c
        rla
        jr nc,2f
        ccf
        adc hl,de
        jp pe,3f
2:      djnz 1b
        pop af
        add a,a
        jp nc,return_integer
        jp subtract_from_zero
3:      ld bc,multiply_singles
        jp repeat_in_singles

; The result is always a single.
        pinned 2490, divide_integers
        push hl
        ld bc,divide_singles
        jp repeat_in_singles

; In: DE and the top of the stack = the operands, BC = the routine for singles.
        piece repeat_in_singles
        pop hl
        push bc
        push de
        call single_from_hl
        pop hl
        jp left_from_integer

; Out: BCDE = the integer HL as a single. Keeps ACC.
        piece left_from_integer
        call push_single
        call single_from_hl
        pop bc
        pop de
        jp swap_singles

; ACC = -ACC. Keeps BC, DE.
        pinned 0C5B, negate_integer
        ld hl,(ACC)
        jp subtract_from_zero

        piece subtract_from_zero
        push bc
        push de
        ld de,0
        call subtract_integers
        pop de
        pop bc
        ret

        forward 0C66, single_from_unsigned

; ACC = HL = -HL. Alters A.
        pinned 0C51
        call negate_hl
        jp return_integer

; HL = -HL, or its complement. Alters the flags.
        piece negate_hl
        dec hl
        public complement_hl
        push de
        ex de,hl
        ld hl,-1
        or a
        sbc hl,de
        pop de
        ret
