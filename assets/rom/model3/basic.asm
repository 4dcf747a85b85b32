; What the Model III adds to BASIC: the choice of a tape rate, and TIME$.
        .include "basic.inc"

TIME_LENGTH     = 17

; The part of start_basic that differs, once the hooks are set.
        piece prepare_basic
        ld hl,entry_3030
        ld (DISK_TIME + 1),hl
        ld a,':'                ; a command follows this as a statement follows another
        ld (LINE_BUFFER - 3),a
        call clear_screen
        jp ask_for_rate

; Asks until the answer is L for 500 baud, or H or ENTER for 1500. Alters AF, DE.
        forward 3042, ask_for_rate

        piece ask_for_rate
        push hl
        ld hl,rate_text
        call show_message
        pop hl
        call keyboard_wait
        cp ENTER
        jr z,1f
        call video_put
        and ~('a' - 'A')
1:      push af
        ld a,CURSOR_OFF
        call video_put
        ld a,ENTER
        call video_put
        pop af
        sub 'L'
        jr z,2f
        cp 'H' - 'L'
        jr z,2f
        cp ENTER - 'L'
        jr nz,ask_for_rate
2:      ld (TAPE_RATE),a
        ret

rate_text:
        .byte CURSOR_ON
        .ascii "Cass? \3"

; TIME$, with HL at the keyword.
        forward 3030, operand_time

        piece operand_time
        rst NEXT_CHAR
        push hl
        ld a,TIME_LENGTH
        call new_string
        ex de,hl
        call write_date
        ld (hl),' '
        inc hl
        call write_time
        jp return_new_string
