; PATCH: its operands, and reading the patches. They are gone through twice, first only to check
; them, so that a faulty patch changes nothing.

        .include "dos.inc"

QUOTE           = 0x22
APOSTROPHE      = 0x27
SEMICOLON       = 0x3B
TEXT_END_MARK   = 0x1A
MOST_BYTES      = 253                   ; what one load record holds

text            = free_memory

        program
        ld      de, target
        call    require_file_spec
        push    hl
        ld      hl, program_extension
        call    DOS_FEXT
        pop     hl
        call    skip_spaces
        cp      '('
        push    af
        call    z, take_from_line
        pop     af
        call    nz, take_from_file
        ld      de, target
        ld      hl, buffer
        call    open
        ld      b, LEVEL_WRITE
        call    require_access
        call    go_through
        ld      a, (count)
        or      a
        jp      z, bad_patch
        ld      (applying), a
        call    go_through
        ld      de, target
        call    DOS_CLOSE
        jp      nz, fail_error
        ld      hl, done
        jp      DOS_LOGOT

; In: DE = FCB, HL = buffer.
open:   ld      b, 0
        call    DOS_OPEN
        ret     z
        jp      fail_error

; These two fill `text`, and end it with a 0. In: HL = the operand.
take_from_line:
        inc     hl
        ld      de, text
copy:   ld      a, (hl)
        ldi
        cp      ' '
        jr      nc, copy
        xor     a
        ld      (de), a
        ret

take_from_file:
        ld      de, patch_file
        call    require_file_spec
        call    require_end_after_spec
        ld      hl, patch_extension
        call    DOS_FEXT
        ld      hl, buffer
        call    open
        ld      hl, text
read:   ld      a, (HIGH_MEMORY + 1)
        cp      h
        jr      z, too_long
        call    ROM_GET
        ld      (hl), a
        res     7, (hl)                 ; word processors mark their line ends with it
        inc     hl
        jr      z, read
        cp      ERROR_END_OF_FILE
        jp      nz, fail_error
        dec     hl
        ld      (hl), 0
        ret
too_long:
        ld      hl, long_text
        jp      fail

go_through:
        ld      hl, text - 1
next_patch:
        inc     hl
patch:  call    skip_spaces
        ld      (patch_start), hl
        or      a
        ret     z
        cp      TEXT_END_MARK
        ret     z
        call    is_separator
        jr      z, next_patch
        cp      '.'
        jr      z, comment
        call    upper_case
        inc     hl
        cp      'X'
        jr      z, by_address
        ld      de, change_bytes
        cp      'D'
        jr      z, by_place
        ld      de, find_bytes
        cp      'F'
        jr      nz, bad_patch
by_place:
        push    de
        call    read_hex
        ld      (place + 1), de
        ld      c, ','
        call    expect
        call    read_byte
        ld      (place), a
        jr      with_bytes
by_address:
        ld      de, add_record
        push    de
        ld      c, APOSTROPHE
        call    expect
        call    read_hex
        ld      (address), de
        call    expect
with_bytes:
        ld      c, '='
        call    expect
        call    read_bytes
        ex      (sp), hl
        call    jump_to_hl
        pop     hl
        jr      patch
comment:
        inc     hl
        ld      a, (hl)
        cp      CR + 1
        jr      nc, comment
        jr      patch

jump_to_hl:
        jp      (hl)

; Steps over the character C, and the blanks before it.
expect: call    skip_spaces
        inc     hl
        cp      c
        ret     z
bad_patch:
        ld      hl, bad_text

; Shows the patch that is being read, and fails with the message at HL.
        public  fail_at_patch
        push    hl
        ld      hl, (patch_start)
        push    hl
        dec     hl
find_end:
        inc     hl
        ld      a, (hl)
        cp      ' '
        jr      nc, find_end
        ld      (hl), CR
        pop     hl
        call    DOS_LOGOT
        pop     hl
        jp      fail

; Out: Z if A ends a patch.
is_separator:
        cp      ':'
        ret     z
        cp      SEMICOLON
        ret     z
        cp      ')'
        ret     z
        cp      ' '
        ret     nc
        cp      a
        ret

; Reads pairs of digits and quoted texts, up to the end of the patch. Out: `count` and `bytes`.
read_bytes:
        ld      ix, bytes
        ld      b, 0
next_item:
        call    skip_spaces
        cp      QUOTE
        jr      z, string
        call    hex_digit
        jr      nc, bytes_read
        call    read_byte
        call    store
        jr      next_item
string: inc     hl
        ld      a, (hl)
        cp      ' '
        jr      c, bad_patch
        cp      QUOTE
        jr      z, string_read
        call    store
        jr      string
string_read:
        inc     hl
        jr      next_item
bytes_read:
        ld      a, (hl)
        cp      '.'
        call    nz, is_separator
        jr      nz, bad_patch
        ld      a, b
        ld      (count), a
        or      a
        ret     nz
        jr      bad_patch

store:  ld      (ix + 0), a
        inc     ix
        inc     b
        ld      a, MOST_BYTES
        cp      b
        ret     nc
not_a_patch:
        jr      bad_patch

; Reads two digits. Out: A. Alters E.
read_byte:
        call    take_digit
        rlca
        rlca
        rlca
        rlca
        ld      e, a
        call    take_digit
        or      e
        ret

; Reads one or more digits. Out: DE. Alters A.
read_hex:
        call    take_digit
        ld      e, a
        ld      d, 0
more:   call    hex_digit
        ret     nc
        inc     hl
        ex      de, hl
        .rept   4
        add     hl, hl
        jr      c, not_a_patch
        .endr
        or      l
        ld      l, a
        ex      de, hl
        jr      more

take_digit:
        call    hex_digit
        inc     hl
        ret     c
        jr      not_a_patch

program_extension:
        .ascii  "CMD"
patch_extension:
        .ascii  "FIX"
bad_text:
        text_line "BAD PATCH"
long_text:
        text_line "FILE TOO LONG"
done:   text_line "PATCH INSTALLED"

        public  applying                ; 0 while the patches are only being checked
        .byte   0
        public  count
        .byte   0

        .bss
        public  target
        .space  FCB_SIZE
patch_file:
        .space  FCB_SIZE
buffer: .space  SECTOR_SIZE
patch_start:
        .space  2
        public  place                   ; in the file: an offset, then a sector
        .space  3
        public  address
        .space  2
        public  bytes
        .space  MOST_BYTES + 1
