; The video drivers' control codes, and moving the cursor.
        .include "rom.inc"

; Out: the screen is blank and has 64 columns. Alters AF.
        pinned 01C9, clear_screen
        ld a,HOME
        call show_character
; Blanks it from the cursor on.
        entry 01CE
        ld a,ERASE_SCREEN
        jp show_character

; Carries out the control code A on the cursor HL, which may wrap. Alters A, DE.
        piece obey
        cases
        case ENTER, next_line
        case BACKSPACE, erase_left
        case CURSOR_LEFT, cursor_left
        case CURSOR_RIGHT, cursor_right
        case CURSOR_DOWN, cursor_down
        case CURSOR_UP, cursor_up
        case CURSOR_ON, cursor_on
        case CURSOR_OFF, cursor_off
        case HOME, cursor_home
        case LINE_START, line_start
        case ERASE_LINE, erase_line
        case ERASE_SCREEN, erase_screen
        case GO_WIDE, go_wide
        case LINE_FEED, next_line
        case VERTICAL_TAB, next_line
        case FORM_FEED, next_line
        end_cases
        ret

        piece cursor_on
        ld a,(hl)
        jr 1f
cursor_off:
        xor a
1:      ld (ix+DCB_COVERED),a
        ret

; Selects 32 columns, and moves HL on to an even cell. Alters AF.
        pinned_in_model_1 04F6, go_wide
        inc hl
        res 0,l
        ld a,(PORT_IMAGE)
        or WIDE
        jp set_port

; Sideways, the cursor stays on its line.
        piece cursor_left
        push hl
        call step_back
        ld a,l
        pop hl
        jr set_column
cursor_right:
        ld a,l
        inc a
set_column:
        xor l
        and COLUMNS - 1
        xor l
        ld l,a
        ret

; Move HL by a line. Alter DE and the flags.
        pinned_in_model_1 04E7, cursor_down
        ld de,COLUMNS
1:      add hl,de
        ret
cursor_up:
        ld de,-COLUMNS
        jr 1b

; Blanks the screen from HL on. Alters AF.
        pinned_in_model_1 057C, erase_screen
        push hl
1:      ld (hl),' '
        inc hl
        bit PAST_VIDEO_BIT,h
        jr z,1b
        pop hl
        ret

        piece erase_left
        call step_back
        ld (hl),' '
        ret

; Moves HL back by a character, which is two cells if the screen has 32 columns. Alters AF.
step_back:
        dec hl
        ld a,(PORT_IMAGE)
        and WIDE
        ret z
        dec hl
        ret

; Stores A at the cursor HL and advances, scrolling if need be. Alters A, DE.
        piece put_cell
        ld (hl),a
        inc hl
        ld a,(PORT_IMAGE)
        and WIDE
        jr z,1f
        inc hl
1:      bit PAST_VIDEO_BIT,h
        ret z
2:      call cursor_up
        jp scroll

next_line:
        call line_start
        call cursor_down
        bit PAST_VIDEO_BIT,h
        jr nz,2b
erase_line:
        ld d,h
        ld e,l
        public blank_from_de
1:      ld a,' '
        ld (de),a
        inc e
        ld a,e
        and COLUMNS - 1
        jr nz,1b
        ret
