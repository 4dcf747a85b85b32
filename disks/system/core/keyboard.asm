; The keyboard driver.

        .include "system.inc"

DEBOUNCE        = 818                   ; 12 ms
FIRST_REPEAT    = 30                    ; ticks
NEXT_REPEAT     = 3
CONTROL_Z       = 0x1A                  ; also what the ROM makes of SHIFT and the down arrow
KEY_Z           = 2                     ; in KEYS_X_TO_Z
CASE_BIT        = 1 << KEYBOARD_SWAP_CASE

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

        ld      l, KEYBOARD_FLAGS & 0xFF
        bit     KEYBOARD_NO_REPEAT, (hl)
        jr      nz, no_key
        dec     l                       ; REPEAT_TICK
        ld      a, (TICKS)
        sub     (hl)
        rlca
        jr      c, no_key
        ld      a, (LAST_KEY)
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
        xor     a
        ld      (LAST_KEY), a
        ld      bc, DEBOUNCE
        call    delay
        ld      a, e
        or      a
        call    nz, decode
        ld      b, FIRST_REPEAT

; In: A = the key or 0, B = ticks until it repeats.
give_key:
        or      a
        ret     z
        ld      c, a
        ld      a, (TICKS)
        add     a, b
        ld      b, a
        ld      (LAST_KEY), bc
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
        jr      z, clear_key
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

clear_key:
        call    is_shifted
        ret     z
        ld      a, c
        ret

        .section .more, "x"

; Out: A = 1 and NZ if SHIFT is down, else A = 0.
        public  is_shifted
        ld      a, (KEYS_SHIFT)
        and     1
        ret
