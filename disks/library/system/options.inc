; What the parts of SYSTEM share.

NOT_GIVEN = 1                           ; the value of an on-or-off parameter that is absent
HANDLERS_END = INTERRUPT_HANDLERS + 8 * 2

; Ends a block for high memory. Each takes as much room as it does in VTOS, so that programs find
; HIGH$ where they expect it.
        .macro  block_fits block, size
        .if     . - \block > \size
        .error  "\block has outgrown its room"
        .endif
        .endm
