; What the parts of CAVERN share.
;
; A place is B across and C down, and is that of a shape's top left corner. B counts pixels from
; LEFT_EDGE. C counts half pixels, because a pixel is twice as tall as it is wide.

        .include "dos.inc"

LEFT_EDGE       = 16
RIGHT_EDGE      = LEFT_EDGE + 2 * SCREEN_COLUMNS
VIEW_ROWS       = SCREEN_ROWS - 2       ; the rest are the score and the status
VIEW_HEIGHT     = VIEW_ROWS * 3 * 2
VIEW_STRIDE     = SCREEN_COLUMNS + 8    ; the margin hides shapes as they come and go
BLANK_CELL      = 0x80
SOLID_CELL      = 0xBF
BAR_LENGTH      = 40

; A shape is 9 pixels by 4. Its tiles are its cells at each of the six places within a cell.
SHAPE_WIDTH     = 9
SHAPE_HEIGHT    = 4 * 2
TILE_COLUMNS    = 5
TILE_SIZE       = 2 * TILE_COLUMNS
TILES_SIZE      = 64

; The shapes, by their order in shapes.asm.
SHAPE_SHIP      = 0
SHAPE_SHIELD    = 1
SHAPE_SHOT      = 2
SHAPE_BOLT      = 3
SHAPE_ROCKET    = 4
SHAPE_SPIKE     = 5
SHAPE_HUNTER    = 6
SHAPE_MINE      = 7
SHAPE_BAT       = 9
SHAPE_RING      = 11
SHAPE_BURST     = 13
SHAPE_GUARDIAN  = 16

; Tables that must start on a page.
CEILINGS        = free_memory           ; the first open place in each column of the cave
FLOORS          = CEILINGS + 256        ; the first place of rock below it
TILES           = FLOORS + 256

; What a foe does, as bit numbers.
SHOOTABLE       = 0
DEADLY          = 1
PRIZE           = 2
ANIMATED        = 3                     ; it alternates with the next shape

OUTPUT_LOW      = 2                     ; at CASSETTE_PORT; 1 is high

; Plays the next sample of the sound. Its state is in the alternate registers: B = phase, C = pitch,
; D = how much noise, HL = the noise's source. Alters A.
        .macro  sound_beat
        exx
        ld      a, (hl)
        inc     l
        and     d
        add     a, c
        add     a, b
        ld      b, a
        rla
        sbc     a, a
        add     a, OUTPUT_LOW
        out     (CASSETTE_PORT), a
        exx
        .endm

; A text for show_placed, at a row and column of cells whose rows are `stride` apart.
        .macro  placed row, column, text, stride=SCREEN_COLUMNS
        .word   \row * \stride + \column
        phrase  "\text"
        .endm
PLACED_END      = 0xFFFF
