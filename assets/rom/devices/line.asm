; Reading a line from the keyboard, with echo.
        .include "rom.inc"

; In: HL = buffer, B = most characters. Out: B = length, C = the limit, ENTER after the text,
; carry if BREAK ended it. Alters A, DE.
; A DOS tells that a line is wanted by the return address 05E3H, with B = room left and C = limit.
        pinned 05D9, read_line
        push hl
        ld c,b
        ld a,CURSOR_ON
        call video_put
next_key:
        call keyboard_wait
        entry 05E3
        cp ENTER
        jr z,finish
        cp BREAK
        jr z,finish
        call edit
        jr next_key

finish: ld (hl),ENTER
        ld l,a
        call typed_length
        ld b,a
        ld a,ENTER
        call video_put
        ld a,CURSOR_OFF
        call video_put
        ld a,l
        pop hl
        cp BREAK + 1
        bit 7,a                 ; Z for either key
        ret

; Out: A = how many characters have been typed, with Z if none; no carry.
typed_length:
        ld a,c
        sub b
        ret

; Acts on the key A. HL = the end of the text and B = the room left, in and out.
edit:   cp ' '
        jr nc,append
        cp LINE_FEED
        jr z,append
        cp BACKSPACE
        jr z,rub_out
        cp TAB
        jr z,tab
        cp CURSOR_RIGHT
        jr z,go_wide
        cp ERASE_SCREEN
        jr z,start_again
        cp CURSOR_LEFT
        ret nz
1:      call rub_out
        jr nz,1b
        ret

start_again:
        call typed_length
        ld e,a
        ld d,0
        sbc hl,de
        ld b,c
        jp clear_screen

go_wide:
        ld a,GO_WIDE
        jr echo

tab:    ld a,' '
        call append
        inc b
        dec b
        ret z
        call cursor_column
        and 7
        jr nz,tab
        ret

; Takes back the last character, unless it is a line feed. Out: NZ if it did.
rub_out:
        call typed_length
        ret z
        dec hl
        ld a,LINE_FEED
        cp (hl)
        jr z,1f
        ld a,BACKSPACE
        call video_put
        inc b
        ret
1:      inc hl
        ret

append: inc b
        dec b
        ret z
        ld (hl),a
        inc hl
        dec b
echo:   jp video_put
