; The stored program: finding, storing, listing and deleting lines.
;
; A line is the address of the next one, its number, its tokenised text and 0. An address of 0
; ends the program.
        .include "basic.inc"

OPEN_END        = LAST_LINE_NUMBER + 1

; Mends the lines' links. Out: HL = the last byte of the program's end mark. Keeps BC.
        pinned 1AF8, relink_program
        ld de,(PROGRAM)
; The same from the line at DE on.
        entry 1AFC, relink_from
1:      push de
        ex de,hl
        dec hl
        call enter_line
        pop de
        ret z
        xor a
2:      inc hl
        cp (hl)
        jr nz,2b
        inc hl
        ex de,hl
        ld (hl),e
        inc hl
        ld (hl),d
        jr 1b

; Reads a range of lines, which ends the statement. In: Z if there is none. Out: DE = its first
; number, BC = its last.
        piece read_range
        ld de,0
        ld bc,OPEN_END
        ret z
        call line_number_or_dot
        ld b,d
        ld c,e
        ret z
        expect T_MINUS
        ld bc,OPEN_END
        ret z
        push de
        call line_number_or_dot
        call end_with_number
        pop de
        ret

; BC = DE, a number just read; a syntax_error unless Z says that the statement ends after it.
        piece end_with_number
        ld b,d
        ld c,e
        ret z
        jp syntax_error

; As read_range. Out: the last number on the stack, and the rest as find_line for the first.
        pinned 1B10, find_range
        call read_range
        pop hl
        push bc
        push hl
        jr find_line

; Seeks line DE. Out: BC = that line or the first after it, HL = the line after BC; carry if it was
; found, otherwise Z if BC is the program's end. Keeps DE.
        pinned 1B2C, find_line
        ld hl,(PROGRAM)
; The same from the line at HL on.
        public find_line_from
1:      push hl
        push de
        call load_bcde          ; the link and the number
        pop hl
        ld a,d
        or e
        jr z,2f
        sbc hl,bc
        add hl,bc
        ex de,hl
        pop bc
        ccf
        ret nc
        jr nz,1b
        ret
2:      ex de,hl
        pop hl
        ld b,h
        ld c,l
        ret

; As find_line, but an error if there is none.
        piece find_existing_line
        call find_line
        ret c
        jp line_error

; Removes the lines from BC up to HL, without mending the links. Keeps BC, DE.
        piece remove_lines
        push de
        push bc
        ex de,hl
        ld hl,(VARIABLES)
        or a
        sbc hl,de
        ex (sp),hl
        pop bc
        push hl
        ex de,hl
        ldir
        ld (VARIABLES),de
        pop bc
        pop de
        ret

; Stores the tokenised text after HL, of size BC, as line DE; no text deletes the line.
        pinned 1AA7, store_line
        ld (DOT_LINE),de
        push hl
        push bc
        call find_line
        call c,remove_lines
        ld d,b
        ld e,c
        push de
        call relink_from        ; the links must be sound before anything can raise an error
        pop de
        pop bc
        pop hl
        push de
        push hl
        rst NEXT_CHAR
        or a
        call nz,make_line
        pop de
        jr z,2f
1:      inc hl
        inc de
        ld a,(de)
        ld (hl),a
        or a
        jr nz,1b
2:      jp changed_from_stacked

; Makes room for a line of size BC at DE, and numbers it DOT_LINE. Out: HL is just before its text;
; NZ.
        piece make_line
        ld hl,(FREE_MEMORY)     ; kept for Disk BASICs that bring the variables back afterwards
        push hl
        ld hl,(VARIABLES)
        ld (FREE_MEMORY),hl
        call open_gap
        ld hl,(FREE_MEMORY)
        ld (VARIABLES),hl
        pop hl
        ld (FREE_MEMORY),hl
        ld hl,(DOT_LINE)
        ex de,hl
        inc hl
        inc (hl)                ; any link but 0 will do until they are mended
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        ret

; Mends the links from the line on the stack, or at DE, on; clears the variables; and takes the
; next command.
        pinned 1AE8, changed_from_stacked
        pop de
        entry 1AE9, changed_from
        call relink_from
        call HOOK_STORED
        entry 1AEF
        call clear_from_start
        jp command_after_change

; The end of CLOAD, with HL after the program.
        pinned 2C77, program_loaded
        ld (VARIABLES),hl
        entry 2C7A
        call tape_stop
; Says READY, and goes on as changed_from for the whole program.
program_replaced:
        ld hl,ready_text
        call print_to_zero
; The same in silence. After a POKE into the first link, this undoes NEW.
        entry 2C83
        ld de,(PROGRAM)
        jp changed_from

        pinned 2BC6, do_delete
        call find_range
        pop de
; Deletes from the line at BC to the one numbered DE.
        entry 2BCA
        push bc
        call find_line
        pop de
        jr nc,1f
        ex de,hl
        rst COMPARE
        ex de,hl
        ld b,d
        ld c,e
1:      jp nc,illegal_call_error
        call remove_lines
        jp program_replaced

        pinned 2B29, do_llist
        ld a,TO_PRINTER
        ld (OUTPUT_DEVICE),a
        entry 2B2E, do_list
        pop de                  ; the return address: this ends at READY
        call find_range
; Lists from the line at BC up to the number on the stack.
        entry 2B32
        push bc
; The same with the line's address on the stack too.
        entry 2B33, list_from_stack
        call leave_program
        pop hl
        pop de
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld a,b
        or c
        jp z,ready
; In: HL at a line's number, BC = the next line, DE = the last number wanted. The hook's return
; address tells Disk BASIC that this is LIST.
        entry 2B44
        call HOOK_EXTRA
        entry 2B47
        call check_keyboard
        entry 2B4A
        push bc
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld a,e
        sub c
        ld a,d
        sbc a,b
        jp c,pop_and_ready
        ld (DOT_LINE),bc
        pop bc
        push de
        push bc
        call expand_line
        call print_dot_line
        jr list_buffer

; Prints the input buffer as the rest of a line, and goes on as list_from_stack.
        pinned 2B6A, list_buffer
        ld hl,(INPUT_BUFFER)
        call print_line
        jr list_from_stack

; Prints the number DOT_LINE and a blank. Out: HL = the input buffer. Alters all.
        piece print_dot_line
        ld hl,(DOT_LINE)
        call print_unsigned
        ld hl,(INPUT_BUFFER)
        jp print_blank
