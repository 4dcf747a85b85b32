; EDIT's commands for an editor that reads the keys itself, as NEWDOS/90's does.
;
; In: HL = the cursor in the input buffer, D = the count, and the line's number on the stack under
; the return address. Out, unless the editing ends: HL = the cursor, B = how many characters lie
; before it, C = the line's length.
        .include "basic.inc"

        .macro command address, key
        pinned \address
        ld a,\key
        jp obey_for_caller
        .endm

        command 2F0A, 0x20
        command 2F16, 'K'
        command 2F1C, 'S'
        command 2F4A, 'D'
        command 2F65, 'C'
        forward 2F75, hack_for_caller
        command 2F78, 'X'
        command 2F7D, 'I'
        command 2FD2, BACKSPACE
        forward 2FE0, enter_for_caller
        command 2FE3, 'E'

        pinned 2FF6
        pop bc
        jp pop_and_ready

        piece hack_for_caller
        ld a,'H'
        jr obey_for_caller
enter_for_caller:
        ld a,ENTER
obey_for_caller:
        pop bc
        ex (sp),hl
        ld (DOT_LINE),hl
        ex (sp),hl
        push bc
        ld c,d
        call obey_edit
        push hl
        ld de,(INPUT_BUFFER)
        ld a,l
        sub e
        ld b,a
        xor a
        ld c,a
        ex de,hl
1:      cp (hl)
        jr z,2f
        inc hl
        inc c
        jr 1b
2:      pop hl
        ret
