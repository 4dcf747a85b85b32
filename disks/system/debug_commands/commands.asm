; SYS9: the monitor's commands that have operands.

        .include "system.inc"

ANSWER_PLACE    = SCREEN + 15 * SCREEN_COLUMNS + 8
SAVED_PC        = 11 * 2
ALTERNATE_PAIRS = 4 * 2                 ; how far a pair's alternate lies after it

; In: B = the command's letter, which is kept; HL = its operands; DE = the saved registers.
        overlay
        cp      REQUEST_EXTENDED_DEBUG
        ret     z
        push    bc
        call    obey
        pop     bc
        ret

obey:   call    skip_spaces
        ld      a, b
        cp      'G'
        jr      z, prepare_to_go
        cp      'R'
        jp      z, set_register
        cp      'O'
        jp      z, DOS_ABORT
        push    af
        call    operand
        ld      d, b
        ld      e, c
        pop     bc
        ret     nc
        ld      a, b
        cp      'D'
        jr      z, show
        cp      'M'
        jr      z, modify
        cp      'F'
        jr      z, fill
        cp      'L'
        jr      z, locate
        cp      'Q'
        ret     nz

; Q port shows what a port reads; Q port byte writes to it.
        call    operand
        ld      a, c
        ld      c, e
        jr      nc, read_port
        out     (c), a
        ret
read_port:
        in      a, (c)
        ld      hl, ANSWER_PLACE
        call    DOS_HEX8
        jp      ROM_WAIT_KEY

; D address.
show:   ld      (debug_view), de
        ret

; G start,breakpoint,breakpoint.
prepare_to_go:
        call    hex_digit
        jr      nc, no_start
        call    read_hex
        push    hl
        ld      hl, SAVED_PC
        add     hl, de
        ld      (hl), c
        inc     hl
        ld      (hl), b
        pop     hl
no_start:
        call    operand
        ret     nc
        ld      (breakpoints), bc
        call    operand
        ret     nc
        ld      (breakpoints + BREAKPOINT_SIZE), bc
        ret

; M address byte byte...
modify: ld      (debug_view), de
next_byte:
        call    operand
        ret     nc
        ld      a, c
        ld      (de), a
        inc     de
        jr      next_byte

; F first last byte.
fill:   call    operand
        push    bc
        call    c, operand
        pop     hl
        ret     nc
        or      a
        sbc     hl, de
        ret     c
        ld      (debug_view), de
        ld      a, c
        ld      b, h
        ld      c, l
        inc     bc
        ex      de, hl
fill_byte:
        ld      (hl), a
        cpi
        jp      pe, fill_byte
        ret

; L address byte byte... shows the first place from there on that holds those bytes.
locate: push    hl
        push    de
match:  call    operand
        jr      nc, located
        ld      a, (de)
        inc     de
        cp      c
        jr      z, match
        pop     de
        pop     hl
        inc     de
        ld      a, d
        or      e
        jr      nz, locate
        ret
located:
        pop     hl
        ld      (debug_view), hl
        pop     hl
        ret

; R pair value.
set_register:
        push    de
        ld      c, (hl)
        inc     hl
        ld      b, (hl)
        inc     hl
        ex      (sp), hl
        ld      de, pairs
find_pair:
        ld      a, (de)
        inc     de
        or      a
        jr      z, unknown
        xor     c
        ld      a, (de)
        inc     de
        jr      nz, other_pair
        cp      b
        jr      z, found
other_pair:
        inc     hl
        inc     hl
        jr      find_pair
found:  ex      de, hl
        pop     hl
        ld      a, (hl)
        cp      APOSTROPHE
        jr      nz, store_pair
        inc     hl
        ld      a, e
        add     a, ALTERNATE_PAIRS
        ld      e, a
store_pair:
        call    operand
        ret     nc
        ex      de, hl
        ld      (hl), c
        inc     hl
        ld      (hl), b
        ret
unknown:
        pop     hl
        ret

; Out: carry and BC = the next number, if the line has one.
operand:
        call    skip_spaces
        cp      ','
        jr      nz, number
        inc     hl
        jr      operand
number: call    hex_digit
        ret     nc
        call    read_hex
        scf
        ret

pairs:  .asciz  "AFBCDEHL????????IXIYSPPC"
