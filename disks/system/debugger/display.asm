; The monitor's screen, which is written straight to video memory.

        .include "system.inc"

ROW_BYTES       = 16
MEMORY_ROWS     = 12
ROWS_UNDER_REGISTERS = 4
HELP_ROW        = SCREEN + 14 * SCREEN_COLUMNS
INPUT_ROW       = SCREEN + 15 * SCREEN_COLUMNS
INPUT_LIMIT     = 60
WIDE_MODE       = 3                     ; in PORT_IMAGE

; Alters all but IX and IY.
        public  show_everything
        ld      hl, PORT_IMAGE
        res     WIDE_MODE, (hl)
        ld      a, (hl)
        out     (CASSETTE_PORT), a
        ld      hl, SCREEN
        push    hl
clear:  ld      (hl), ' '
        inc     hl
        bit     6, h                    ; the end of the screen
        jr      z, clear
        ld      hl, help
        ld      de, HELP_ROW
        ld      bc, help_end - help
        ldir
        pop     hl
        call    view_rows
        call    nz, show_registers
        call    view_rows
        ld      de, (debug_view)
memory_row:
        call    show_memory
        djnz    memory_row
        ret

; Out: B = the rows of memory that are shown; Z if the registers are not.
view_rows:
        ld      a, (debug_mode)
        cp      'S'
        ld      b, MEMORY_ROWS
        ret     z
        ld      b, ROWS_UNDER_REGISTERS
        ret

        public  page_back
        ld      de, -ROW_BYTES
        jr      page
        public  page_forward
        ld      de, ROW_BYTES
page:   call    view_rows
        ld      hl, (debug_view)
next_row:
        add     hl, de
        djnz    next_row
        ld      (debug_view), hl
        ret

; The first row has AF and the flags, and the fifth the four alternate pairs. Every other pair is
; shown with the memory that it points to. In and out: HL = the place on the screen.
show_registers:
        ld      ix, saved_af
        ld      de, names
        call    show_pair
        ld      c, (ix - 2)
        ld      b, 8
flag:   ld      a, (de)
        inc     de
        rlc     c
        jr      c, flag_set
        ld      a, '-'
flag_set:
        ld      (hl), a
        inc     hl
        djnz    flag
        ld      b, 3
        call    show_pointers
        ld      b, 4
alternate:
        call    show_pair
        inc     hl
        djnz    alternate
        ld      b, 4
        call    show_pointers
        ld      a, l
        add     a, SCREEN_COLUMNS
        ld      l, a
        ret

; Shows the next B pairs, each on a row of its own.
show_pointers:
        call    finish_row
        call    show_name
        push    de
        call    next_pair
        call    show_bytes_at
        pop     de
        djnz    show_pointers
        ret

show_pair:
        call    show_name
        push    de
        call    next_pair
        call    DOS_HEX16
        inc     hl
        pop     de
        ret

; Copies three characters from DE to the screen.
show_name:
        push    bc
        ex      de, hl
        ld      bc, 3
        ldir
        ex      de, hl
        pop     bc
        ret

next_pair:
        ld      e, (ix + 0)
        ld      d, (ix + 1)
        inc     ix
        inc     ix
        ret

; Moves HL to the start of a row, unless it is at one.
finish_row:
        dec     hl
        ld      a, l
        or      SCREEN_COLUMNS - 1
        ld      l, a
        inc     hl
        ret

; Fills a row with the memory at DE, which advances. Keeps B.
show_memory:
        inc     hl
        inc     hl
        inc     hl
show_bytes_at:
        push    bc
        call    DOS_HEX16
        push    de
        ld      b, ROW_BYTES
byte:   bit     0, b
        jr      nz, digits
        inc     hl
digits: ld      a, (de)
        inc     de
        call    DOS_HEX8
        djnz    byte
        inc     hl
        pop     de
        ld      b, ROW_BYTES
character:
        ld      a, (de)
        inc     de
        call    upper_case
        cp      ' '
        jp      m, unprintable
        cp      0x60
        jr      c, printable
unprintable:
        ld      a, '.'
printable:
        ld      (hl), a
        inc     hl
        djnz    character
        pop     bc
        ret

; Lets the user type the rest of a command. The line is kept on the screen.
; In and out: A = its letter. Out: HL = its operands; carry after BREAK, or if it is rubbed out.
        public  read_operands
        ld      hl, INPUT_ROW
take:   cp      BACKSPACE
        jr      z, rub_out
        cp      ' '
        jr      c, control
        call    upper_case
        ld      (hl), a
        ld      a, l
        cp      (INPUT_ROW + INPUT_LIMIT) & 0xFF
        jr      nc, next_key
        inc     hl
next_key:
        ld      (hl), '_'
        call    ROM_WAIT_KEY
        ld      (hl), ' '
        jr      take
rub_out:
        dec     hl
        ld      a, INPUT_ROW & 0xFF
        cp      l
        jr      c, next_key
        scf
        ret
control:
        cp      CR
        scf
        ret     nz
        ld      (hl), BLOCK_GRAPHIC     ; a blank that ends the operands
        ld      hl, INPUT_ROW + 1
        ld      a, (INPUT_ROW)
        or      a
        ret

names:  .ascii  "AF SZ1H1PNCBC DE HL AF'BC'DE'HL'IX IY SP PC "
help:   .ascii  "I,C STEP  G GO  D SHOW  ;,- PAGE  S,X VIEW  M,R SET  O DOS"
help_end:
