; The interrupt handler, and the keys that it watches.

        .include "system.inc"

KEYS_T_AND_V    = 0x50                  ; in KEYS_P_TO_W
KEYBOARD_PAGE   = (OVERLAY_AREA >> 8) - 1

; A handler may enable interrupts: nothing here is kept outside the stack.
        public  interrupt
        ex      (sp), hl
        ld      (interrupted_address), hl
        ex      (sp), hl
        push    af
        push    hl
        push    de
        push    bc
        push    ix
        ld      a, (INTERRUPT_LATCH)
        ld      hl, LAST_INTERRUPT
        ld      (hl), a
        inc     l
        and     (hl)
next_source:
        inc     l
        srl     a
        push    af
        push    hl
        call    c, jump_through_hl
        pop     hl
        inc     l
        pop     af
        jr      nz, next_source
        pop     ix
        pop     bc
        pop     de
        call    watch_keys
        pop     hl
        jr      nc, leave
        xor     a
        ld      (BREAK_TRAP), a
        pop     af
        push    hl
        ld      hl, (BREAK_TRAP_ADDRESS)
        ex      (sp), hl
        push    af
leave:  pop     af
        ei
        ret

; Out: carry if BREAK is to be trapped. Alters A, HL.
watch_keys:
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_BREAK
        ld      l, a
        jr      z, unless_busy
        ld      a, (KEYS_SHIFT)
        and     1
        jp      nz, select_again

; The code from the disk driver to the end of the overlay area is never broken into, since it may
; be half way through changing a disk. The page that holds the keyboard driver is the exception.
unless_busy:
        ld      a, (interrupted_address + 1)
        cp      KEYBOARD_PAGE
        jr      z, not_busy
        sub     DOS_DISK_DRIVER >> 8
        add     a, -((PROGRAM_AREA - DOS_DISK_DRIVER) >> 8)
        ret     nc
not_busy:
        ld      a, (KEYS_P_TO_W)
        cp      KEYS_T_AND_V
        jr      z, abandon
        ld      a, (SYSTEM_FLAGS)
        cpl
        rrca
        rrca                            ; FLAG_NO_BREAK is now at KEY_BREAK
        and     l
        ret     z
        ld      a, (BREAK_TRAP)
        xor     OPCODE_JP
        ret     nz
        scf
        ret

abandon:
        ld      a, (KEYS_P_TO_W)
        or      a
        jr      nz, abandon
        jp      DOS_ABORT
