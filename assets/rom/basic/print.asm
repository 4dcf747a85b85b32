; PRINT and LPRINT. Disk BASIC prints to a file by taking over at the hooks and joining again at
; the pinned addresses, with the text pointer on the stack.
        .include "basic.inc"

ZONE_WIDTH      = 16
PAPER_WIDTH     = 132
LAST_PAPER_ZONE = 112

        pinned 2067, do_lprint
        ld a,TO_PRINTER
; Prints to the device A.
        entry 2069, print_to_device
        ld (OUTPUT_DEVICE),a
        jr print_items

        entry 206F, do_print
        call HOOK_PRINT
        entry 2072
        cp '@'
        call z,place_cursor
        cp '#'
        jr nz,print_items
        call data_start_writing
        ld a,TO_TAPE
        jr print_to_device
; Prints the items from HL on, and a new line if there are none.
print_items:
        dec hl
        rst NEXT_CHAR
        jr nz,print_item
        call new_line
        jr 2f
; Prints the items after the separator at HL, with no new line if there are none.
print_more:
        rst NEXT_CHAR
2:      jp z,end_output
print_item:
        cases
        case ';', print_more
        case ',', comma_item
        case T_TAB, print_tab
        case T_USING, print_using
        .if MODEL == 3
        case '@', place_item
        .endif
        end_cases
        call evaluate
        push hl
        rst TEST_TYPE
        jp nz,print_number
        call print_string
after_item:
        pop hl
        jr print_items

        .if MODEL == 3
        piece place_item
        call place_cursor
        jp print_items
        .endif

        piece comma_item
        push hl
        jp print_comma

; Reads "@ place," at HL and moves the cursor there. Out: AF as RST NEXT_CHAR.
        piece place_cursor
        call evaluate_next_integer
        cp (VIDEO_END - VIDEO) >> 8
        jp nc,illegal_call_error
        add a,VIDEO >> 8
        ld d,a
        ld (CURSOR),de
        ld a,e
        and COLUMNS - 1
        ld (VIDEO_COLUMN),a
        expect ','
        ret

        piece print_number
        call number_as_string
        call HOOK_NUMBER
        ld hl,(ACC)
        ld a,(LINE_WIDTH)
        ld c,a
        ld b,PAPER_WIDTH
        call column_and_limit
        jp m,number_fits
        add a,(hl)
        cp c
        call nc,new_line
        jp number_fits

; In: C = a limit for the screen, B = one for the printer. Out: A = the output's column, C = its
; limit; M for the tape.
        piece column_and_limit
        ld a,(OUTPUT_DEVICE)
        or a
        ld a,(VIDEO_COLUMN)
        ret z
        ld c,b
        ld a,(PRINTER_COLUMN)
        ret

        pinned 20E9, number_fits
        call print_string
        call print_blank
        jp after_item

; Starts a new line unless the cursor is at the start of one. Alters AF.
        pinned 20F9, fresh_line
        ld a,(VIDEO_COLUMN)
        or a
        ret z
; Out: A = 0, Z.
        entry 20FE, new_line
        ld a,ENTER
        call print_character
        jp line_ended

        piece line_ended
        call HOOK_NEW_LINE
        xor a
        ret

        pinned 2108, print_comma
        call HOOK_TAB
        entry 210B
        ld a,(LAST_ZONE)
        ld c,a
        ld b,LAST_PAPER_ZONE
        call column_and_limit
        jp m,1f
        cp c
        jr c,to_next_zone
        call new_line
        jr after_separator
1:      ld a,','
        call print_character
        jr after_separator

; In: A = the column.
        pinned 2130, to_next_zone
        cpl
        and ZONE_WIDTH - 1
        inc a
        jr print_gap

        piece print_tab
        call evaluate_next_byte
        and TAB_LIMIT - 1
        ld e,a
        push hl                 ; the bracket serves as a separator
        expect ')'
        jp tab_to_e

; In: E = the column wanted.
        pinned 2141, tab_to_e
        call HOOK_TAB
        entry 2144
        call column_and_limit
        jp m,illegal_call_error
        jr to_column

; In: A = the column, E = the one wanted.
        pinned 2156, to_column
        sub e
        jr nc,after_separator
        neg
print_gap:
        call print_blanks
after_separator:
        pop hl
        jp print_more

; Prints A blanks. Alters AF, B.
        piece print_blanks
        or a
        ret z
        ld b,a
1:      call print_blank
        djnz 1b
        ret

; Stops the tape if it was being written, and makes the screen the output device. Alters AF.
        pinned 2169, end_output
        push hl
        ld hl,OUTPUT_DEVICE
        bit 7,(hl)
        call nz,tape_stop
        xor a
        ld (hl),a
        pop hl
        call HOOK_OUTPUT_END
        ret

; It leads into return_byte.
        pinned 27F5, function_pos
        ld a,(VIDEO_COLUMN)
