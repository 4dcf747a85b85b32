; A benchmark: Conway's Life on the 128 x 48 block graphics, redrawn every generation, for ever.
; It is written as games were, with index registers, bit operations and block moves.

SCREEN          = 0x3C00
WIDTH           = 128
HEIGHT          = 48
STRIDE          = WIDTH - 2             ; so that IX+d reaches all eight neighbours
CELLS           = STRIDE * HEIGHT
FIELD           = 0x5000                ; a byte to each cell, with an empty margin either side
NEXT_FIELD      = 0x7000
STACK           = 0x4F00
BLANK_GRAPHIC   = 0x80

        .text
        di
        ld      sp,STACK
        ld      de,0xACE1
reseed: call    sow
        ld      b,0                     ; 256 generations to each sowing
again:  push    bc
        push    de
        call    breed
        call    draw
        pop     de
        pop     bc
        djnz    again
        jr      reseed

; Fills the field at random. DE = the shift register, in and out. Alters A, BC, HL.
sow:    ld      hl,FIELD
        ld      bc,CELLS
1:      srl     d
        rr      e
        ld      (hl),0
        jr      nc,2f
        ld      a,d
        xor     0xB4
        ld      d,a
        inc     (hl)
2:      cpi
        jp      pe,1b
        ret

; Replaces the field by its next generation. Alters A, BC, DE, HL, IX.
breed:  ld      ix,FIELD
        ld      hl,NEXT_FIELD
        ld      bc,CELLS
1:      ld      a,(ix-STRIDE-1)
        add     a,(ix-STRIDE)
        add     a,(ix-STRIDE+1)
        add     a,(ix-1)
        add     a,(ix+1)
        add     a,(ix+STRIDE-1)
        add     a,(ix+STRIDE)
        add     a,(ix+STRIDE+1)
        or      (ix+0)                  ; two neighbours and alive, or three, both make 3
        ld      (hl),0
        cp      3
        jr      nz,2f
        inc     (hl)
2:      inc     ix
        inc     hl
        dec     bc
        ld      a,b
        or      c
        jr      nz,1b
        ld      hl,NEXT_FIELD
        ld      de,FIELD
        ld      bc,CELLS
        ldir
        ret

; Shows the field. Alters A, BC, DE, HL.
draw:   ld      hl,FIELD + 2 * STRIDE + 1
        ld      de,SCREEN
        ld      c,HEIGHT / 3
1:      ld      b,STRIDE / 2
2:      call    blocks
        ld      (de),a
        inc     de
        inc     hl
        inc     hl
        djnz    2b
        inc     de
        push    de
        ld      de,2 * STRIDE
        add     hl,de
        pop     de
        dec     c
        jr      nz,1b
        ret

; A = the graphic for the 2 x 3 cells whose bottom right is at HL. Alters the flags.
blocks: push    hl
        push    de
        push    bc
        ld      de,1 - STRIDE
        ld      b,3
        xor     a
1:      add     a,a
        or      (hl)
        dec     hl
        add     a,a
        or      (hl)
        add     hl,de
        djnz    1b
        or      BLANK_GRAPHIC
        pop     bc
        pop     de
        pop     hl
        ret
