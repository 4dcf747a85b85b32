; DIR: how one file is shown. Every routine takes IX = its directory entry, IY = the drive's entry.

        .include "dos.inc"

LEVEL_NAME_SIZE = 4
MONTH_NAME_SIZE = 3
DETAILS_WIDTH   = 63
YEAR_MASK       = 7                     ; of DIR_DATE
LONG_YEAR_MASK  = 0x1F                  ; of DIR_LONG_YEAR
FIRST_YEAR      = 80

; Out: HL = the entry's name. Alters DE.
        public  entry_name
        ld      de, DIR_NAME
entry_field:
        push    ix
        pop     hl
        add     hl, de
        ret

; Alters A, B, DE, HL.
        public  show_name_and_flags
        call    entry_name
        ld      b, NAME_SIZE
        call    show_unpadded
        ld      a, (hl)
        cp      ' '
        ld      a, '/'
        call    nz, show
        ld      b, EXT_SIZE
        call    show_unpadded
        ld      a, ' '
        call    show
        bit     DIR_SYSTEM, (ix + DIR_ATTRIBUTES)
        ld      a, 'S'
        call    nz, show
        bit     DIR_INVISIBLE, (ix + DIR_ATTRIBUTES)
        ld      a, 'I'
        call    nz, show
        call    is_protected
        ld      a, 'P'
        call    nz, show
        bit     DIR_MODIFIED, (ix + DIR_FLAGS)
        ret     z
        ld      a, '+'
        jp      show

; Shows B characters from HL, less any spaces. Out: HL past them.
show_unpadded:
        ld      a, (hl)
        inc     hl
        cp      ' '
        call    nz, show_printable
        djnz    show_unpadded
        ret

; Out: NZ if the file earns the P flag. Alters A, DE, HL.
is_protected:
        ld      e, DIR_UPDATE_HASH
        call    has_password
        ret     z
        ld      a, (ix + DIR_ATTRIBUTES)
        and     LEVEL_MASK
        ret     nz
        ld      hl, gat
        call    keeps_time_stamps
        xor     LAYOUT_TIME_STAMPS
        ret     z
        ld      e, DIR_ACCESS_HASH

; In: E = the offset of a hash. Out: NZ unless it is blank. Alters A, D, HL.
has_password:
        ld      d, 0
        call    entry_field
        ld      a, (hl)
        cp      BLANK_PASSWORD & 0xFF
        ret     nz
        inc     hl
        ld      a, (hl)
        cp      BLANK_PASSWORD >> 8
        ret

; Shows the columns that (A) adds. Alters A, BC, DE, HL.
        public  show_details
        call    show_level
        ld      hl, before_records
        call    show_text
        call    record_count
        ld      b, 5
        call    show_long_number
        call    show_size
        call    show_date
        ld      b, DETAILS_WIDTH
        jp      tab_to

show_level:
        call    is_protected
        ld      a, LEVEL_FULL
        jr      z, level_known
        ld      a, (ix + DIR_ATTRIBUTES)
        and     LEVEL_MASK
level_known:
        ld      hl, level_names
        ld      b, LEVEL_NAME_SIZE

; Shows word number A of the table at HL, whose words have B letters. Alters A, B, DE, HL.
show_word:
        ld      e, b
        call    DOS_MULTEA
        ld      e, a
        ld      d, 0
        add     hl, de
        jp      show_characters

; Out: E and HL = the file's length in records, rounded up. Alters A.
record_count:
        ld      e, 0
        ld      l, (ix + DIR_ERN)
        ld      h, (ix + DIR_ERN + 1)
        ld      a, h
        or      l
        ret     z
        ld      a, (ix + DIR_LRL)
        or      a
        ret     z
        dec     hl
        ld      e, h
        ld      h, l
        ld      l, (ix + DIR_EOF)
        dec     l                       ; the position of the last byte
        call    divide_long
        inc     l
        ret     nz
        inc     h
        ret     nz
        inc     e
        ret

show_size:
        ld      hl, before_size
        call    show_text
        ld      a, '='
        bit     DIR_PREALLOCATED, (ix + DIR_FLAGS)
        jr      z, size_marked
        ld      a, ':'
