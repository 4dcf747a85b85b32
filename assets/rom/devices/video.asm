; The video driver. Lower-case drivers do the first steps themselves and enter part-way.
        .include "rom.inc"

CURSOR_SHAPE    = '_'
PAST_VIDEO_BIT  = 6             ; of an address's high byte
FIRST_SPACES    = 0xC0          ; from here on, a code stands for 0 to 63 spaces

; Out: the screen is blank and has 64 columns. Alters AF.
        pinned 01C9, clear_screen
        ld a,HOME
        call show_character
; Blanks it from the cursor on.
        entry 01CE
        ld a,ERASE_SCREEN
        jp show_character

; In: IX = DCB, C = character, or carry to read the one at the cursor. Out: A = the character.
; Alters BC, DE, HL.
        pinned 0458, video_driver
        ld h,(ix+DCB_CURSOR+1)
        ld l,(ix+DCB_CURSOR)
        ld a,(ix+DCB_COVERED)
        jr c,read_cell
        or a
        jr z,1f
        ld (hl),a
1:      ld a,c
        or a
        jp m,graphic
        cp ' '
        jp c,control
        cp '@'
        jr c,store
        and 0x1F                ; all that seven-bit video memory needs of a letter
        jr store
; As store, for a small letter that is to be shown as a capital.
        entry 047B
        sub 'a' - 'A'
; In: HL = cursor, A = the byte to store, C = character.
        entry 047D, store
        call put_cell
        public leave_cursor
        ld a,h
        or VIDEO >> 8
        and (VIDEO_END - 1) >> 8
        ld h,a
        ld (ix+DCB_CURSOR),l
        ld (ix+DCB_CURSOR+1),h
        ld a,(ix+DCB_COVERED)
        or a
        ld a,c
        ret z
        ld b,(hl)
        ld (ix+DCB_COVERED),b
        ld (hl),CURSOR_SHAPE
        ret

read_cell:
        or a
        ret nz
        ld a,(hl)
        ret

; Moves HL to the start of its line. Alters AF.
        entry 04A1, line_start
        ld a,-COLUMNS
        and l
        ld l,a
        ret

; As store, for A = 80H or more.
        entry 04A6, graphic
        cp FIRST_SPACES
        jr c,store
        sub FIRST_SPACES - 1
        ld b,a
        jr 2f
1:      ld a,' '
        call put_cell
2:      djnz 1b
        jr leave_cursor

; As store, for A under 20H.
        pinned 0506, control
        call obey
        jp leave_cursor

; Carries out the control code A on the cursor HL, which may wrap. Alters A, B, DE.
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

        pinned 04C0, cursor_home
        ld hl,VIDEO
; Selects 64 columns. Alters AF.
        entry 04C3
        ld a,(PORT_IMAGE)
        and ~WIDE
        jp set_port

; Selects 32 columns, and moves HL on to an even cell. Alters AF.
        pinned 04F6, go_wide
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
        pinned 04E7, cursor_down
        ld de,COLUMNS
1:      add hl,de
        ret
cursor_up:
        ld de,-COLUMNS
        jr 1b

; Moves the picture up a line, and blanks the last. Alters AF, DE.
        pinned 0553, scroll
        push bc
        push hl
        ld hl,VIDEO + COLUMNS
        ld de,VIDEO
        ld bc,VIDEO_END - VIDEO - COLUMNS
        ldir
        pop hl
        pop bc
        jp blank_from_de

; Blanks the screen from HL on. Alters AF.
        pinned 057C, erase_screen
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
blank_from_de:
1:      ld a,' '
        ld (de),a
        inc e
        ld a,e
        and COLUMNS - 1
        jr nz,1b
        ret
