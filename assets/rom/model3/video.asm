; The video driver. The cursor's movements are in devices/cursor.asm.
        .include "rom.inc"

FIRST_SPACES    = 0xC0          ; from here on, a code may stand for 0 to 63 spaces
SWAP_SPACES     = 0x15
SWAP_SYMBOLS    = 0x16
END_OF_TEXT     = 0x03
MOST_KEPT       = 7

; In: IX = DCB, C = character. Out: A = the character, and interrupts are on. Alters BC, DE, HL.
; They are off meanwhile, since the timer blinks the cursor.
        pinned 0473, video_driver
        di
        entry 0474
        call drive_video
        ei
        ret

; The same with interrupts left as they are, as a Model I's driver leaves them.
        piece drive_video
        ld hl,(CURSOR)
        ld a,(VIDEO_DCB + DCB_COVERED)
        or a
        jr z,1f
        ld (hl),a
1:      push ix
        ld ix,VIDEO_DCB         ; another device may have been routed here
        call show_code
        ld a,h                  ; which may have wrapped
        and (VIDEO_END - VIDEO - 1) >> 8
        or VIDEO >> 8
        ld h,a
        ld (CURSOR),hl
        ld a,(VIDEO_DCB + DCB_COVERED)
        or a
        jr z,2f
        ld a,(hl)
        ld (VIDEO_DCB + DCB_COVERED),a
        ld a,(CURSOR_SHAPE)
        ld (hl),a
2:      pop ix
        xor a
        ld a,c
        ret

show_code:
        ld a,c
        cp ' '
        jp c,obey_own
        cp FIRST_SPACES
        jp c,put_cell
        ld a,(SHOW_SYMBOLS)
        or a
        ld a,c
        jp nz,put_cell
        sub FIRST_SPACES
        ret z
        ld b,a
1:      ld a,' '
        call put_cell
        djnz 1b
        ret

; Moves HL to the start of its line. Alters AF.
        piece line_start
        ld a,l
        and -COLUMNS
        ld l,a
        ret

; As obey, with the codes that differ here.
        piece obey_own
        cases
        case SWAP_SPACES, swap_spaces
        case SWAP_SYMBOLS, swap_symbols
        case VERTICAL_TAB, no_task
        case FORM_FEED, no_task
        end_cases
        jp obey

swap_spaces:
        ld a,(SHOW_SYMBOLS)
        and 1
        xor 1
        ld (SHOW_SYMBOLS),a
        ret

swap_symbols:
        ld a,(PORT_IMAGE)
        xor SYMBOLS
; Sends A to MODE_PORT.
        public set_port
        out (MODE_PORT),a
        ld (PORT_IMAGE),a
        ret

; Selects 64 columns, and goes on as first_scrolling_line.
        piece cursor_home
        ld a,(PORT_IMAGE)
        and ~WIDE
        call set_port
; Out: HL = the start of the first line that is not kept. Alters AF.
first_scrolling_line:
        ld a,(KEPT_LINES)
        and MOST_KEPT
        ld h,a
        ld l,0
        .rept 2
        srl h
        rr l
        .endr
        ld a,h
        or VIDEO >> 8
        ld h,a
        ret

; Moves all but the kept lines up by one, and blanks the last. Alters AF, DE.
        public scroll
        push hl
        push bc
        call first_scrolling_line
        ex de,hl
        ld hl,VIDEO_END - COLUMNS
        sbc hl,de
        ld b,h
        ld c,l
        ld hl,COLUMNS
        add hl,de
        ldir
        pop bc
        pop hl
        jp blank_from_de

; Shows the text at HL, up to 03H or through ENTER. Out: HL is past its end. Alters AF, DE.
        pinned 021B, show_message
1:      ld a,END_OF_TEXT
        cp (hl)
        ld a,(hl)
        inc hl
        ret z
        call video_put
        cp ENTER
        jr nz,1b
        ret
