; ATTRIB: a file's passwords, protection level and visibility.

        .include "dos.inc"

NO_MORE_LEVELS  = LEVEL_MASK + 1

; The list changes a copy of the directory entry, because hashing a password loses SYSTEM_BUFFER.
        command ATTRIB
        ld      de, fcb
        call    require_file_spec
        push    hl
        ld      hl, free_memory
        ld      b, 0
        call    DOS_OPEN
        jp      nz, fail_error
        ld      b, LEVEL_FULL
        call    require_access
        call    read_entry
        ld      de, entry
        call    copy_entry
        pop     hl
        call    parse_list
        call    read_entry
        ld      de, entry
        ex      de, hl
        call    copy_entry
        call    DOS_DIRWR
        ret     z
        jp      fail_error

; Out: HL = the file's entry, B = its DEC, C = its drive.
read_entry:
        ld      bc, (fcb + FCB_DRIVE)
        call    DOS_DIRRD
        ret     z
        jp      fail_error

; In: HL = from, DE = to.
copy_entry:
        push    bc
        ld      bc, DIR_ENTRY_SIZE
        ldir
        pop     bc
        ret

; Here and below, HL = the text, and advances.
parse_list:
        ld      c, '('
        call    pass_over
        call    is_list_end
        jp      z, fail_nothing_done
next_item:
        call    parse_item
        call    is_list_end
        ret     z
        ld      c, ','
        call    pass_over
        jr      z, next_item
        jp      fail_parameter

is_list_end:
        call    skip_spaces
        cp      ')'
        ret     z
        cp      CR
        ret     z
        cp      ETX
        ret

; Passes over spaces, and over character C if it comes next. Out: Z if it did.
pass_over:
        call    skip_spaces
        cp      c
        ret     nz
        inc     hl
        ret

; Only the first letter of a keyword counts.
parse_item:
        call    take_word
        ld      a, (word)
        cp      'A'
        jr      z, set_access_password
        ld      de, entry + DIR_UPDATE_HASH
        cp      'U'
        jr      z, set_password
        cp      'P'
        jr      z, set_level
        ld      bc, (~(1 << DIR_INVISIBLE) & 0xFF) << 8
        cp      'V'
        jr      z, change_attributes
        ld      c, 1 << DIR_INVISIBLE
        cp      'I'
        jp      nz, fail_parameter

; In: B = the bits to keep, C = those to set.
change_attributes:
        ld      a, (entry + DIR_ATTRIBUTES)
        and     b
        or      c
        ld      (entry + DIR_ATTRIBUTES), a
        ret

; On a disk with time stamps it is always blank, and its place must be left alone.
set_access_password:
        push    hl
        ld      bc, (fcb + FCB_DRIVE)
        ld      hl, SYSTEM_BUFFER
        call    read_gat
        jp      nz, fail_error
        call    keeps_time_stamps
        pop     hl
        ld      de, entry + DIR_ACCESS_HASH
        jr      z, set_password
        call    take_value
        ld      a, (word)
        cp      ' '
        ret     z
        ld      hl, no_access_passwords
        jp      fail

; In: DE = the hash to replace.
set_password:
        push    de
        call    take_value
        ex      (sp), hl
        push    hl
        ld      de, word
        call    hash_password
        ex      de, hl
        pop     hl
        ld      (hl), e
        inc     hl
        ld      (hl), d
        pop     hl
        ret

set_level:
        call    take_value
        push    hl
        ld      hl, levels
try_level:
        ld      a, (hl)
        ld      c, a
        cp      NO_MORE_LEVELS
        jp      z, fail_parameter
        inc     hl
        ld      de, word
match:  ld      a, (de)
        inc     de
        cp      (hl)
        inc     hl
        jr      z, match
        dec     hl
        ld      a, (hl)
        cp      'A'
        jr      c, level_found
pass_name:
        inc     hl
        ld      a, (hl)
        cp      'A'
        jr      nc, pass_name
        jr      try_level
level_found:
        pop     hl
        ld      b, ~LEVEL_MASK & 0xFF
        jp      change_attributes

; Takes `=` and a word, which may be empty or in quotes.
take_value:
        ld      c, '='
        call    pass_over
        jp      nz, fail_parameter
        ld      c, '"'
        call    pass_over
        call    take_word
        jp      pass_over

take_word:
        call    skip_spaces
        ld      de, word
        ld      b, PASSWORD_SIZE
        jp      take_field

no_access_passwords:
        text_line "AN LDOS 5.3 DISK HAS NO ACCESS PASSWORDS"

; Each level comes before the letters that name it.
levels: .byte   LEVEL_FULL, 'F', 'U'
        .byte   LEVEL_FULL, 'A', 'L'
        .byte   LEVEL_KILL, 'K', 'I'
        .byte   LEVEL_RENAME, 'N', 'A'
        .byte   LEVEL_RENAME, 'R', 'E', 'N'
        .byte   LEVEL_WRITE, 'W', 'R'
        .byte   LEVEL_READ, 'R', 'E'
        .byte   LEVEL_EXECUTE, 'E', 'X'
        .byte   NO_MORE_LEVELS

        .bss
fcb:    .space  FCB_SIZE
entry:  .space  DIR_ENTRY_SIZE
word:   .space  PASSWORD_SIZE
