; Taking a chain's driver off the keyboard.

        .include "system.inc"

; Puts the real driver back in the DCB, if DOS_DOKEY has taken its place. Alters A, HL.
        public  uncover_keyboard
        ld      hl, (CHAIN_KEYBOARD_DRIVER)
        ld      a, h
        or      l
        ret     z
        ld      (KEYBOARD_DCB + DCB_DRIVER), hl
        ld      hl, 0
        ld      (CHAIN_KEYBOARD_DRIVER), hl
        ret
