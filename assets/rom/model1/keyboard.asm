; The keyboard driver. DOS drivers do their own scanning and enter the decoder part-way.
        .include "rom.inc"

ROWS            = 7
DEBOUNCE        = 3500          ; about 50 ms
FIRST_DIGIT     = 4 * 8         ; keys are numbered row x 8 + column
FIRST_CONTROL   = 6 * 8

; The codes of the last row, plain and shifted.
        pinned_data 0050, control_keys
        .byte ENTER, ENTER, ERASE_SCREEN, ERASE_SCREEN, BREAK, BREAK, '[', CURSOR_UP
        .byte LINE_FEED, CURSOR_DOWN, BACKSPACE, CURSOR_LEFT, TAB, CURSOR_RIGHT, ' ', ' '

; Out: A = the code of a newly pressed key, or 0. Alters BC, DE, HL.
        pinned 03E3, keyboard_driver
        ld de,KEY_IMAGE
        ld hl,KEYBOARD + 1
        ld b,ROWS
1:      ld a,(de)
        cpl
        ld c,a
        ld a,(hl)
        ld (de),a
        and c
        jr nz,new_key
        inc e
        sla l
        djnz 1b
        ret

; In: A = newly pressed bits, D = row. Otherwise as the driver.
        entry 03FA
        ld e,a
; The same with the bits in E.
        entry 03FB
        ld a,d
row_in_a:
        add a,a
        add a,a
; The same with four times the row in A.
        entry 03FE
        add a,a
        dec a
1:      inc a
        srl e
        jr nc,1b
        ld d,a
; The same with the key's number in D.
        entry 040B
        ld a,(KEYS_SHIFT)
        and 1
        ld e,a
        ld a,d
        sub FIRST_DIGIT
        jr c,letter
        cp FIRST_CONTROL - FIRST_DIGIT
        jr c,symbol
        add a,a
        add a,e
        ld e,a
        ld d,0
        ld hl,control_keys - 2 * (FIRST_CONTROL - FIRST_DIGIT)
        add hl,de
        ld a,(hl)
        jr decoded

new_key:
        ld e,a
        ld a,ROWS
        sub b
        jr row_in_a

symbol: cp ',' & 0x0F           ; from the comma on, SHIFT works the other way round
        jr c,1f
        dec e
1:      or '0'
        inc e
        dec e
        jr z,decoded
        xor 0x10
        jr decoded

letter: add a,'@' + FIRST_DIGIT
        dec e
        jr nz,decoded
        add a,'a' - 'A'
        ld hl,KEYS_CONTROL
        bit DOWN_KEY_BIT,(hl)
        jr z,decoded
        and 0x1F
; Gives the code A once the key has settled.
        entry 044B, decoded
        ld d,a
        ld bc,DEBOUNCE
        call delay
        or d
        cp BREAK
        ret nz
        rst 0x28
        ret
