; BACKUP: copying the granules in use, and formatting each track as it goes.

        .include "dos.inc"
        .include "formatting.inc"

        program
        call    take_drives
        call    meet_source
        ld      d, 0
next_part:
        push    de
        call    read_part
        ld      a, d
        ld      (part_end), a
        call    mount_destination
        pop     de
        call    write_part
        ld      a, (cylinders)
        cp      d
        jr      z, copied
        push    de
        call    mount_source
        pop     de
        jr      next_part

; The directory goes last, so that a copy which is cut short cannot pass for a whole one.
copied: ld      a, (directory_cylinder)
        ld      d, a
        call    write_directory
        ld      hl, complete
        jp      succeed

take_drives:
        call    parse_drive
        call    nc, no_drive
        push    bc
        call    skip_word_to
        call    parse_drive
        call    nc, no_drive
        push    bc
        ld      de, parameters
        call    parse_parameters
        pop     hl
        ex      (sp), hl
        ld      c, l
        ld      hl, source_question
        call    choose_drive
        ld      (source_drive), a
        pop     bc
        ld      hl, destination_question
        call    choose_drive
        ld      (destination_drive), a
        ret

no_drive:
        ld      c, DRIVES
        ret

; In: C = a drive, or DRIVES to ask the question at HL. Out: A = the drive.
choose_drive:
        ld      a, c
        cp      DRIVES
        call    z, ask_for_drive
        ld      a, c
        ret

; In and out: HL = text.
skip_word_to:
        call    skip_spaces
        call    upper_case
        cp      'T'
        ret     nz
        inc     hl
        call    alphanumeric
        inc     hl
        cp      'O'
        ret     z
        jp      fail_parameter

; Reads from cylinder D on, while a whole one is sure to fit. Out: D = the first not read.
read_part:
        ld      a, (source_drive)
        ld      c, a
        ld      hl, copy_buffer
        call    has_room
        jr      c, no_room
read_next:
        push    hl
        ld      hl, reading
        call    show_progress
        pop     hl
        ld      ix, read_sector
        call    for_sectors_in_use
        inc     d
        ld      a, (cylinders)
        cp      d
        ret     z
        call    has_room
        jr      nc, read_next
        ret
no_room:
        ld      hl, not_enough_memory
        jp      give_up_saying

; In: HL = the next free page. Out: carry if a track would not fit below HIGH$.
has_room:
        ld      a, (HIGH_MEMORY + 1)
        sub     TRACK_SECTORS
        cp      h
        ret

; Writes from cylinder D up to `part_end`. Out: D = that cylinder, C = the drive.
write_part:
        ld      a, (destination_drive)
        ld      c, a
        ld      hl, copy_buffer
write_next:
        ld      a, (directory_cylinder)
        cp      d
        call    nz, write_cylinder
        inc     d
        ld      a, (part_end)
        cp      d
        jr      nz, write_next
        ret

; In and out: HL = its data.
write_cylinder:
        push    hl
        ld      hl, writing
        call    show_progress
        call    format_track
        pop     hl
        ld      ix, DOS_WRSEC
        call    for_sectors_in_use
        jp      require_good_track

; Calls the routine at IX, as if it were DOS_RDSEC, for each sector of cylinder D that is to be
; copied. In: C = drive, HL = the first one's page. Out: HL past the last.
for_sectors_in_use:
        ld      a, (directory_cylinder)
        cp      d
        ret     z
        ld      e, 0
next_sector:
        xor     a
        call    is_marked
        jr      z, passed
        call    call_ix
        jp      nz, give_up
        inc     h
passed: inc     e
        ld      a, e
        cp      TRACK_SECTORS
        jr      nz, next_sector
        ret

call_ix:
        jp      (ix)

; A granule that is locked out counts as in use, but is not expected to be readable.
read_sector:
        call    DOS_RDSEC
        call    allow_directory_mark
        ret     z
        ld      b, a
        ld      a, GAT_LOCKOUT
        call    is_marked
        jr      nz, excused
        or      b
        ret
excused:
        xor     a
        ret

; In: A = the offset of a table in the GAT, D, E = a sector. Out: NZ if its granule's bit is set,
; else A = 0.
is_marked:
        push    hl
        ld      hl, directory
        add     a, d
        ld      l, a
        ld      a, e
        cp      GRANULE_SECTORS
        ld      a, (hl)
        pop     hl
        jr      c, first_granule
        rrca
first_granule:
        and     1
        ret

reading:
        phrase  "READING"
writing:
        phrase  "WRITING"
complete:
        text_line "BACKUP COMPLETE"
source_question:
        phrase  "SOURCE DRIVE NUMBER ? "
destination_question:
        phrase  "DESTINATION DRIVE NUMBER ? "
not_enough_memory:
        text_line "NOT ENOUGH MEMORY"

parameters:
        parameter X, exchanging
        parameter ABS, absolute
        .byte   0

        .bss
part_end:
        .space  1
