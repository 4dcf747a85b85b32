; Moving code into high memory.

        .include "dos.inc"

; Copies a block above a lowered HIGH$ and adjusts the addresses in it that are marked `relocated`.
; In: HL = block, BC = its size. Out: DE = the copy. Alters A, BC, HL.
        public  install_resident
        call    reserve_high_memory
        push    ix
        push    de
        ld      (block), hl
        ld      (size), bc
        ldir
        ex      de, hl
        or      a
        sbc     hl, de
        ld      b, h
        ld      c, l                    ; how far it has moved
        ld      ix, fixups
next:   ld      l, (ix + 0)
        ld      h, (ix + 1)
        inc     ix
        inc     ix
        ld      a, h
        or      l
        jr      z, done
        call    is_in_block
        call    c, adjust
        jr      next
done:   pop     de
        pop     ix
        ret

; In: HL = address. Out: carry if it lies in the block. Alters DE.
is_in_block:
        push    hl
        ld      de, (block)
        sbc     hl, de
        ld      de, (size)
        or      a
        sbc     hl, de
        pop     hl
        ret

; Adds BC to the copy of the word at HL. Alters A, HL.
adjust: add     hl, bc
        ld      a, (hl)
        add     a, c
        ld      (hl), a
        inc     hl
        ld      a, (hl)
        adc     a, b
        ld      (hl), a
        ret

        .bss
block:  .space  2
size:   .space  2
