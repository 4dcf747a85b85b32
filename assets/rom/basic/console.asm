; BASIC's own keyboard input and character output, on top of the drivers.
        .include "basic.inc"

LINE_LIMIT      = 240

; Sends A to OUTPUT_DEVICE. Alters only the flags.
        pinned 032A, print_character
        push bc
        ld c,a
        call HOOK_CHARACTER
        entry 032F
        ld a,(OUTPUT_DEVICE)
        or a
        ld a,c
        pop bc
; The same with Z for the screen, or M for the tape.
        entry 0335
        jp nz,send_elsewhere
; Shows A on the screen. Alters only the flags.
        entry 033A, show_character
        push de
        call video_put
        ld e,a
        call cursor_column
        ld (VIDEO_COLUMN),a
        ld a,e
        pop de
        ret
; Out: A = the cursor's column, counting wide characters as one.
        entry 0348, cursor_column
        .if MODEL == 3          ; which counts cells, wide or not
        ld a,(CURSOR)
        and COLUMNS - 1
        ret
        .else
        push hl
        ld hl,PORT_IMAGE
        ld a,(CURSOR)
        and COLUMNS - 1
        bit WIDE_BIT,(hl)
        pop hl
        ret z
        rra
        ret
        .endif
; Out: A = a newly pressed key, or 0.
        entry 0358, poll_key
        call HOOK_KEY
        entry 035B
        push de
        call keyboard_get
        pop de
        ret
; Reads a line into the input buffer and ends it with 0. Out: HL is just before it; carry for
; BREAK. Keeps BC.
        entry 0361, input_line
        xor a
        ld (VIDEO_COLUMN),a
        ld (LAST_KEY),a
        call HOOK_LINE_INPUT
        entry 036B
        push bc
        ld b,LINE_LIMIT
        ld hl,(INPUT_BUFFER)
        call read_line
        push af
; Disk BASICs that read the line themselves join here, with its length in B.
        entry 0375
        ld c,b
        xor a
        ld b,a
        add hl,bc
; The same with HL at the line's end.
        entry 0379
        ld (hl),0
        ld hl,(INPUT_BUFFER)
        pop af
        dec hl
        pop bc
        ret c
        xor a
        ret

; Out: A = the next key.
        pinned 0384, wait_key
        call poll_key
        or a
        jr z,wait_key
        ret
; Makes the screen the output device, and ends a line left open on the printer. Alters AF.
        entry 038B, reset_output
        xor a
        ld (OUTPUT_DEVICE),a
        ld a,(PRINTER_COLUMN)
        or a
        ret z
; Ends the printer's line.
        entry 0394
        ld a,ENTER
        jr print_on_paper

        pinned 0399, send_elsewhere
        jp m,tape_write_byte
; Sends A to the printer, a line feed as ENTER, and counts the column. Alters only the flags.
        entry 039C, print_on_paper
        push af
        push de
        push hl
        ld hl,PRINTER_COLUMN
        inc (hl)
        cp LINE_FEED
        jr nz,1f
        ld a,ENTER
1:      cp ENTER
        jr z,2f
        cp FORM_FEED
        jr nz,3f
2:      ld (hl),0
3:      call printer_put
        pop hl
        pop de
        pop af
        ret

; Prints "? " and goes on as input_line.
        pinned 1BB3, ask_for_line
        ld a,'?'
        call print_character
        call print_blank
        jp input_line

        piece print_blank
        ld a,' '
        jp print_character

; Prints the character at HL and steps past it. Alters AF.
        piece print_and_advance
        ld a,(hl)
        inc hl
        jp print_character

; Prints the text at HL, up to 0. Out: HL at the 0. Alters AF.
        pinned 2B75, print_to_zero
1:      ld a,(hl)
        or a
        ret z
        call print_and_advance
        jr 1b

; Prints the text at HL as print_to_zero does, and a new line.
        piece print_line
        call print_to_zero
        jp new_line

; Prints the text after HL, or at it, up to a quote or 0. Alters all, ACC included.
        pinned 28A6
        inc hl
        entry 28A7, print_text
        call text_literal
; Prints the string in ACC and gives it up. Alters all.
        entry 28AA, print_string
        call release_acc
        call text_of
; Prints C characters from HL on, or none if Z is set.
        public print_characters
        ret z
1:      call print_and_advance
        cp ENTER
        call z,line_ended
        dec c
        jr nz,1b
        ret
