; CAVERN: the score, and the top and bottom rows of the screen.

        .include "cavern.inc"

SCORE_CELL      = SCREEN + 6
SHIPS_CELL      = SCREEN + 22
SHIP_PLACES     = 5
BEST_CELL       = SCREEN + 46
STATUS_ROW      = SCREEN + SCREEN_SIZE - SCREEN_COLUMNS
CAVE_NUMBER_CELL = STATUS_ROW + 7
BAR_CELL        = STATUS_ROW + 12
BAR_FULL        = 0x8C
BAR_EMPTY       = '-'
SHIP_TAIL       = 0x8D                  ; a ship in two cells
SHIP_NOSE       = 0x8C
HIGHEST_SCORE   = 0x9999

; Adds DE tens, in BCD, to the score. Alters A, DE, HL.
        public  add_score
        ld      hl, (score)
        ld      a, l
        add     a, e
        daa
        ld      l, a
        ld      a, h
        adc     a, d
        daa
        ld      h, a
        jr      nc, set_score
        ld      hl, HIGHEST_SCORE
        jr      set_score

        public  clear_score
        ld      hl, 0
set_score:
        ld      (score), hl
        ex      de, hl
        ld      hl, (best)
        or      a
        sbc     hl, de
        jr      nc, show_numbers
        ld      (best), de
        jr      show_numbers

; Draws the top row. Alters A, DE, HL.
        public  show_scores
        ld      hl, headings
        ld      de, SCREEN
        call    show_placed
show_numbers:
        ld      de, (score)
        ld      hl, SCORE_CELL
        call    DOS_HEX16
        ld      de, (best)
        ld      hl, BEST_CELL
        jp      DOS_HEX16

; Alters A, BC, HL.
        public  show_ships
        ld      hl, SHIPS_CELL
        ld      a, (ships)
        ld      b, SHIP_PLACES
next_ship:
        ld      (hl), BLANK_CELL
        inc     hl
        ld      (hl), BLANK_CELL
        dec     a
        jp      m, ship_shown
        ld      (hl), SHIP_NOSE
        dec     hl
        ld      (hl), SHIP_TAIL
        inc     hl
ship_shown:
        inc     hl
        inc     hl
        djnz    next_ship
        ret

; Alters A, B, DE, HL.
        public  show_cave_number
        ld      hl, cave
        call    show_status
        ld      a, (cave_number)
        ld      hl, CAVE_NUMBER_CELL
        cp      0x10
        jp      nc, DOS_HEX8
        add     a, '0'
        ld      (hl), a
        ret

; Makes the text at HL the whole of the bottom row. Alters A, DE, HL.
        public  show_status
        ld      de, STATUS_ROW
        call    copy_text
blank:  ld      a, ' '
        ld      (de), a
        inc     e
        jr      nz, blank
        ret

; Fills A cells of the bar. Alters A, B, HL.
        public  show_bar
        ld      hl, BAR_CELL
        ld      b, BAR_LENGTH
next_cell:
        dec     a
        jp      m, empty_cell
        ld      (hl), BAR_FULL
        jr      cell_shown
empty_cell:
        ld      (hl), BAR_EMPTY
cell_shown:
        inc     hl
        djnz    next_cell
        ret

; Copies the `placed` texts at HL into the cells at DE. Alters A, HL.
        public  show_placed
        push    de
        ld      a, (hl)
        inc     hl
        add     a, e
        ld      e, a
        ld      a, (hl)
        inc     hl
        bit     7, a
        jr      nz, all_placed
        adc     a, d
        ld      d, a
        call    copy_text
        pop     de
        jr      show_placed
all_placed:
        pop     de
        ret

; Copies from HL to DE, up to ETX. Out: both past the text. Alters A.
copy_text:
        ld      a, (hl)
        inc     hl
        cp      ETX
        ret     z
        ld      (de), a
        inc     de
        jr      copy_text

headings:
        placed  0, 0, "SCORE     0"
        placed  0, 41, "BEST     0"
        .word   PLACED_END
cave:   phrase  "CAVERN"
score:  .word   0
