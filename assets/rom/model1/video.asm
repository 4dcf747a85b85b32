; The video driver. Lower-case drivers do the first steps themselves and enter part-way.
        .include "rom.inc"

CURSOR_SHAPE    = '_'
FIRST_SPACES    = 0xC0          ; from here on, a code stands for 0 to 63 spaces

; In: IX = DCB, C = character, or carry to read the one at the cursor. Out: A = the character.
; Alters DE, HL, and for a run of spaces B.
        pinned 0458, video_driver
        ld h,(ix+DCB_CURSOR+1)
        ld l,(ix+DCB_CURSOR)
        jr c,read_cell
; In: HL = cursor, C = character.
        entry 0460
        ld a,(ix+DCB_COVERED)
        or a
        jr z,1f
        ld (hl),a
; The same once the cursor's shape is off the screen; and with the character in A too.
        entry 0467
1:      ld a,c
        entry 0468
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
; Makes HL the cursor, and draws it if it is on.
        entry 0480, leave_cursor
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
        ld e,(hl)
        ld (ix+DCB_COVERED),e
        ld (hl),CURSOR_SHAPE
        ret

; Out: A = the character at the cursor HL.
        entry 049A, read_cell
        ld a,(ix+DCB_COVERED)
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

        pinned 04C0, cursor_home
        ld hl,VIDEO
; Selects 64 columns. Alters AF.
        entry 04C3
        ld a,(PORT_IMAGE)
        and ~WIDE
        jp set_port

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
