; CAVERN: the shapes, and turning pictures into the screen's cells of 2 pixels by 3.

        .include "cavern.inc"
        .include "pixels.inc"

SHAPE_ROW_BYTES = 2
SHAPE_ROWS      = 4
SHAPE_BYTES     = SHAPE_ROW_BYTES * SHAPE_ROWS

; Fills TILES from `shapes`.
        public  make_tiles
        ld      hl, TILES
        ld      de, TILES + 1
        ld      bc, SHAPES * TILES_SIZE - 1
        ld      (hl), 0
        ldir
        ld      hl, TILES
        ld      de, shapes
        ld      b, SHAPES
next_shape:
        push    bc
        call    make_six_tiles
        ld      c, TILES_SIZE - 6 * TILE_SIZE
        add     hl, bc
        ex      de, hl
        ld      c, SHAPE_BYTES
        add     hl, bc
        ex      de, hl
        pop     bc
        djnz    next_shape
        ret

; In: DE = a shape, HL = its tiles. Out: HL past them, B = 0. Alters A, C.
make_six_tiles:
        ld      bc, 0
next_tile:
        ld      a, TILE_COLUMNS
        call    set_canvas
        push    de
        push    hl
        push    bc
        ex      de, hl
        ld      de, SHAPE_ROW_BYTES << 8 | SHAPE_ROWS
        call    paint_picture
        pop     bc
        pop     hl
        ld      de, TILE_SIZE
        add     hl, de
        pop     de
        ld      a, b
        xor     1
        ld      b, a
        jr      nz, next_tile
        inc     c
        ld      a, c
        cp      3
        jr      c, next_tile
        ret

; Chooses where paint_picture paints. In: HL = the top left cell, A = the cells in a row.
        public  set_canvas
        ld      (canvas), hl
        ld      (canvas_stride), a
        ret

; In: HL = a picture of D bytes by E rows, B = pixels across, C = pixels down. Alters A, C, E, HL.
        public  paint_picture
        push    bc
        push    de
next_byte:
        ld      e, (hl)
        inc     hl
        ld      a, b
        add     a, 8
        push    af
next_pixel:
        sla     e
        push    af
        call    c, plot
        inc     b
        pop     af
        jr      nz, next_pixel
        pop     af
        ld      b, a
        dec     d
        jr      nz, next_byte
        pop     de
        pop     bc
        inc     c
        dec     e
        jr      nz, paint_picture
        ret

; Lights the pixel B across and C down. Alters A.
plot:   push    hl
        push    de
        ld      hl, (canvas)
        ld      de, (canvas_stride)
        ld      a, c
find_row:
        sub     3
        jr      c, row_found
        add     hl, de
        jr      find_row
row_found:
        ld      e, b
        srl     e
        adc     a, a
        add     hl, de
        ld      e, 1 << 6               ; A is the pixel's bit number, less 6
find_bit:
        srl     e
        inc     a
        jr      nz, find_bit
        ld      a, (hl)
        or      e
        ld      (hl), a
        pop     de
        pop     hl
        ret

canvas:         .word   0
canvas_stride:  .word   0

; Heads a shape. Any more after it are its later frames, or the guardian's other quarters.
        .macro  shape name
        .if     (. - shapes) / SHAPE_BYTES != SHAPE_\name
        .error  "this shape is out of step with cavern.inc"
        .endif
        .endm

shapes:
        shape   SHIP
        pixels  "##......."
        pixels  "###.##..."
        pixels  ".########"
        pixels  "###......"

        shape   SHIELD
        pixels  ".#......."
        pixels  "..#......"
        pixels  "..#......"
        pixels  ".#......."

        shape   SHOT
        pixels  "........."
        pixels  "........."
        pixels  "..#####.."
        pixels  "........."

        shape   BOLT
        pixels  "........."
        pixels  "...###..."
        pixels  "...###..."
        pixels  "........."

        shape   ROCKET
        pixels  "....#...."
        pixels  "...###..."
        pixels  "...###..."
        pixels  "..##.##.."

        shape   SPIKE
        pixels  "..#####.."
        pixels  "...###..."
        pixels  "...###..."
        pixels  "....#...."

        shape   HUNTER
        pixels  "....#####"
        pixels  ".####.#.."
        pixels  "#######.."
        pixels  "....#####"

        shape   MINE
        pixels  ".#.....#."
        pixels  "..#####.."
        pixels  "..#####.."
        pixels  ".#.....#."

        pixels  "....#...."
        pixels  ".#######."
        pixels  ".#######."
        pixels  "....#...."

        shape   BAT
        pixels  "##.....##"
        pixels  ".##.#.##."
        pixels  "..#####.."
        pixels  "....#...."

        pixels  "........."
        pixels  "...#.#..."
        pixels  ".#######."
        pixels  "##..#..##"

        shape   RING
        pixels  "..#####.."
        pixels  ".#.....#."
        pixels  ".#.....#."
        pixels  "..#####.."

        pixels  "....#...."
        pixels  "...#.#..."
        pixels  "...#.#..."
        pixels  "....#...."

        shape   BURST
        pixels  "........."
        pixels  "...#.#..."
        pixels  "..#.#.#.."
        pixels  "........."

        pixels  "..#...#.."
        pixels  ".#..#..#."
        pixels  "...#.#..."
        pixels  ".#.....#."

        pixels  "#...#...#"
        pixels  "........."
        pixels  "#.......#"
        pixels  "..#...#.."

        shape   GUARDIAN
        pixels  "....#####"
        pixels  "..#######"
        pixels  ".###...##"
        pixels  ".###.#.##"

        pixels  "#####...."
        pixels  "#######.."
        pixels  "##...###."
        pixels  "##.#.###."

        pixels  ".#######."
        pixels  "...######"
        pixels  "...##.##."
        pixels  "..##..#.."

        pixels  ".#######."
        pixels  "######..."
        pixels  ".##.##..."
        pixels  "..#..##.."

SHAPES = (. - shapes) / SHAPE_BYTES
