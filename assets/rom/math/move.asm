; Moving numbers between the accumulator, registers, memory and the stack.
        .include "package.inc"

; Pushes ACC, so that POP BC, POP DE gives BCDE. Alters DE.
        pinned 09A4, push_single
        pop de
        push hl
        ld hl,(ACC)
        ex (sp),hl
        push hl
        ld hl,(ACC_TOP)
        ex (sp),hl
        push de
        ret

; ACC = BCDE = the single at HL. Out: HL just after it.
        entry 09B1, load_single
        call load_bcde
; ACC = BCDE. Alters no register.
        entry 09B4, single_from_bcde
        ld (ACC_TOP),bc
        ld (ACC),de
        ret

; BCDE = ACC. Alters HL.
        entry 09BF, bcde_from_acc
        ld hl,ACC
; BCDE = the single at HL. Out: HL just after it.
        entry 09C2, load_bcde
        .irp register, e,d,c,b
        ld \register,(hl)
        inc hl
        .endr
        ret

; Copies to HL, and advances it: the single in ACC; the single at DE; (with HL and DE exchanged) a
; value of VALUE_TYPE; the value at DE; A bytes; B bytes. Each alters AF, B and DE.
        entry 09CB, store_single
        ld de,ACC
        entry 09CE
        ld a,SINGLE
        jr 1f
        entry 09D2
        ex de,hl
        entry 09D3, copy_value
        ld a,(VALUE_TYPE)
        entry 09D6
1:      ld b,a
        entry 09D7
2:      ld a,(de)
        inc de
        ld (hl),a
        inc hl
        djnz 2b
        ret

; ACC = ARG, or the number at HL, by VALUE_TYPE. Alters AF, B, DE, HL.
        pinned 09F4
        ld hl,ARG
        entry 09F7, load_value
        ex de,hl
        jr 1f
; ARG, or the number at HL, = ACC. Alters the same.
        entry 09FC, arg_from_acc
        ld hl,ARG
        entry 09FF, store_value
        ex de,hl
        call value_address
        ex de,hl
        jr 2f
1:      call value_address
2:      jp copy_value

; Exchanges ACC and BCDE. Alters HL.
        piece swap_singles
        ld hl,(ACC_TOP)
        ld (ACC_TOP),bc
        ld b,h
        ld c,l
        ld hl,(ACC)
        ld (ACC),de
        ex de,hl
        ret

; Exchanges the doubles in ACC and ARG. Alters all.
        piece swap_doubles
        ld hl,ACC_DOUBLE
        ld de,ARG
        ld b,DOUBLE
1:      ld a,(de)
        ld c,(hl)
        ld (hl),a
        ld a,c
        ld (de),a
        inc hl
        inc de
        djnz 1b
        ret
