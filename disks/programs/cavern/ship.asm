; CAVERN: the player's ship and its shots.

        .include "cavern.inc"

START_ACROSS    = LEFT_EDGE + 14
FARTHEST        = LEFT_EDGE + 84
SHIELD_FRAMES   = 100
WRECK_FRAMES    = 48
RELOAD_FRAMES   = 8
SHOTS           = 3
SHOT_SPEED      = 4
SHOT_ROW        = 4                     ; within its shape
GRAZE           = 3                     ; how far the ship may sink into the rock unharmed

; Puts a shielded ship in the middle of the cave.
        public  launch_ship
        ld      a, START_ACROSS
        ld      (ship), a
        call    walls_at
        ld      a, d
        add     a, e
        sub     SHAPE_HEIGHT
        rra
        ld      (ship + 1), a
        ld      a, SHIELD_FRAMES
        ld      (shield), a
        xor     a
        ld      (wreck), a
        ld      (reload), a
        ld      hl, shots
        ld      b, 2 * SHOTS
no_shot:
        ld      (hl), a
        inc     hl
        djnz    no_shot
        jp      show_ships

; Alters A, BC, DE, HL.
        public  fly_ship
        ld      hl, (ship)
        ld      b, l
        ld      c, h
        ld      hl, wreck
        ld      a, (hl)
        or      a
        jr      nz, burn
        call    steer
        ld      a, (shield)
        or      a
        push    af
        call    nz, keep_in_cave
        ld      l, b
        ld      h, c
        ld      (ship), hl
        pop     af
        push    bc
        call    nz, raise_shield
        pop     bc
        call    check_rock
        call    fire
        ld      e, SHAPE_SHIP
        jp      draw_shape

; Shows the wreck's pieces flying apart, and then uses up a ship. In: HL = wreck, BC = its place.
burn:   dec     (hl)
        jr      z, next_ship
        ld      a, WRECK_FRAMES
        sub     (hl)
        rra
        rra
        and     0x0F
        push    af
        push    bc
        call    draw_piece
        pop     bc
        pop     af
        neg
; In: A = how far to the right of BC.
draw_piece:
        add     a, b
        ld      b, a
        cp      LEFT_EDGE - 8
        ret     c
        ld      a, (wreck)
        add     a, a
        ld      e, SHAPE_BURST + 1
        jp      draw_animated

next_ship:
        ld      hl, ships
        dec     (hl)
        jp      z, show_ships
        jr      launch_ship

; Moves BC as the arrows ask. Alters A, D.
steer:  ld      a, (KEYS_CONTROL)
        ld      d, a
        bit     KEY_UP, d
        jr      z, not_up
        dec     c
not_up: bit     KEY_DOWN, d
        jr      z, not_down
        inc     c
not_down:
        ld      a, b
        bit     KEY_LEFT, d
        jr      z, not_left
        dec     a
not_left:
        bit     KEY_RIGHT, d
        jr      z, not_right
        inc     a
not_right:
        cp      LEFT_EDGE
        jr      c, across_done
        cp      FARTHEST
        jr      nc, across_done
        ld      b, a
across_done:
        bit     7, c
        ret     z
        inc     c
        ret

; In: BC = the ship's place. Alters A, BC, DE, HL.
raise_shield:
        ld      hl, shield
        dec     (hl)
        ld      a, b
        add     a, SHAPE_WIDTH
        ld      b, a
        ld      e, SHAPE_SHIELD
        jp      draw_shape

; In: BC = the ship's place. Alters A, DE, HL.
check_rock:
        ld      a, b
        add     a, SHAPE_WIDTH / 2
        call    walls_at
        ld      a, c
        add     a, GRAZE - 1
        cp      d
        jr      c, wreck_ship
        add     a, SHAPE_HEIGHT - 2 * GRAZE + 1
        cp      e
        ret     c

; Does nothing to a ship that is shielded or already wrecked. Alters A, HL.
        public  wreck_ship
        ld      hl, wreck
        ld      a, (shield)
        or      (hl)
        ret     nz
        ld      (hl), WRECK_FRAMES
        ld      hl, wreck_sound
        jp      start_sound

; In: BC = the ship's place. Alters A, E, HL.
fire:   ld      hl, reload
        dec     (hl)
        ret     p
        inc     (hl)
        ld      a, (KEYS_CONTROL)
        bit     KEY_SPACE, a
        ret     z
        ld      hl, shots
        ld      e, SHOTS
find_shot:
        ld      a, (hl)
        or      a
        jr      z, spare_shot
        inc     hl
        inc     hl
        dec     e
        jr      nz, find_shot
        ret
spare_shot:
        ld      a, b
        add     a, SHOT_SPEED
        ld      (hl), a
        inc     hl
        ld      (hl), c
        ld      a, RELOAD_FRAMES
        ld      (reload), a
        ld      hl, shot_sound
        jp      start_sound

; Alters A, BC, DE, HL.
        public  move_shots
        ld      hl, shots
        ld      b, SHOTS
next_shot:
        push    bc
        push    hl
        ld      a, (hl)
        or      a
        call    nz, move_shot
        pop     hl
        pop     bc
        inc     hl
        inc     hl
        djnz    next_shot
        ret

; In: HL = the shot, A = its place across.
move_shot:
        ld      (hl), 0
        add     a, SHOT_SPEED
        cp      RIGHT_EDGE - SHOT_SPEED
        ret     nc
        ld      b, a
        inc     hl
        ld      c, (hl)
        dec     hl
        push    hl
        call    in_the_open
        pop     hl
        ret     nc
        ld      (hl), b
        ld      e, SHAPE_SHOT
        jp      draw_shape

; Out: carry if the middle of a shape at BC is clear of the rock. Alters A, DE, HL.
        public  in_the_open
        ld      a, b
        add     a, SHAPE_WIDTH / 2
        call    walls_at
        ld      a, c
        add     a, SHOT_ROW
        cp      d
        ccf
        ret     nc
        cp      e
        ret

; Moves BC up or down, if need be, so that a shape there is clear of the rock. Alters A, DE, HL.
        public  keep_in_cave
        ld      a, b
        add     a, SHAPE_WIDTH / 2
        call    walls_at
        ld      a, e
        sub     SHAPE_HEIGHT
        cp      c
        jr      nc, above_floor
        ld      c, a
above_floor:
        ld      a, c
        cp      d
        ret     nc
        ld      c, d
        ret

; Uses up a shot that is less than D across and E down from BC. Out: carry if one was. Alters A, HL.
        public  take_shot
        .irp    shot, 0, 1, 2
        ld      hl, shots + 2 * \shot
        call    is_near
        jr      c, shot_taken
        .endr
        ret
shot_taken:
        dec     hl
        ld      (hl), 0
        ret

; Out: carry if the ship is in flight less than D across and E down from BC. Alters A, HL.
        public  touches_ship
        ld      a, (wreck)
        or      a
        ret     nz
        ld      hl, ship

; The same for the place at HL. Out: on carry, HL is one further on.
is_near:
        ld      a, (hl)
        sub     b
        jr      nc, across_known
        neg
across_known:
        cp      d
        ret     nc
        inc     hl
        ld      a, (hl)
        sub     c
        jr      nc, down_known
        neg
down_known:
        cp      e
        ret

        .bss
        public  ship
        .space  2                       ; across, down
shots:  .space  2 * SHOTS               ; likewise; 0 across is no shot
shield: .space  1                       ; these three count frames down to 0
wreck:  .space  1
reload: .space  1
