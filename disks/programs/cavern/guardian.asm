; CAVERN: the guardian that bars the end of each cave. It is four shapes, two by two.

        .include "cavern.inc"

POST            = RIGHT_EDGE - 2 * SHAPE_WIDTH - 6
HIGHEST         = 16                    ; its chamber is open between these
LOWEST          = VIEW_HEIGHT - HIGHEST - 2 * SHAPE_HEIGHT
SHOT_REACH      = 11 << 8 | 10          ; across, down
ARRIVAL_FRAMES  = 80                    ; while the cave widens
TO_MIDDLE       = (SHAPE_WIDTH / 2) << 8 | SHAPE_HEIGHT / 2
TURN_BIT        = 6                     ; of the distance: it follows the ship, then sweeps away

        public  wake_guardian
        ld      hl, name
        call    show_status
        ld      hl, RIGHT_EDGE << 8 | (HIGHEST + LOWEST) / 2
        ld      (place), hl
        ld      a, ARRIVAL_FRAMES
        ld      (until_arrival), a
        ld      (until_bolt), a
        ld      hl, alarm_sound
        call    start_sound
        ld      a, BAR_LENGTH
set_health:
        ld      (guardian_health), a
        jp      show_bar

; Does nothing unless it is awake. Alters A, BC, DE, HL.
        public  move_guardian
        ld      a, (guardian_health)
        or      a
        ret     z
        ld      hl, until_arrival
        dec     (hl)
        ret     nz
        inc     (hl)
        ld      bc, (place)
        call    prowl
        ld      (place), bc
        ld      e, SHAPE_GUARDIAN
        ld      hl, draw_quarter
        call    for_each_quarter
        ld      hl, TO_MIDDLE
        add     hl, bc
        ld      b, h
        ld      c, l
        call    attack
        ld      de, SHOT_REACH
        call    take_shot
        ret     nc

        ld      hl, clang_sound
        call    start_sound
        ld      a, (hit_damage)
        ld      b, a
        ld      a, (guardian_health)
        sub     b
        jr      c, destroy
        jr      nz, set_health
destroy:
        ld      hl, victory_sound
        call    start_sound
        ld      bc, (place)
        ld      hl, burst_quarter
        call    for_each_quarter
        xor     a
        jr      set_health

; Moves BC. Alters A.
prowl:  ld      a, b
        cp      POST
        jr      z, at_post
        dec     b
at_post:
        ld      a, (distance)
        rrca
        ret     c
        push    bc
        bit     TURN_BIT - 1, a
        jr      z, sweep
        call    follow_ship
        jr      check_room
sweep:  dec     c
        bit     TURN_BIT, a
        jr      z, check_room
        inc     c
        inc     c
check_room:
        ld      a, c
        pop     bc
        cp      HIGHEST
        ret     c
        cp      LOWEST + 1
        ret     nc
        ld      c, a
        ret

; In: BC = where a bolt would start. Alters A, DE, HL.
attack: ld      hl, until_bolt
        dec     (hl)
        ret     nz
        ld      a, (bolt_interval)
        ld      (hl), a
        jp      fire_bolt

; Calls the routine at HL for each quarter of a guardian at BC, with BC = the quarter's place and E
; counting up. Alters A, E.
for_each_quarter:
        push    bc
        call    for_each_across
        ld      a, c
        add     a, SHAPE_HEIGHT
        ld      c, a
        call    for_each_across
        pop     bc
        ret
for_each_across:
        push    bc
        call    visit
        ld      a, b
        add     a, SHAPE_WIDTH
        ld      b, a
        call    visit
        pop     bc
        ret
visit:  push    bc
        push    de
        push    hl
        call    jump_to_hl
        pop     hl
        pop     de
        pop     bc
        inc     e
        ret
jump_to_hl:
        jp      (hl)

draw_quarter:
        ld      a, b
        cp      RIGHT_EDGE
        jp      c, draw_shape
        ret

burst_quarter:
        ld      a, b
        cp      RIGHT_EDGE
        ld      de, burst
        jp      c, add_foe
        ret

name:   phrase  "GUARDIAN"

        .bss
        public  guardian_health
        .space  1                       ; 0 while it sleeps
place:          .space  2               ; as BC
until_arrival:  .space  1
until_bolt:     .space  1
