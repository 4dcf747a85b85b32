; CAVERN: building each frame out of sight, and showing it whole, so that nothing flickers.
;
; A cell is two pixels wide, so the cave is kept twice, one pixel apart, and the two views take
; turns. A view scrolls by moving one byte along its strip of memory. Shapes are XORed into it, and
; XORed out again once it has been shown.

        .include "cavern.inc"

MARGIN          = VIEW_STRIDE - SCREEN_COLUMNS
VIEW_SIZE       = VIEW_ROWS * VIEW_STRIDE
TRAVEL          = 1024                  ; how far a view goes before it is moved back
STRIP_SIZE      = MARGIN + TRAVEL + VIEW_SIZE + VIEW_STRIDE
MOST_SHAPES     = 20                    ; in a frame
FRAME_BIT       = 3                     ; of an age: which of two frames is shown
CELLS_PER_BEAT  = 16
IDLE_LOOPS      = 17                    ; take as long as copying those cells

        public  clear_views
        ld      hl, strips
        ld      de, strips + 1
        ld      bc, 2 * STRIP_SIZE - 1
        ld      (hl), BLANK_CELL
        ldir
        ld      (distance), bc
        ld      hl, strips + MARGIN
        ld      (view), hl
        ld      hl, strips + MARGIN + STRIP_SIZE
        ld      (other_view), hl
        ret

; Scrolls by a pixel, leaving the last column of cells to be filled. Alters A, BC, DE, HL.
        public  advance_view
        ld      hl, (view)
        ld      de, (other_view)
        ld      (other_view), hl
        inc     de
        ld      (view), de
        ld      hl, (distance)
        inc     hl
        ld      (distance), hl
        inc     hl
        ld      a, h
        and     (2 * TRAVEL - 1) >> 8
        srl     l
        or      l
        ret     nz
        ld      hl, -TRAVEL
        add     hl, de
        ld      (view), hl
        ex      de, hl
        ld      bc, VIEW_SIZE
        ldir
        ret

; Draws shape E at BC, or the next shape, as the age in A has it. Alters A, BC, DE, HL.
        public  draw_animated
        bit     FRAME_BIT, a
        jr      z, draw_shape
        inc     e

; Draws shape E at BC, for this frame only. Alters A, BC, DE, HL.
        public  draw_shape
        ld      d, e
        xor     a
        srl     d
        rra
        srl     d
        rra                             ; DA = shape x TILES_SIZE
        srl     b
        jr      nc, column_found
        add     a, TILE_SIZE
column_found:
        ld      e, a
        ld      a, c
        srl     a
        ld      c, a
        add     a, a
        add     a, c
        ld      c, a
        ld      a, b
        ld      b, 0
        ld      hl, pixel_rows
        add     hl, bc
        add     a, (hl)
        ld      c, a
        inc     hl
        adc     a, (hl)
        sub     c
        ld      b, a
        inc     hl
        ld      a, e
        add     a, (hl)
        ld      e, a
        ld      hl, TILES
        add     hl, de
        ex      de, hl
        ld      hl, (view)
        add     hl, bc
        ld      b, h
        ld      c, l
        ld      hl, (drawn_end)
        ld      (hl), c
        inc     hl
        ld      (hl), b
        inc     hl
        ld      (hl), e
        inc     hl
        ld      (hl), d
        inc     hl
        ld      (drawn_end), hl
        ld      h, b
        ld      l, c

        .macro  flip_row
        .rept   TILE_COLUMNS
        ld      a, (de)
        xor     (hl)
        ld      (hl), a
        inc     e
        inc     hl
        .endr
        .endm

; XORs the tile at DE into the cells at HL. Alters A, BC, DE, HL.
flip_tile:
        flip_row
        ld      bc, VIEW_STRIDE - TILE_COLUMNS
        add     hl, bc
        flip_row
        sound_beat
        ret

; Waits for the next tick of the clock, shows the view and takes its shapes out again.
; Alters A, BC, DE, HL.
        public  show_frame
        call    next_sound_frame
        ld      hl, last_tick
wait:   ld      a, (TICKS)
        cp      (hl)
        jr      nz, ticked
        ld      b, IDLE_LOOPS
idle:   djnz    idle
        sound_beat
        jr      wait
ticked: ld      (hl), a
        call    copy_view

        ld      hl, drawn
erase:  ld      a, (drawn_end)
        cp      l
        jr      z, erased
        ld      c, (hl)
        inc     hl
        ld      b, (hl)
        inc     hl
        ld      e, (hl)
        inc     hl
        ld      d, (hl)
        inc     hl
        push    hl
        ld      h, b
        ld      l, c
        call    flip_tile
        pop     hl
        jr      erase
erased: ld      hl, drawn
        ld      (drawn_end), hl
        ret

copy_view:
        ld      hl, (view)
        ld      de, SCREEN + SCREEN_COLUMNS
copy_cells:
        .rept   CELLS_PER_BEAT
        ldi
        .endr
        sound_beat
        ld      a, e
        and     SCREEN_COLUMNS - 1
        jp      nz, copy_cells
        ld      bc, MARGIN
        add     hl, bc
        ld      a, d
        cp      (SCREEN + SCREEN_SIZE - 1) >> 8
        jr      nz, copy_cells
        ld      a, e
        cp      (SCREEN + SCREEN_SIZE - SCREEN_COLUMNS) & 0xFF
        jr      nz, copy_cells
        ret

; For each row of pixels: the offset in the view of the cell at B = 0, and that of the tile.
pixel_rows:
.Lrow = 0
        .rept   VIEW_HEIGHT / 2
        .word   .Lrow / 3 * VIEW_STRIDE - LEFT_EDGE / 2
        .byte   (.Lrow - .Lrow / 3 * 3) * 2 * TILE_SIZE
.Lrow = .Lrow + 1
        .endr

drawn_end:
        .word   drawn

        .bss
        .global view, other_view, distance
view:           .space  2
other_view:     .space  2
distance:       .space  2               ; pixels scrolled
last_tick:      .space  1
drawn:          .space  4 * MOST_SHAPES ; each: its cells, its tile
strips:         .space  2 * STRIP_SIZE
