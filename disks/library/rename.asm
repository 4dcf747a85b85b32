; RENAME: a new name for a file.

        .include "dos.inc"

hash_table      = free_memory

        command RENAME
        ld      de, old
        call    require_file_spec
        ld      bc, old
        ld      de, new
        call    parse_second_spec
        ld      hl, to_what
        jp      nz, fail
        ld      a, (de)
        cp      '*'
        jp      z, fail_file_spec
        ld      de, old
        call    open
        jp      nz, fail_error
        ld      b, LEVEL_RENAME
        call    require_access
        call    take_new_name
        call    require_unused_name

        ld      hl, name
        call    hash_name
        push    af
        ld      bc, (old + FCB_DRIVE)   ; with its DEC
        ld      hl, hash_table
        call    read_hit
        call    z, DOS_DIRRD
        jp      nz, fail_error
        call    store_name
        call    DOS_DIRWR
        jp      nz, fail_error
        ld      hl, hash_table
        ld      l, b
        pop     af
        ld      (hl), a
        ld      l, 0
        call    write_hit
        ret     z
        jp      fail_error

take_new_name:
        ld      hl, new
        ld      de, name
        ld      b, NAME_SIZE
        call    take_field
        ld      a, (hl)
        cp      '/'
        jr      nz, extension
        inc     hl
extension:
        ld      b, EXT_SIZE
        jp      take_field

require_unused_name:
        ld      a, (old + FCB_DRIVE)
        ld      c, a
        ld      de, new
        call    default_drive
        cp      c
        ld      hl, other_drive
        jp      nz, fail
        call    open
        ld      hl, duplicate
        jp      z, fail
        cp      ERROR_NO_FILE
        ret     z
        jp      fail_error

; In: HL = the directory entry. Alters DE, HL.
store_name:
        push    bc
        ld      de, DIR_NAME
        add     hl, de
        ex      de, hl
        ld      hl, name
        ld      bc, NAME_SIZE + EXT_SIZE
        ldir
        pop     bc
        ret

; In: DE = FCB.
open:   ld      hl, free_memory
        ld      b, 0
        jp      DOS_OPEN

to_what:
        text_line "RENAME IT TO WHAT?"
other_drive:
        text_line "ILLEGAL DRIVE SPECIFICATION"
duplicate:
        text_line "DUPLICATE FILE NAME"

        .bss
old:    .space  FCB_SIZE
new:    .space  FCB_SIZE
name:   .space  NAME_SIZE + EXT_SIZE
