; KSM/FLT: CLEAR with a letter types a line of a /KSM file. It is also the example of a filter for
; FILTER.

        .include "dos.inc"

WITH_CLEAR      = 0x80                  ; added to a key's code
LETTERS         = 26
ENTER_SIGN      = 0x3B                  ; a semicolon
TEXT_LIMIT      = 0x1000

buffer          = free_memory
text            = free_memory + SECTOR_SIZE

; In: DE = the DCB, HL = the name of the file.
        program
        push    de
        pop     ix
        ld      a, (de)
        and     TYPE_NIL | TYPE_ROUTED | 1 << DCB_INPUT
        cp      1 << DCB_INPUT
        jr      nz, not_for_input
        call    open_file
        call    read_lines
        call    reserve_high_memory
        ld      (lines), de
        ld      hl, text
        ldir
        ld      l, (ix + DCB_DRIVER)
        ld      h, (ix + DCB_DRIVER + 1)
        ld      (former_driver), hl
        ld      hl, filter
        ld      bc, filter_end - filter
        call    install_resident
        di
        ld      (ix + DCB_DRIVER), e
        ld      (ix + DCB_DRIVER + 1), d
        ei
        ret

not_for_input:
        ld      hl, input_required
        jp      fail

; In: HL = text. Out: DE = the FCB.
open_file:
        ld      de, fcb
        call    require_file_spec
        ld      hl, extension
        call    DOS_FEXT
        ld      hl, buffer
        ld      b, 0
        call    DOS_OPEN
        ret     z
        jp      fail_error

; Reads a line for each letter into `text`. Those that the file lacks are empty. Out: BC = the size.
read_lines:
        ld      hl, text
        ld      bc, 0
        ld      a, LETTERS
next_line:
        push    af
next_byte:
        call    ROM_GET
        jr      z, store
        cp      ERROR_END_OF_FILE
        jp      nz, fail_error
        ld      a, CR
store:  ld      (hl), a
        inc     hl
        inc     bc
        cp      CR
        jr      z, line_read
        ld      a, b
        cp      TEXT_LIMIT >> 8
        jr      c, next_byte
        ld      hl, too_long
        jp      fail
line_read:
        pop     af
        dec     a
        jr      nz, next_line
        ret

extension:
        .ascii  "KSM"
input_required:
        text_line "INPUT DEVICE REQUIRED"
too_long:
        text_line "FILE TOO LONG"

; The resident part. Requests other than for input go straight through.
filter: jr      nc, pass_on
next_key = . + 1
        ld      hl, idle
        relocated
        ld      a, (hl)
        cp      CR
        jr      nz, type
        scf
        call    pass_on
        relocated
        push    af
        cp      ERASE_SCREEN
        jr      z, clear_key
        and     ~('a' - 'A') & 0xFF
        sub     WITH_CLEAR + 'A'
        cp      LETTERS
        jr      c, find_line
        pop     af
        ret

; CLEAR is on its way to a letter. With SHIFT it is a key of its own.
clear_key:
        pop     hl
        ld      a, (KEYS_SHIFT)
        and     1
        ret     z
        ld      a, h
        ret

former_driver = . + 1
pass_on:
        jp      0

; In: A = the line's number, from 0.
find_line:
        pop     hl
lines = . + 1
        ld      hl, 0
        ld      e, a
        ld      a, CR
        inc     e
count:  dec     e
        jr      z, found
        ld      bc, TEXT_LIMIT
        cpir
        jr      count
found:  xor     (hl)
        ret     z

; Returns the character at HL.
type:   ld      a, (hl)
        inc     hl
        ld      (next_key), hl
        relocated
        cp      ENTER_SIGN
        jr      nz, typed
        ld      a, CR
typed:  or      a
        ret

idle:   .byte   CR
filter_end:

        .bss
fcb:    .space  FCB_SIZE
