; CAVERN: what lives in the cave, including its rings, bolts and explosions.

        .include "cavern.inc"

; A foe. Its first KIND_SIZE bytes are copied from its kind.
FOE_MOVE        = 0                     ; a routine; the high byte is 0 in a free slot
FOE_SHAPE       = 2
FOE_TRAITS      = 3
FOE_POINTS      = 4
KIND_SIZE       = 5
FOE_ACROSS      = 5
FOE_DOWN        = 6
FOE_AGE         = 7
FOE_SIZE        = 8
FOES            = 8

SHOT_REACH      = 7 << 8 | 6            ; across, down
CRASH_REACH     = 6 << 8 | 5
PRIZE_REACH     = 9 << 8 | 9
ROCKET_RANGE    = 44                    ; how near the ship comes before it sets off
SPIKE_RANGE     = 26
WAVE_BIT        = 4                     ; of an age
HUNTER_RELOAD   = 64
BURST_FRAMES    = 3
BURST_AGE_STEP  = 4

        public  clear_foes
        xor     a
        ld      (guardian_health), a
        ld      hl, foes
        ld      b, FOES * FOE_SIZE
clear:  ld      (hl), a
        inc     hl
        djnz    clear
        ld      a, HUNTER_RELOAD
        ld      (until_next), a
        ret

; Brings a foe in at the right, if it is time. Alters A, BC, DE, HL.
        public  send_foe
        ld      hl, until_next
        dec     (hl)
        ret     nz
        ld      a, (foe_interval)
        ld      (hl), a
        ld      a, (foe_choices)
        call    random_below
        add     a, a
        ld      e, a
        ld      d, 0
        ld      hl, choices
        add     hl, de
        ld      e, (hl)
        inc     hl
        ld      d, (hl)
        push    de
        ld      a, RIGHT_EDGE
        call    walls_at
        ld      a, e
        sub     d
        sub     2 * SHAPE_HEIGHT
        call    random_below
        add     a, d
        add     a, SHAPE_HEIGHT / 2
        ld      c, a
        ld      b, RIGHT_EDGE
        pop     de

; Adds a foe of the kind at DE, at BC, if there is room. Alters A, DE, HL.
        public  add_foe
        push    bc
        ld      hl, foes + FOE_MOVE + 1
        ld      bc, FOES << 8 | FOE_SIZE
find_slot:
        ld      a, (hl)
        or      a
        jr      z, free_slot
        ld      a, b
        ld      b, 0
        add     hl, bc
        ld      b, a
        djnz    find_slot
        pop     bc
        ret
free_slot:
        dec     hl
        ex      de, hl
        pop     bc

; Makes the foe at DE a new one of the kind at HL, at BC. Alters DE, HL.
make_foe:
        push    bc
        ld      bc, KIND_SIZE
        ldir
        pop     bc
        ex      de, hl
        ld      (hl), b
        inc     hl
        ld      (hl), c
        inc     hl
        ld      (hl), 0
        ret

; Alters A, BC, DE, HL, IX.
        public  move_foes
        ld      ix, foes
        ld      b, FOES
next_foe:
        ld      a, (ix + FOE_MOVE + 1)
        or      a
        jr      z, foe_done
        push    bc
        call    move_foe
        pop     bc
foe_done:
        ld      de, FOE_SIZE
        add     ix, de
        djnz    next_foe
        ret

; From here on, IX = the foe and BC = its place.

; In: A = the high byte of its routine.
move_foe:
        ld      h, a
        ld      l, (ix + FOE_MOVE)
        inc     (ix + FOE_AGE)
        ld      c, (ix + FOE_DOWN)
        ld      b, (ix + FOE_ACROSS)
        dec     b                       ; with the rock
        call    jump_to_hl
        ld      a, b
        cp      LEFT_EDGE - 8
        jr      c, remove
        ld      (ix + FOE_ACROSS), b
        ld      (ix + FOE_DOWN), c
        call    meet_shots
        call    meet_ship
        ld      e, (ix + FOE_SHAPE)
        bit     ANIMATED, (ix + FOE_TRAITS)
        jp      z, draw_shape
        ld      a, (ix + FOE_AGE)
        jp      draw_animated

jump_to_hl:
        jp      (hl)

meet_shots:
        bit     SHOOTABLE, (ix + FOE_TRAITS)
        ret     z
        ld      de, SHOT_REACH
        call    take_shot
        ret     nc
        ld      hl, hit_sound
        call    win_points
        jr      explode

