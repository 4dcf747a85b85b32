; EDIT. The line is in the input buffer, ended by 0; HL is the cursor and C a command's count.
        .include "basic.inc"

ESCAPE          = CURSOR_UP
LONGEST_LINE    = 255

; After a syntax error in a program, edits its line, once.
        piece edit_faulty_line
        ld hl,ERROR_CODE
        ld a,(hl)
        cp SYNTAX
        ret nz
        ld (hl),0
        ld hl,(ERROR_LINE)
        call test_direct_line
        ret z
        pop de
        jp edit_line

        pinned 2E60, do_edit
        call line_number_or_dot
        ret nz
        pop bc                  ; the return address: this ends at the next command
; Edits line DE, or HL.
        entry 2E65
        ex de,hl
        entry 2E66, edit_line
        push hl
        ex de,hl
        call find_existing_line
        ld hl,4
        add hl,bc
        call expand_line
        jr edit_buffer

; Edits the input buffer as the line whose number is on the stack.
        pinned 2E7C, edit_buffer
        pop hl
        ld (DOT_LINE),hl
show_number:
        call print_dot_line
        ld a,CURSOR_ON
        call print_character
next_edit:
        ld c,0
1:      call wait_key
        sub '0'
        cp 10
        jr nc,2f
        ld b,10
3:      add a,c
        djnz 3b
        ld c,a
        jr 1b
2:      add a,'0'
        call to_capital
        inc c
        dec c
        jr nz,4f
        inc c
4:      call obey_edit
        jr next_edit

        piece obey_edit
        cases
        case ' ', move_right
        case BACKSPACE, move_left
        case ENTER, finish_shown
        case 'A', start_again
        case 'C', change
        case 'D', delete
        case 'E', finish
        case 'H', hack
        case 'I', insert
        case 'K', kill
        case 'L', relist
        case 'Q', pop_and_ready
        case 'S', search
        case 'X', extend
        end_cases
        ret

        piece start_again
        call new_line
        pop hl                  ; the command's return address
        ld hl,(DOT_LINE)
        jp edit_line

        piece relist
        call print_line
        pop hl                  ; likewise
        jp show_number

        piece move_right
1:      ld a,(hl)
        or a
        ret z
        call print_and_advance
        dec c
        jr nz,1b
        ret

        piece move_left
1:      call step_left
        dec c
        jr nz,1b
        ret

; Moves the cursor back, rubbing out. Out: Z if it was at the start already. Alters A, DE.
        piece step_left
        ld de,(INPUT_BUFFER)
        rst COMPARE
        ret z
        dec hl
        ld a,BACKSPACE
        call print_character
        or a
        ret

        piece change
1:      ld a,(hl)
        or a
        ret z
        call wait_key
        ld (hl),a
        call print_and_advance
        dec c
        jr nz,1b
        ret

        piece delete
        ld a,(hl)
        or a
        ret z
        call print_mark
1:      ld a,(hl)
        or a
        jr z,print_mark
        call print_character
        call remove_character
        dec c
        jr nz,1b
print_mark:
        ld a,'!'
        jp print_character

        piece kill
        call print_mark
        scf
        call pass_to_key
        jp print_mark

search: or a
; Moves to the Cth occurrence of the next key, removing what it passes if carry is set.
pass_to_key:
        sbc a,a
        ld b,a
        call wait_key
        ld e,a
1:      ld a,(hl)
        or a
        ret z
        call print_and_advance
        inc b
        dec b
        jr z,2f
        dec hl
        call remove_character
2:      ld a,(hl)
        cp e
        jr nz,1b
        dec c
        jr nz,1b
        ret

; Closes the line up over the character at HL. Alters AF.
        piece remove_character
        push hl
1:      inc hl
        ld a,(hl)
        dec hl
        ld (hl),a
        inc hl
        or a
        jr nz,1b
        pop hl
        ret

        piece extend
        call print_to_zero
hack:   ld (hl),0
insert: call wait_key
        cp ESCAPE
        ret z
        cp ENTER
        jr z,finish_shown
        cp BACKSPACE
        jr nz,1f
        call step_left
        call nz,remove_character
        jr insert
1:      cp LINE_FEED
        jr z,2f
        cp ' '
        jr c,insert
2:      call insert_character
        jr insert

finish_shown:
        call print_to_zero
finish: call new_line
        pop hl
        ld de,(DOT_LINE)
        jp take_buffer

; Inserts and shows A, unless the line is full. Alters AF, BC, DE.
        piece insert_character
        ld e,a
        push hl
        ld hl,(INPUT_BUFFER)
        ld bc,LONGEST_LINE
        xor a
        cpir
        pop hl
        ret nz
        push hl
1:      ld a,e
        ld e,(hl)
        ld (hl),a
        inc hl
        or a
        jr nz,1b
        pop hl
        jp print_and_advance
