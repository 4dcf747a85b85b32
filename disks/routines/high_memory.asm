; Taking memory from the top.

        .include "dos.inc"

; Lowers HIGH$, or fails if less than 4 KB would be left for commands and programs.
; In: BC = size. Out: DE = the first byte taken. Alters A.
        public  reserve_high_memory
        push    hl
        ld      hl, (HIGH_MEMORY)
        or      a
        sbc     hl, bc
        jr      c, no_room
        ld      a, h
        cp      (PROGRAM_AREA + 0x1000) >> 8
        jr      c, no_room
        ld      (HIGH_MEMORY), hl
        inc     hl
        ex      de, hl
        pop     hl
        ret

no_room:
        ld      hl, message
        jp      fail

message:
        text_line "NOT ENOUGH MEMORY"
