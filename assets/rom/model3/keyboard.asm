; The keyboard driver. SHIFT+0 turns the capitals lock on and off, the left SHIFT and the down arrow
; together make a control key, and a key that is held repeats.
        .include "rom.inc"

ROWS            = 7
DEBOUNCE        = 1400          ; about 20 ms
FIRST_REPEAT    = 1500          ; scans
NEXT_REPEAT     = 150
LEFT_SHIFT_BIT  = 0             ; in KEYS_SHIFT
EITHER_SHIFT    = 0x03
FIRST_DIGIT     = 4 * 8         ; keys are numbered row x 8 + column
FIRST_CONTROL   = 6 * 8
CONTROL_BITS    = 0x1F

; Out: NZ if BREAK is down. Alters A.
        pinned 028D, break_down
        ld a,(KEYS_CONTROL)
        and 1 << BREAK_KEY_BIT
        ret

; Out: A = the code of a newly pressed key, or 0. Alters BC, DE, HL.
        forward 3024, keyboard_driver

        piece keyboard_driver
        ld de,KEY_IMAGE
        ld hl,KEYBOARD + 1
        ld b,ROWS
1:      ld a,(de)
        cpl
        ld c,(hl)
        and c
        jr nz,new_key
        ld a,c
        ld (de),a
        inc e
        sla l
        djnz 1b

        ld de,(HELD_ROW)
        ld c,d
        ld d,KEY_IMAGE >> 8
        ld a,(de)
        and c
        jr nz,2f
        ld (HELD_BITS),a
        ret
2:      ld hl,(HELD_SCANS)
        dec hl
        ld (HELD_SCANS),hl
        ld a,h
        or l
        ld a,0
        jr z,3f
        or a
        ret
3:      ld hl,NEXT_REPEAT
        jr take_key

; Of keys that come down together, the first is taken now and the others are left for later.
new_key:
        ld b,a
        neg
        and b
        ld b,a
        ld a,(de)
        and c
        or b
        ld (de),a
        ld c,b
        ld hl,FIRST_REPEAT
; In: E = the low byte of the key's row in KEY_IMAGE, C = its bit, HL = scans until it repeats.
take_key:
        ld (HELD_SCANS),hl
        ld d,c
        ld (HELD_ROW),de
        ld a,e
        sub KEY_IMAGE & 0xFF
        add a,a
        add a,a
        add a,a
        dec a
1:      inc a
        srl c
        jr nc,1b
        call decode_key
        ld d,a
        ld bc,DEBOUNCE
        call delay
        or d
        cp BREAK
        jr nz,2f
        call break_down         ; rather than a control-A
        ld a,d
        call nz,BREAK_VECTOR
2:      or a
        ret

; In: A = a key's number. Out: A = its code, or 0 if it has none. Alters BC, DE, HL.
        piece decode_key
        ld c,a
        ld a,(KEYS_SHIFT)
        ld b,a
        and EITHER_SHIFT
        jr z,plain_key
        ld a,c
        cp FIRST_DIGIT
        jr z,turn_lock
        call shifted_key
        bit LEFT_SHIFT_BIT,b
        ret z
        ld hl,KEYS_CONTROL
        bit DOWN_KEY_BIT,(hl)
        ret z
        cp '*'
        jp z,print_screen
        and CONTROL_BITS
        ret

turn_lock:
        ld hl,CAPS_LOCK
        ld a,(hl)
        cp 1
        ld a,0
        rla
        ld (hl),a
        xor a
        ld (HELD_BITS),a
        ret

plain_key:
        ld hl,plain_controls
        ld a,c
        cp FIRST_DIGIT
        jr nc,1f
        or a
        ld a,'@'
        ret z
        add a,c
        ld hl,CAPS_LOCK
        inc (hl)
        dec (hl)
        ret nz
        add a,'a' - 'A'
        ret

shifted_key:
        or a
        ld a,PAUSE_KEY
        ret z
        ld a,c
        add a,'@'
        cp '@' + FIRST_DIGIT
        ret c
        ld hl,shifted_controls
        ld a,c
        cp FIRST_CONTROL
        jr nc,1f
        call 1f
        xor '1' ^ '!'
        ret

; The unshifted digit or mark of key A, or its code in the table at HL.
1:      sub FIRST_CONTROL
        jr c,2f
        ld e,a
        ld d,0
        add hl,de
        ld a,(hl)
        ret
2:      add a,'0' + FIRST_CONTROL - FIRST_DIGIT
        cp '<'
        ret c
        sub '<' - ','
        ret

plain_controls:
        .byte ENTER, ERASE_SCREEN, BREAK, '[', LINE_FEED, BACKSPACE, TAB, ' '
shifted_controls:
        .byte ENTER, ERASE_SCREEN, BREAK, CURSOR_UP, 0, CURSOR_LEFT, CURSOR_RIGHT, ' '
