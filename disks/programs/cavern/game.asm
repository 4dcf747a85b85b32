; CAVERN: fly through ever narrower caves. This file holds the course of a game.

        .include "cavern.inc"

FIRST_SHIPS     = 3
MOST_SHIPS      = 5
FRAMES_PER_STEP = 28                    ; of the bar that shows the way through a cave
CALM_FRAMES     = 100                   ; between caves
GUARDIAN_POINTS = 0x100                 ; scores count tens, in BCD
CHAMBER_GAP     = 68
KEY_P           = 0                     ; in KEYS_P_TO_W
DRAIN_ROUNDS    = 8                     ; the keyboard driver reports one row's change at a time

        program
        ei
        ld      (stack), sp
        call    clear_screen
        call    make_tiles
        call    load_best
title:  ld      sp, (stack)
        call    show_title
        call    new_game
next_cave:
        call    enter_cave
        call    fly_through
        call    fight_guardian
        call    reward
        jr      next_cave

new_game:
        xor     a
        ld      (cave_number), a
        ld      a, FIRST_SHIPS
        ld      (ships), a
        call    clear_score
        call    start_cave
        call    clear_foes
        jp      launch_ship

enter_cave:
        ld      hl, cave_number
        ld      a, (hl)
        add     a, 1
        daa
        jr      c, numbered
        ld      (hl), a
numbered:
        ld      a, (hl)
        cp      LEVELS
        jr      c, level_chosen
        ld      a, LEVELS
level_chosen:
        ld      hl, levels - LEVEL_SIZE
        ld      bc, LEVEL_SIZE
find_level:
        add     hl, bc
        dec     a
        jr      nz, find_level
        ld      de, level
        ldir
        jp      show_cave_number

fly_through:
        xor     a
next_step:
        push    af
        call    show_bar
        ld      b, FRAMES_PER_STEP
step_frame:
        push    bc
        call    send_foe
        call    play_frame
        pop     bc
        djnz    step_frame
        pop     af
        inc     a
        cp      BAR_LENGTH + 1
        jr      c, next_step
        ret

fight_guardian:
        ld      a, CHAMBER_GAP
        ld      (least_gap), a
        call    wake_guardian
fight:  call    play_frame
        ld      a, (guardian_health)
        or      a
        jr      nz, fight
        ret

reward: ld      de, GUARDIAN_POINTS
        call    add_score
        ld      hl, ships
        ld      a, (hl)
        cp      MOST_SHIPS
        adc     a, 0
        ld      (hl), a
        call    show_ships
        ld      hl, cleared
        call    show_status
        ld      b, CALM_FRAMES
calm:   push    bc
        call    play_frame
        pop     bc
        djnz    calm
        ret

; Moves everything on by a fortieth of a second. Does not return when the game is over.
play_frame:
        call    scroll_cave
        call    fly_ship
        call    move_shots
        call    move_foes
        call    move_guardian
        call    show_frame
        call    check_for_break
        ld      a, (KEYS_P_TO_W)
        bit     KEY_P, a
        call    nz, pause
        ld      a, (ships)
        or      a
        ret     nz

        ld      hl, game_over
        ld      de, SCREEN
        call    show_placed
        call    silence
        ld      hl, farewell_tune
        call    play_tune
        call    save_best
        jp      title

; Holds the game until P has been let go, and a key has been pressed.
pause:  call    silence
        ld      hl, paused
        ld      de, SCREEN
        call    show_placed
        call    wait_for_no_key
still_paused:
        call    check_for_break
        call    any_key
        jr      z, still_paused
until_let_go:
        ld      a, (KEYS_P_TO_W)
        or      a
        jr      nz, until_let_go
        ret

; Leaves for the DOS if BREAK is down. Alters A.
        public  check_for_break
        ld      a, (KEYS_CONTROL)
        bit     KEY_BREAK, a
        ret     z
        call    silence
        call    save_best
        call    clear_screen
until_break_is_up:
        ld      a, (KEYS_CONTROL)
        bit     KEY_BREAK, a
        jr      nz, until_break_is_up
        ld      b, DRAIN_ROUNDS
drain:  call    ROM_POLL_KEY
        or      a
        jr      nz, drain
        djnz    drain
        jp      DOS_EXIT

wait_for_no_key:
        call    check_for_break
        call    any_key
        jr      nz, wait_for_no_key
        ret

; Out: NZ if P, an arrow or the space bar is down.
any_key:
        ld      a, (KEYS_P_TO_W | KEYS_CONTROL)
        and     ~(1 << KEY_BREAK) & 0xFF
        ret

clear_screen:
        ld      a, CURSOR_HOME
        call    ROM_DISPLAY
        ld      a, ERASE_SCREEN
        jp      ROM_DISPLAY

cleared:
        phrase  "THE WAY IS OPEN!  1000 POINTS, AND A SPARE SHIP"
game_over:
        placed  6, 22, "                    "
        placed  7, 22, "  G A M E  O V E R  "
        placed  8, 22, "                    "
        .word   PLACED_END
paused: placed  7, 25, "  P A U S E D  "
        .word   PLACED_END

; A row for each cave, in the order of `level`. The last serves for all that follow.
levels: .byte   58, 40, 6, 4, 56
        .byte   52, 34, 8, 3, 46
        .byte   48, 29, 10, 3, 38
        .byte   44, 25, 12, 2, 32
        .byte   40, 22, 12, 2, 27
        .byte   38, 19, 12, 2, 23
        .byte   36, 16, 12, 1, 20
LEVEL_SIZE = 5
LEVELS = (. - levels) / LEVEL_SIZE

        .bss
        .global least_gap, foe_interval, foe_choices, hit_damage, bolt_interval
level:
least_gap:      .space  1               ; between ceiling and floor
foe_interval:   .space  1               ; frames
foe_choices:    .space  1               ; how many entries of the list of foes are drawn from
hit_damage:     .space  1               ; what a hit takes from the guardian's BAR_LENGTH
bolt_interval:  .space  1               ; frames between its bolts

        .global cave_number, ships
cave_number:    .space  1               ; BCD
ships:          .space  1               ; counting the one in flight
stack:          .space  2
