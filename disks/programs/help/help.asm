; HELP: a line for each topic, or a screen for one. pack_help.c makes `topics` and `pairs`.
; A topic's first line is its name and summary.

        .include "dos.inc"

FIRST_PAIR      = 0x60
LINES_ON_PAGE   = SCREEN_ROWS - 3       ; the last page is followed by the prompt

        program
        call    skip_spaces
        ld      ix, topics
        cp      ' '
        jr      c, list_topics
find_topic:
        call    next_topic
        jr      z, unknown
        call    is_named
        jr      nz, find_topic
        ld      hl, topic
next_line:
        ld      a, (hl)
        cp      ETX
        ret     z
        call    ROM_DISPLAY
        inc     hl
        jr      next_line

unknown:
        ld      hl, no_such_topic
        jp      fail

list_topics:
        ld      b, LINES_ON_PAGE
next_summary:
        call    next_topic
        ret     z
        ld      hl, topic
        call    DOS_DSPLY
        djnz    next_summary
        call    wait_for_reader
        jr      nz, list_topics
        ret

; Does not wait in a chain. Out: Z if the key was BREAK. Alters A, DE, HL.
wait_for_reader:
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_CHAINING
        ret     nz
        ld      hl, more
        call    DOS_DSPLY
        call    ROM_WAIT_KEY
        cp      BREAK_CODE
        push    af
        ld      hl, erase_more
        call    DOS_DSPLY
        pop     af
        ret

; Out: Z if the word at HL is the name of `topic`. Alters A, DE.
is_named:
        push    hl
        ld      de, topic
next_letter:
        call    alphanumeric
        jr      c, compare
        ld      a, ' '
compare:
        ex      de, hl
        cp      (hl)
        ex      de, hl
        jr      nz, compared
        inc     de
        inc     hl
        cp      ' '
        jr      nz, next_letter
compared:
        pop     hl
        ret

; Unpacks the topic at IX, which advances, into `topic`. Out: Z if there are no more. Alters A, DE.
next_topic:
        ld      de, topic
next_code:
        ld      a, (ix + 0)
        or      a
        ret     z
        inc     ix
        call    unpack
        cp      ETX
        jr      nz, next_code
        or      a
        ret

; Stores what code A stands for at DE, which advances. Out: A = the last character.
unpack: cp      FIRST_PAIR
        jr      nc, unpack_pair
        ld      (de), a
        inc     de
        ret
unpack_pair:
        push    hl
        push    de
        ld      l, a
        ld      h, 0
        add     hl, hl
        ld      de, pairs - 2 * FIRST_PAIR
        add     hl, de
        pop     de
        ld      a, (hl)
        call    unpack
        inc     hl
        ld      a, (hl)
        pop     hl
        jr      unpack

more:   phrase  "-- PRESS ENTER FOR MORE, OR BREAK.  HELP DIR EXPLAINS DIR --"
erase_more:
        .byte   LINE_START, ERASE_LINE, ETX
no_such_topic:
        text_line "NO SUCH TOPIC. HELP ALONE LISTS THEM"

        .bss
topic:  .space  SCREEN_SIZE