size_marked:
        call    show
        call    count_granules
        call    granules_to_sectors
        ld      a, 4
        call    DOS_DIVIDE
        push    af
        ld      b, 5
        call    show_number
        pop     af
        ld      hl, quarters
        ld      b, 2
        call    show_word
        ld      hl, after_size
        jp      show_text

; Out: HL = the granules in all of the file's extents. Alters A, BC, DE.
count_granules:
        ld      de, DIR_EXTENTS
        call    entry_field
        ld      e, d
        ld      b, d                    ; at most 256 entries, should a damaged chain be a loop
count_entry:
        ld      c, (DIR_ENTRY_SIZE - DIR_EXTENTS) / 2
count_extent:
        ld      a, (hl)
        inc     hl
        cp      EXTENT_LINK
        jr      z, follow_link
        jr      nc, counted
        ld      a, (hl)
        inc     hl
        and     EXTENT_COUNT_MASK
        scf
        adc     a, e
        ld      e, a
        jr      nc, extent_counted
        inc     d
extent_counted:
        dec     c
        jr      nz, count_extent
counted:
        ex      de, hl
        ret

follow_link:
        push    bc
        ld      b, (hl)
        ld      a, (present_drive)
        ld      c, a
        call    DOS_DIRRD
        jp      nz, drive_failed
        ld      bc, DIR_EXTENTS
        add     hl, bc
        pop     bc
        djnz    count_entry
        jr      counted

; Shows nothing if the entry has no date, or one with no such month.
show_date:
        ld      a, (ix + DIR_DATE)
        or      a
        ret     z
        ld      b, a
        ld      a, (ix + DIR_FLAGS)
        and     DIR_MONTH_MASK
        dec     a
        cp      12
        ret     nc
        ld      c, a
        ld      a, b
        rrca
        rrca
        rrca
        and     0xFF >> 3
        call    show_two_digits
        call    show_date_separator
        ld      a, c
        ld      hl, month_names
        ld      b, MONTH_NAME_SIZE
        call    show_word
        call    show_date_separator
        call    file_year

; Shows A, which is under 100. Alters A, E.
show_two_digits:
        ld      e, a
        ld      a, 10
        call    DOS_DIVEA
        call    show_digit
        ld      a, e
        jp      show_digit

show_date_separator:
        ld      a, '-'
        bit     DIR_OTHER_YEAR, (ix + DIR_FLAGS)
        jp      z, show
        ld      a, '+'
        jp      show

; An entry keeps three bits of the year. One outside 1980-87 is taken to be the latest year that
; fits them, if today's date is known. Out: A = the year's last two digits. Alters B, HL.
file_year:
        ld      b, FIRST_YEAR + YEAR_MASK
        bit     DIR_OTHER_YEAR, (ix + DIR_FLAGS)
        jr      z, stamped_year
        ld      a, (MONTH)
        or      a
        jr      z, try_year
        ld      a, (YEAR)
        ld      b, a
try_year:
        ld      a, (ix + DIR_DATE)
        xor     b
        and     YEAR_MASK
        ld      a, b
        ret     z
        dec     b
        jp      p, try_year
        ld      b, 99
        jr      try_year

; LDOS 5.3's longer year counts unless the three bits show that another DOS has written since.
stamped_year:
        ld      hl, gat
        call    keeps_time_stamps
        jr      z, try_year
        ld      a, (ix + DIR_LONG_YEAR)
        xor     (ix + DIR_DATE)
        and     YEAR_MASK
        jr      nz, try_year
        ld      a, (ix + DIR_LONG_YEAR)
        and     LONG_YEAR_MASK
        add     a, FIRST_YEAR
        cp      100
        ret     c
        sub     100
        ret

before_records: phrase  " / EOF="
before_size:    phrase  " / SIZ"
after_size:     phrase  " K  "
quarters:       .ascii  ".0.2.5.8"
level_names:    .ascii  "ALL KILLNAME~~~~WRITREADEXECNO  "
month_names:    .ascii  "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC"
