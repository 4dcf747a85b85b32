; Letting the user pause or stop a listing.

        .include "dos.inc"

; Waits while SHIFT+@ has paused the output. Does nothing in a chain.
; Out: NZ if BREAK asks to stop. Alters A.
        public  check_break
        ld      a, (SYSTEM_FLAGS)
        cpl
        and     1 << FLAG_CHAINING
        ret     z
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_BREAK
        jr      nz, pressed
        ld      a, (KEYS_SHIFT)
        and     1
        ret     z
        ld      a, (KEYS_AT_TO_G)
        and     1
        ret     z
        push    de
paused: call    ROM_WAIT_KEY
        cp      PAUSE_CODE
        jr      z, paused
        pop     de
        cp      BREAK_CODE
        jr      z, pressed
        xor     a
        ret

; The keyboard driver is shown the key, so that the prompt does not take it for a new press.
pressed:
        push    de
        call    ROM_POLL_KEY
        pop     de
        ld      a, (SYSTEM_FLAGS)
        cpl
        and     1 << FLAG_NO_BREAK
        ret
