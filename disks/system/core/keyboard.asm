; The keyboard driver.

        .include "system.inc"

DEBOUNCE        = 818                   ; 12 ms
FIRST_REPEAT    = 30                    ; ticks
NEXT_REPEAT     = 3
CONTROL_Z       = 0x1A                  ; also what the ROM makes of SHIFT and the down arrow
KEY_Z           = 2                     ; in KEYS_X_TO_Z
CASE_BIT        = 1 << KEYBOARD_SWAP_CASE
INTACT          = 0xA6                  ; a byte that is rare in code and in text

; Many games copy themselves over the DOS from 4400H up, and still call the ROM for keys. They get
; the ROM's driver.
        .section .keys, "x"
        based   KEYBOARD_FLAGS
        pin     KEYBOARD_FLAGS
        .byte   0
        pin     KEYBOARD_ENTRY
        ld      a, (mark)
        cp      INTACT
        jp      z, keyboard_driver
        jp      ROM_KEYBOARD_DRIVER

        .text

; Out: A = a key, or 0; carry if the control key is held with it. Alters BC, DE, HL.
        public  keyboard_driver
        ld      a, (KEYBOARD_FLAGS)
        and     1 << KEYBOARD_NO_HOOK
        call    z, KEYBOARD_HOOK
        ld      hl, KEY_IMAGE
        ld      de, KEYS_AT_TO_G
scan:   ld      a, (de)
        cp      (hl)
        jr      nz, changed
        inc     l
        sla     e
        jp      p, scan

        ld      a, (KEYBOARD_FLAGS)
        and     1 << KEYBOARD_NO_REPEAT
        jr      nz, no_key
        ld      hl, (LAST_KEY)          ; with REPEAT_TICK
        ld      a, (TICKS)
        sub     h
        rlca
        jr      c, no_key
        ld      a, l
        cp      BREAK_CODE
        jr      z, no_key
        ld      b, NEXT_REPEAT
        jr      give_key

changed:
        ld      e, (hl)
        ld      (hl), a
        xor     e
        and     (hl)
        ld      e, a                    ; the keys that have gone down
        ld      a, l
        sub     KEY_IMAGE & 0xFF
        ld      d, a                    ; their row
        ld      bc, DEBOUNCE
        call    delay
        ld      a, e
        or      a
        call    nz, decode
        ld      b, FIRST_REPEAT

; In: A = the key or 0, B = ticks until it repeats.
give_key:
        ld      c, a
        ld      a, (TICKS)
        add     a, b
        ld      b, a
        ld      (LAST_KEY), bc
        ld      a, c
        or      a
        ret     z
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_DOWN
        call    nz, is_shifted
        rrca
        inc     a                       ; NZ
        ld      a, c
        ret

toggle_case:
        ld      a, (hl)
        xor     CASE_BIT
        ld      (hl), a
no_key: xor     a
        ret

; In: A = the keys that have gone down in row D. Out: A = the key, or 0. Alters BC, DE, HL.
decode: call    ROM_DECODE_KEY
        ld      c, a
        ld      hl, KEYBOARD_FLAGS
        cp      ERASE_SCREEN
        ret     z
        cp      CONTROL_Z
        jr      nz, not_control
        ld      a, (KEYS_X_TO_Z)
        and     1 << KEY_Z
not_control:
        or      a
        ret     z
        cp      ' '
        jr      nz, character
        ld      a, (KEYS_0_TO_7)
        and     1
        call    nz, is_shifted
        jr      nz, toggle_case
character:
        ld      a, c
        or      CASE_BIT
        sub     'a'
        cp      26
        jr      nc, with_clear
        ld      a, (hl)
        and     CASE_BIT
        xor     c
        ld      c, a
with_clear:
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_CLEAR
        rrca
        rrca
        or      c
        ret

mark:   .byte   INTACT
