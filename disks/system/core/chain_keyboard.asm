; The keyboard during a chain: the line editor is fed from the file, and nothing else is.

        .include "system.inc"

EDITOR_RETURN   = 12                    ; where the ROM's line editor left its return address

; DOS_DOKEY.
        public  chain_keyboard
        ld      hl, EDITOR_RETURN
        add     hl, sp
        call    word_at_hl
        ld      de, ROM_LINE_KEY_RETURN
        sbc     hl, de
        ld      hl, (CHAIN_KEYBOARD_DRIVER)
        jp      nz, call_driver
        request REQUEST_CHAIN_KEY
