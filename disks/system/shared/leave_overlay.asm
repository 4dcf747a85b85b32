; Leaving an overlay other than by returning from it.

        .include "system.inc"

; Forgets that an overlay is running, and arms the BREAK trap if DEBUG is on. Alters A, HL.
        public  leave_overlay
        xor     a
        ld      (active_request), a
        ld      hl, SYSTEM_FLAGS
        bit     FLAG_DEBUG, (hl)
        ld      a, OPCODE_RET
        jr      z, set_trap
        ld      hl, DEBUG_VECTOR
        ld      (BREAK_TRAP_ADDRESS), hl
        ld      a, OPCODE_JP
set_trap:
        ld      (BREAK_TRAP), a
        ret