meet_ship:
        bit     PRIZE, (ix + FOE_TRAITS)
        jr      nz, meet_prize
        bit     DEADLY, (ix + FOE_TRAITS)
        ret     z
        ld      de, CRASH_REACH
        call    touches_ship
        ret     nc
        call    wreck_ship
explode:
        ld      hl, burst
        push    ix
        pop     de
        jp      make_foe

meet_prize:
        ld      de, PRIZE_REACH
        call    touches_ship
        ret     nc
        ld      hl, ring_sound
        call    win_points
remove: ld      (ix + FOE_MOVE + 1), 0
        ret

; In: HL = a sound. Alters A, DE, HL.
win_points:
        call    start_sound
        ld      e, (ix + FOE_POINTS)
        ld      d, 0
        jp      add_score

; How each kind moves. These change BC, and may alter A, DE and HL.

flap:   bit     0, (ix + FOE_AGE)
        jr      z, wave
        dec     b
        jr      wave
bob:    bit     0, (ix + FOE_AGE)
        ret     z
wave:   inc     c
        bit     WAVE_BIT, (ix + FOE_AGE)
        jr      z, stay_in_cave
        dec     c
        dec     c
stay_in_cave:
        jp      keep_in_cave

stand:  ld      c, VIEW_HEIGHT
        call    keep_in_cave
        ld      hl, climb
        ld      e, ROCKET_RANGE
        jr      wait_for_ship
hang:   ld      c, 0
        call    keep_in_cave
        ld      hl, fall
        ld      e, SPIKE_RANGE

; Takes the routine at HL from now on, if the ship is less than E to the left.
wait_for_ship:
        ld      a, (ship)
        add     a, e
        cp      b
        ret     c
        ld      (ix + FOE_MOVE), l
        ld      (ix + FOE_MOVE + 1), h
        ld      hl, launch_sound
        jp      start_sound

climb:  dec     c
        jp      p, until_rock
        inc     c
        jr      explode
fall:   inc     c
        inc     c
        jr      until_rock
streak: dec     b
until_rock:
        call    in_the_open
        jr      nc, explode
drift:  ret

hunt:   ld      a, (ix + FOE_AGE)
        rrca
        jr      nc, stay_in_cave
        inc     b
        and     HUNTER_RELOAD / 2 - 1
        cp      HUNTER_RELOAD / 8
        call    z, fire_bolt
        call    follow_ship
        jr      stay_in_cave

fade:   ld      a, (ix + FOE_AGE)
        and     BURST_AGE_STEP - 1
        ret     nz
        inc     (ix + FOE_SHAPE)
        ld      a, (ix + FOE_AGE)
        cp      BURST_FRAMES * BURST_AGE_STEP
        ret     c
        ld      b, 0
        ret

; Moves C one step towards the ship. Alters A.
        public  follow_ship
        ld      a, (ship + 1)
        cp      c
        ret     z
        inc     c
        ret     nc
        dec     c
        dec     c
        ret

; Fires a bolt from BC. Alters A, DE, HL.
        public  fire_bolt
        ld      hl, bolt_sound
        call    start_sound
        ld      de, bolt
        jp      add_foe

        .macro  kind move, shape, traits, points
        .word   \move
        .byte   \shape, \traits, \points
        .endm

ENEMY = 1 << SHOOTABLE | 1 << DEADLY

mine:   kind    bob, SHAPE_MINE, ENEMY|1<<ANIMATED, 0x01
bat:    kind    flap, SHAPE_BAT, ENEMY|1<<ANIMATED, 0x02
rocket: kind    stand, SHAPE_ROCKET, ENEMY, 0x03
spike:  kind    hang, SHAPE_SPIKE, ENEMY, 0x03
hunter: kind    hunt, SHAPE_HUNTER, ENEMY, 0x05
ring:   kind    drift, SHAPE_RING, 1<<PRIZE|1<<ANIMATED, 0x10
bolt:   kind    streak, SHAPE_BOLT, 1<<DEADLY, 0
        public  burst
        kind    fade, SHAPE_BURST, 0, 0

; Later caves draw from more of this list.
choices:
        .word   bat, ring, mine, rocket, bat, ring, spike, hunter, rocket, bat, hunter, spike

        .bss
until_next:
        .space  1
foes:   .space  FOES * FOE_SIZE
