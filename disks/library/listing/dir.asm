; DIR: which files are listed, and in what order.

        .include "dos.inc"

FIELD_WIDTH = 20
LINE_WIDTH  = 3 * FIELD_WIDTH

        command DIR
        call    parse_filter
        call    choose_drive
        ld      de, parameters
        call    parse_parameters
        ld      hl, list_drive
        jp      for_each_drive

; Reads "name/ext" into `filter`. A name cannot start with a digit, so that is left for the drive.
; In: HL = text. Out: HL past it.
parse_filter:
        ld      a, (hl)
        sub     '0'
        cp      10
        ret     c
        ld      de, filter
        ld      b, NAME_SIZE
        call    parse_prefix
        cp      '/'
        ret     nz
        inc     hl
        ld      de, filter + NAME_SIZE
        ld      b, EXT_SIZE

; Copies up to B letters and digits to DE. An asterisk adds nothing to a prefix, and is passed over.
; Out: HL at, and A =, the character after them.
parse_prefix:
        call    alphanumeric
        jr      nc, not_in_name
        inc     b
        dec     b
        jr      z, next_character
        dec     b
        ld      (de), a
        inc     de
next_character:
        inc     hl
        jr      parse_prefix
not_in_name:
        cp      '*'
        jr      z, next_character
        ret

; In: C = drive, IY = its table entry.
list_drive:
        ld      hl, gat
        ld      e, GAT_SECTOR
        call    DOS_DIRCYL
        call    DOS_RDSSEC
        jp      nz, drive_failed
        call    show_heading
        ld      hl, hit
        call    read_hit
        jp      nz, drive_failed
        ld      b, 0
next_sector:
        call    list_sector
        inc     b
        call    entry_sectors
        cp      b
        jr      nz, next_sector
        call    new_line
        jp      report_late_error

; In: C = drive. Alters A, B, HL.
show_heading:
        ld      hl, heading
        call    show_text
        ld      a, c
        call    show_digit
        ld      hl, before_name
        call    show_text
        ld      hl, gat + GAT_NAME
        call    show_label
        ld      hl, before_date
        call    show_text
        ld      hl, gat + GAT_DATE
        call    show_label
        call    new_line
        jp      new_line

; Lists the files of one directory sector, which is read only if the HIT shows any.
; In: B = the DEC of its first entry, C = drive. Keeps BC.
list_sector:
        xor     a
        ld      (sector_is_read), a
        ld      ix, sector
next_entry:
        ld      hl, hit
        ld      e, b
        ld      d, 0
        add     hl, de
        ld      a, (hl)
        or      a
        push    bc
        call    nz, list_entry
        pop     bc
        ld      de, DIR_ENTRY_SIZE
        add     ix, de
        ld      a, b
        add     a, e
        ld      b, a
        jr      nc, next_entry
        ret

; In: B = DEC, C = drive, IX = where the entry lies in `sector`.
list_entry:
        call    read_sector
        call    is_wanted
        ret     nz
        ld      a, (column)
        add     a, FIELD_WIDTH
        push    af
        call    show_name_and_flags
        pop     bc
        call    tab_to
        ld      a, (detailed)
        or      a
        jr      z, brief
        call    show_details
        jr      end_line
brief:  ld      a, b
        cp      LINE_WIDTH
        ret     c
end_line:
        call    new_line
        call    check_break
        ret     z
        jp      DOS_ABORT

; Fills `sector`, unless that has been done. One that is unreadable must not hide those that follow,
; and one with a bad CRC is listed for what it is worth.
; In: B = a DEC, C = drive. Alters A, DE, HL.
read_sector:
        ld      hl, sector_is_read
        bit     0, (hl)
        ret     nz
        inc     (hl)
        ld      a, b
        and     DEC_SECTOR_MASK
        add     a, FIRST_ENTRY_SECTOR
        ld      e, a
        ld      hl, sector
        call    DOS_DIRCYL
        call    DOS_RDSSEC
        ret     z
        cp      ERROR_READ_PARITY
        jr      z, spoilt
        xor     a
        ld      e, a
erase:  ld      (hl), a
        inc     hl
        dec     e
        jr      nz, erase
spoilt: ld      a, ERROR_DIRECTORY_READ
        jp      note_late_error

; In: IX = an entry. Out: Z if it is to be listed. Alters A, B, DE, HL.
is_wanted:
        ld      b, (ix + DIR_ATTRIBUTES)
        ld      a, b
        and     1 << DIR_EXTENSION | 1 << DIR_IN_USE
        cp      1 << DIR_IN_USE
        ret     nz
        ld      a, (with_system)
        bit     DIR_SYSTEM, b
        jr      nz, hidden
        ld      a, (with_invisible)
        bit     DIR_INVISIBLE, b
        jr      z, matches_filter
hidden: sub     1
        ret     c
matches_filter:
        call    entry_name
        ld      de, filter
        ld      b, NAME_SIZE + EXT_SIZE
compare:
        ld      a, (de)
        or      a
        jr      z, matched
        cp      (hl)
        ret     nz
matched:
        inc     de
        inc     hl
        djnz    compare
        ret

heading:
        .byte   LF
        phrase  "FILE DIRECTORY --- DRIVE "
before_name:
        phrase  "     "
before_date:
        phrase  " -- "

parameters:
        parameter A, detailed
        parameter I, with_invisible
        parameter P, to_printer
        parameter S, with_system
        .byte   0

detailed:       .word   0
with_invisible: .word   0
with_system:    .word   0
filter:         .fill   NAME_SIZE + EXT_SIZE, 1, 0      ; a zero matches anything

        .bss
sector_is_read:
        .space  1
sector: .space  SECTOR_SIZE
