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
        ld e,(hl)
        inc hl
; The same from D on, and for BC alone.
        entry 09C4
        ld d,(hl)
        entry 09C5
        inc hl
        entry 09C6
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ret

; Copies to HL, and advances it: the single in ACC; the single at DE; (with HL and DE exchanged) a
; value of VALUE_TYPE; the value at DE; A bytes; B bytes. Each alters AF, B and DE.
        entry 09CB, store_single
        ld de,ACC
        entry 09CE
        ld a,SINGLE
        jr 1f
        entry 09D2, copy_value_to_de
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
        entry 09DB
        djnz 2b
        ret

copy_acc:
        call value_address
        jr copy_value

; ACC = ARG, or the number at HL, by VALUE_TYPE. Alters AF, B, DE, HL.
        pinned 09F4
        ld hl,ARG
        entry 09F7, load_value
        call value_address
        jr copy_value_to_de
; ARG, or the number at HL, = ACC. Alters the same.
        entry 09FC, arg_from_acc
        ld hl,ARG
        entry 09FF, store_value
        jr copy_acc

; Out: DE = where a number of VALUE_TYPE starts in ACC; AF as RST TEST_TYPE.
        pinned 0A03, value_address
        rst TEST_TYPE
        ld de,ACC
        ret c
        ld e,ACC_DOUBLE & 0xFF
        ret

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
