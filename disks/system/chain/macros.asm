; The // lines of a JCL file.

        .include "system.inc"

HALF_CYCLE      = 540                   ; with the scan of the keyboard, 8.4 ms
HALF_CYCLES_A_UNIT = 12
HALF_CYCLES_A_FLASH = 16
FLASH_MASK      = 0xDF

; In: HL = a line that starts with a slash. Alters all but IX and IY.
        public  obey_macro
        inc     hl
        ld      a, (hl)
        cp      '/'
        ret     nz
        dec     hl
        call    DOS_LOGER
        call    read_label
        ret     z
        jr      c, skip_lines
        ld      de, macros
        call    find_keyword
        ret     nz
        push    bc
        ld      a, (hl)
        cp      '('
        ret     z
        cp      CR
        ret     z
        inc     hl
        jp      skip_spaces

; In: HL = a line that starts with two slashes. Out: A and HL = what follows them. Z for ///, which
; forgets the key; otherwise carry for a digit.
read_label:
        inc     hl
        inc     hl
        call    skip_spaces
        cp      '9' + 1
        jr      nc, not_a_label
        cp      '/'
        jr      c, not_a_label
        scf
        ret     nz
        xor     a
        ld      (chain_choice), a
        ret
not_a_label:
        or      a
        ret

ask_for_key:
        ld      hl, COMMAND_LINE
        jr      next_shown
show:   call    ROM_DISPLAY
        inc     hl
next_shown:
        ld      a, (hl)
        cp      CR
        jr      nz, show
        call    ROM_WAIT_KEY
        ld      (chain_choice), a
        cp      ' '
        call    nc, ROM_DISPLAY
        ld      a, CR
        call    ROM_DISPLAY

; Discards lines up to /// or the label of the key that was chosen.
skip_lines:
        call    first_in_line
        call    read_rest_of_line
        ld      de, (COMMAND_LINE)
        ld      a, '/'
        cp      e
        jr      nz, skip_lines
        cp      d
        jr      nz, skip_lines
        call    read_label
        ret     z
        ld      hl, chain_choice
        cp      (hl)
        jr      nz, skip_lines
        ret

pause:  call    show_line
wait_for_enter:
        call    ROM_WAIT_KEY
        call    is_enter_or_break
        jr      nz, wait_for_enter
        ret

delay_units:
        call    read_decimal
delay_unit:
        push    bc
        call    wait_a_unit
        pop     bc
        dec     c
        jr      nz, delay_unit
        ret

wait_for_time:
        push    hl
        call    show_line
        pop     hl
compare_time:
        push    hl
        call    wait_a_unit
        ld      de, HOURS
        xor     a
field:  push    af
        call    read_decimal
        ld      a, (de)
        xor     c
        pop     bc
        or      b
        ld      b, a                    ; the differences so far
        ld      a, e
        dec     e
        cp      SECONDS & 0xFF
        jr      z, compared
        ld      a, (hl)
        inc     hl
        cp      ':'
        jp      nz, invalid_chain
        ld      a, b
        jr      field
compared:
        pop     hl
        inc     b
        djnz    compare_time
        ret

flash:  call    read_decimal
flash_once:
        call    invert_and_wait
        push    af
        call    invert_and_wait
        pop     de
        ret     z
        bit     6, e                    ; the Z flag of the first half
        ret     nz
        dec     c
        jr      nz, flash_once
        ret

; Out: Z if ENTER or BREAK was pressed. Keeps C.
invert_and_wait:
        ld      hl, SCREEN
invert: ld      a, (hl)
        xor     FLASH_MASK
        ld      (hl), a
        inc     hl
        bit     6, h                    ; the end of the screen
        jr      z, invert
        ld      de, HALF_CYCLES_A_FLASH

; Lets E half cycles pass, with the cassette relay buzzing if D is 1.
; Out: Z if ENTER or BREAK cut it short. Keeps C, D, HL.
buzz:   ld      a, e
        dec     a
        and     d
        push    bc
        call    set_relay
        push    de
        ld      bc, HALF_CYCLE
        call    delay
        call    ROM_POLL_KEY
        pop     de
        pop     bc
        call    is_enter_or_break
        jr      z, silence
        dec     e
        jr      nz, buzz
        inc     e
silence:
        push    af
        xor     a
        call    set_relay
        pop     af
        ret

; The cassette output follows the relay, for those who listen there. In: A = 0 or 1. Alters A, B.
set_relay:
        ld      (CASSETTE_SELECT), a
        ld      b, a
        ld      a, (PORT_IMAGE)
        xor     b
        out     (CASSETTE_PORT), a
        ret

alert:  ld      d, 1
        ld      bc, 0
        push    bc                      ; the place of the bracket
next_item:
        ld      a, (hl)
        cp      CR
        jr      z, alerted
        sub     '0'
        cp      10
        jr      c, sound_or_silence
        ld      a, (hl)
        inc     hl
        cp      '('
        jr      z, mark
        cp      ')'
        jr      nz, next_item
        pop     hl
        push    hl
        ld      a, h
        or      a
        jp      z, invalid_chain
        ld      e, 1
        call    buzz                    ; so that a key can end a loop that is empty
        jr      z, alerted
        jr      next_item
mark:   pop     bc
        push    hl
        jr      next_item
sound_or_silence:
        call    read_decimal
unit:   ld      e, HALF_CYCLES_A_UNIT
        call    buzz
        jr      z, alerted
        dec     c
        jr      nz, unit
        ld      a, d
        xor     1
        ld      d, a
        jr      next_item
alerted:
        pop     bc
        ret

wait_a_unit:
        ld      bc, DELAY_TENTH
        jp      delay

show_line:
        ld      hl, COMMAND_LINE
        jp      DOS_DSPLY

is_enter_or_break:
        cp      CR
        ret     z
        cp      BREAK_CODE
        ret

macros: parameter ABORT, abort_chain
        parameter ALERT, alert
        parameter DELAY, delay_units
        parameter EXIT, complete_chain
        parameter FLASH, flash
        parameter KEYIN, ask_for_key
        parameter PAUSE, pause
        parameter STOP, stop_chain
        parameter WAIT, wait_for_time
        .byte   0
