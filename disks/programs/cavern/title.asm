; CAVERN: the title screen.

        .include "cavern.inc"

LOGO_PLACE      = 20 << 8 | 1           ; pixels across and down
CAST_ROW        = 2 * 19
CAST_LEFT       = LEFT_EDGE + 10
CAST_SPACING    = 20

; Shows the title until the space bar is pressed.
        public  show_title
        call    show_scores
        ld      hl, nothing
        call    show_status
        call    clear_views
        ld      de, (view)
        ld      hl, instructions
        call    show_placed
        ld      hl, (view)
        ld      a, VIEW_STRIDE
        call    set_canvas
        ld      hl, logo
        ld      bc, LOGO_PLACE
        ld      de, LOGO_BYTES << 8 | LOGO_ROWS
        call    paint_picture
        call    is_space_down
        jr      z, waiting
still_held:                             ; from the last game
        call    title_frame
        jr      nz, still_held
waiting:
        call    title_frame
        jr      z, waiting
        ld      hl, launch_tune
        jp      play_tune

; Out: NZ if the space bar is down.
title_frame:
        call    random                  ; so that no two games are alike
        ld      hl, cast
        ld      bc, CAST_LEFT << 8 | CAST_ROW
next_member:
        ld      e, (hl)
        inc     hl
        ld      a, (TICKS)
        and     (hl)
        inc     hl
        push    hl
        push    bc
        call    draw_animated
        pop     bc
        pop     hl
        ld      a, b
        add     a, CAST_SPACING
        ld      b, a
        cp      CAST_LEFT + CAST_MEMBERS * CAST_SPACING
        jr      c, next_member
        call    show_frame
        call    check_for_break
is_space_down:
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_SPACE
        ret

; A shape, and whether it is animated.
        .macro  member shape, animated
        .byte   \shape, -\animated
        .endm

cast:   member  SHAPE_MINE, 1
        member  SHAPE_BAT, 1
        member  SHAPE_ROCKET, 0
        member  SHAPE_SPIKE, 0
        member  SHAPE_HUNTER, 0
        member  SHAPE_RING, 1
CAST_MEMBERS = (. - cast) / 2

instructions:
        placed  4, 6, "SHUN THE ROCK. CATCH THE RINGS. SHOOT ALL THE REST.", VIEW_STRIDE
        placed  8, 5, "MINE       BAT     ROCKET     SPIKE    HUNTER     RING", VIEW_STRIDE
        placed  9, 6, "10        20        30        30        50        100", VIEW_STRIDE
        placed  11, 5, "ARROWS FLY    SPACE FIRES    P PAUSES    BREAK LEAVES", VIEW_STRIDE
        placed  13, 20, "> PRESS SPACE TO START <", VIEW_STRIDE
        .word   PLACED_END
nothing:
        .byte   ETX

        .include "pixels.inc"
logo:
 pixels "...#########......######......####....####...############...##########.....####.....####"
 pixels ".###########....##########....####....####...############...############...#####....####"
 pixels "#####..........####....####...####....####...####...........####....####...#######..####"
 pixels "####...........####....####...####....####...#########......###########....########.####"
 pixels "####...........############....####..####....#########......#########......####.########"
 pixels "#####..........############.....########.....####...........####..####.....####..#######"
 pixels ".###########...####....####......######......############...####...####....####....#####"
 pixels "...#########...####....####.......####.......############...####....####...####.....####"
LOGO_ROWS  = 8
LOGO_BYTES = (. - logo) / LOGO_ROWS
