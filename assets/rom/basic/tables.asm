; The keywords' spellings and routines, and the means of choosing from a table.
        .include "basic.inc"

; The first character of each has bit 7 set. Utilities read this table where Level II has it.
        pinned_data 1650, spellings
        .macro keyword name, initial, rest, routine
        .byte \initial | 0x80
        .ascii "\rest"
        .endm
        .include "keywords.inc"
        .purgem keyword
        .byte 0x80

        .macro routines first, last
        .macro keyword name, initial, rest, routine
        .if T_\name >= \first && T_\name <= \last
        .word \routine
        .endif
        .endm
        .include "keywords.inc"
        .purgem keyword
        .endm

        public statement_routines
        routines T_END, T_NEW

        pinned_data 1608, function_routines
        routines T_SGN, T_MID

; Out: HL = word A of the table at HL; bit 7 of A does not count. Alters AF.
        piece word_at
        add a,a
        add a,l
        ld l,a
        jr nc,1f
        inc h
1:      ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ret

; The work of the macro `cases`.
        piece choose
        ex (sp),hl
        push bc
        ld b,(hl)
1:      inc hl
        cp (hl)
        inc hl
        jr z,2f
        inc hl
        djnz 1b
        inc hl
        jr 3f
2:      ld b,(hl)
        inc hl
        ld h,(hl)
        ld l,b
3:      pop bc
        ex (sp),hl
        ret
