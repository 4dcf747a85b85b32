; RND. The sequence is Level II's, so a program that POKEs a seed plays the same game.
        .include "package.inc"

MULTIPLIER      = 0x40E64D      ; modulo 2^24
INCREMENT       = 0x05B065

        pinned 14C9, function_rnd
        call to_integer
; The same for the integer HL.
        entry 14CC
        call sign_of_hl
        jp z,random_fraction
        jp c,illegal_call_error
        call single_from_hl
        call push_single
        call random_fraction
        pop bc
        pop de
        call multiply_singles
        call to_integer
        inc hl
        jp single_from_hl

; ACC = the next seed, as a fraction. Alters all.
        pinned 14F0, random_fraction
        ld bc,24 << 8 | MULTIPLIER >> 16
        ld de,MULTIPLIER & 0xFFFF
1:      add hl,hl               ; what A and HL began with is all shifted out
        rla
        push hl
        ld hl,RND_SEED
        sla (hl)
        inc hl
        call rotate_left_2
        pop hl
        jr nc,2f
        add hl,de
        adc a,c
2:      djnz 1b
        ld de,INCREMENT & 0xFFFF
        add hl,de
        adc a,INCREMENT >> 16
        ld (RND_SEED),hl
        ld (RND_SEED+2),a
        ld c,a
        call set_single
        ld (ACC_SIGN),a         ; any small A is positive
        ld d,BIAS
        jp finish_with_exponent
