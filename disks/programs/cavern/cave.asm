; CAVERN: the rock. The ceiling and the floor each wander towards a goal, and then take a new one.

        .include "cavern.inc"

LOOK_AHEAD      = RIGHT_EDGE + 16       ; where columns are made, so that foes can stand on them
THINNEST        = 4                     ; the rock at the top and the bottom, before roughening
WIDEST_GAP      = VIEW_HEIGHT - 2 * THINNEST
STEEPNESS       = 80                    ; the chance in 256 that a column is a step
SHORTEST_SLOPE  = 20
SPECK_BIT       = 3                     ; a cell's middle right pixel
LEFT_PIXELS     = 0x15

; Fills the screen with the mouth of the cave.
        public  start_cave
        call    clear_views
        ld      hl, (THINNEST + WIDEST_GAP) << 8 | THINNEST
        ld      (walls), hl
        ld      a, WIDEST_GAP - 8
        ld      (least_gap), a
        ld      a, 1
        ld      (slope_left), a
        ld      b, LOOK_AHEAD
fill:   push    bc
        call    scroll_cave
        pop     bc
        djnz    fill
        ret

; Alters every register.
        public  scroll_cave
        call    advance_view
        ld      hl, slope_left
        dec     (hl)
        call    z, choose_goals
        call    add_column
        sound_beat
        call    paint_column
        jr      add_speck

; In: A = a place across. Out: D = the ceiling there, E = the floor. Alters A, HL.
        public  walls_at
        call    column_at
        ld      d, (hl)
        inc     h
        ld      e, (hl)
        ret

; In: A = a place across. Out: HL = its entry in CEILINGS.
column_at:
        ld      hl, distance
        add     a, (hl)
        ld      hl, CEILINGS
        ld      l, a
        ret

; Makes a pixel deep in the rock dark, now and then, so that its movement shows.
add_speck:
        call    random
        and     0x0F
        cp      VIEW_ROWS
        ret     nc
        ld      hl, (view)
        ld      de, SCREEN_COLUMNS - 1
find_row:
        add     hl, de
        ld      e, VIEW_STRIDE
        sub     1
        jr      nc, find_row
        ld      a, (hl)
        cp      SOLID_CELL
        ret     nz
        res     SPECK_BIT, (hl)
        ret

; In: HL = slope_left.
choose_goals:
        ld      a, 2 * SHORTEST_SLOPE
        call    random_below
        add     a, SHORTEST_SLOPE
        ld      (hl), a
        ld      a, (least_gap)
        ld      c, a
        ld      a, WIDEST_GAP + 1
        sub     c
        ld      d, a                    ; the room to share between the two
        call    random_below
        and     ~1 & 0xFF
        ld      e, a
        add     a, THINNEST
        ld      (goals), a
        add     a, c
        ld      c, a
        ld      a, d
        sub     e
        call    random_below
        srl     a
        and     ~1 & 0xFF
        add     a, c
        ld      (goals + 1), a
        ret

; Both walls step together, which keeps them at least as far apart as their goals are.
add_column:
        call    random
        ld      c, a
        ld      hl, walls
        ld      de, goals
        cp      STEEPNESS
        jr      nc, level
        call    step_wall
        call    step_wall
level:  ld      a, (distance)
        rrca
        jr      c, store_column
        call    random
        or      c
        ld      c, a
        call    random
        or      c
        ld      (roughness), a
store_column:
        ld      a, LOOK_AHEAD
        call    column_at
        ld      de, (walls)
        ld      a, (roughness)
        ld      c, a
        and     2
        neg
        add     a, e
        ld      (hl), a
        inc     h
        ld      a, c
        rra
        and     2
        add     a, d
        ld      (hl), a
        ret

; Moves the wall at HL a pixel towards the goal at DE. Out: both advanced. Alters A.
step_wall:
        ld      a, (de)
        cp      (hl)
        jr      z, stepped
        sbc     a, a
        or      1
        add     a, a
        add     a, (hl)
        ld      (hl), a
stepped:
        inc     hl
        inc     de
        ret

; Lights bit `bit` of C unless the place in A is within the gap in B, and moves A down a pixel.
        .macro  rock_pixel bit
        cp      b
        jr      c, .Lopen\@
        set     \bit, c
.Lopen\@:
        add     a, 2
        .endm

; Fills the view's last cells. Their left pixels are the right ones of the frame before.
paint_column:
        ld      a, RIGHT_EDGE - 1
        call    walls_at
        ld      a, e
        sub     d
        ld      b, a
        xor     a
        sub     d                       ; the top of the screen, counted from the ceiling
        ld      de, SCREEN_COLUMNS - 1
        ld      hl, (view)
        ld      ix, (other_view)
        add     hl, de
        add     ix, de
        ld      e, VIEW_STRIDE
        ld      iyl, VIEW_ROWS
paint_cell:
        ld      c, BLANK_CELL
        rock_pixel 1
        rock_pixel 3
        rock_pixel 5
        ex      af, af'
        ld      a, (ix + 0)
        rra
        and     LEFT_PIXELS
        or      c
        ld      (hl), a
        ex      af, af'
        add     hl, de
        add     ix, de
        dec     iyl
        jr      nz, paint_cell
        ret

        .bss
walls:          .space  2               ; the ceiling, the floor
goals:          .space  2
slope_left:     .space  1               ; columns until the next goals
roughness:      .space  1               ; bits 1 and 2, mostly set, move each wall out by a pixel
