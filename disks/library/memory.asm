; MEMORY: showing or lowering HIGH$.

        .include "dos.inc"

        command MEMORY
        ld      de, parameters
        call    parse_parameters
        ld      de, (wanted)
        ld      a, d
        or      e
        jr      z, show
        ld      hl, PROGRAM_AREA
        sbc     hl, de
        jr      nc, out_of_range
        ld      hl, (HIGH_MEMORY)
        or      a
        sbc     hl, de
        jr      c, out_of_range
        ld      (HIGH_MEMORY), de
        ret

show:   ld      de, (HIGH_MEMORY)
        ld      hl, digits
        call    DOS_HEX16
        ld      hl, report
        jp      DOS_LOGOT

out_of_range:
        ld      hl, complaint
        jp      fail

report: .ascii  "HIGH = X'"
digits: text_line "0000'"
complaint:
        text_line "RANGE ERROR"

parameters:
        parameter HIGH, wanted
        parameter H, wanted
        .byte   0

wanted: .word   0
