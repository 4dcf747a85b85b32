; BACKUP: copying the granules in use, and formatting each track as it goes.

        .include "dos.inc"
        .include "formatting.inc"

        program
        call    take_drives
        ld      a, (by_file)
        or      a
        jp      nz, back_up_files
        call    meet_source

; The GAT's track goes last, so that a copy which is cut short cannot pass for a whole one.
        ld      a, (table_track)
next_part:
        push    af
        ld      (track), a
        call    read_part
        ld      a, (track)
        ld      (part_end), a
        call    mount_destination
        pop     af
        ld      (track), a
        call    write_part
        call    is_last_track
        jr      z, backup_complete
        call    mount_source
        ld      a, (track)
        jr      next_part

        public  backup_complete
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

; Reads the tracks after `track`, while a whole one is sure to fit.
read_part:
        ld      a, (source_drive)
        ld      c, a
        call    find_buffer
        call    has_room
        jr      c, no_room
read_next:
        ld      de, reading
        call    go_to_next_track
        ld      ix, read_sector
        call    for_sectors_in_use
        call    is_last_track
        ret     z
        call    has_room
        jr      nc, read_next
        ret
no_room:
        ld      hl, not_enough_memory
        jp      give_up_saying

; Out: HL = the first page after the image of a track; B = the pages that a track's data takes.
find_buffer:
        ld      hl, (density)           ; and first_density
        ld      a, h
        or      l
        ld      hl, track_image + SINGLE_IMAGE_PAGES * SECTOR_SIZE
        ld      b, TRACK_SECTORS
        ret     z
        ld      hl, track_image + DOUBLE_IMAGE_PAGES * SECTOR_SIZE
        ld      b, DOUBLE_TRACK_SECTORS
        ret

; In: HL = the next free page. Out: carry if a track would not fit below HIGH$.
has_room:
        push    hl
        call    find_buffer
        pop     hl
        ld      a, (HIGH_MEMORY + 1)
        sub     b
        cp      h
        ret

; Writes the tracks after `track`, up to `part_end`.
write_part:
        ld      a, (destination_drive)
        ld      c, a
        call    find_buffer
write_next:
        ld      de, writing
        call    go_to_next_track
        push    hl
        call    format_track
        pop     hl
        ld      ix, write_sector
        call    for_sectors_in_use
        call    require_good_track
        ld      de, (track)             ; and part_end
        ld      a, d
        cp      e
        jr      nz, write_next
        ret

; Moves `track` on, wrapping round, chooses it in drive C, and shows the text at DE. Keeps HL.
go_to_next_track:
        push    hl
        push    de
        ld      hl, track
        inc     (hl)
        ld      a, (tracks)
        cp      (hl)
        jr      nz, on_disk
        ld      (hl), 0
on_disk:
        ld      a, (hl)
        call    choose_track
        pop     hl
        call    show_progress
        pop     hl
        ret

; Out: Z if `track` is.
is_last_track:
        ld      a, (track)
        ld      b, a
        ld      a, (table_track)
        cp      b
        ret

; Calls the routine at IX, as if it were DOS_RDSEC, for each sector of the chosen track that is to
; be copied. In: C = drive, D = cylinder, HL = the first one's page. Out: HL past the last.
for_sectors_in_use:
        ld      e, 0
next_sector:
        call    is_in_use
        jr      z, passed
        call    call_ix
        jp      nz, give_up
        inc     h
passed: inc     e
        call    track_sectors
        cp      e
        jr      nz, next_sector
        ret

call_ix:
        jp      (ix)

; A granule that is locked out counts as in use, but is not expected to be readable.
read_sector:
        call    DOS_RDSEC
        ld      b, a
        push    hl
        call    find_result
        ld      (hl), b
        pop     hl
        ld      a, b
        or      a
        ret     z
        cp      ERROR_SYSTEM_RECORD
        ret     z
        call    is_locked_out
        jr      nz, excused
        or      b
        ret
excused:
        xor     a
        ret

; A sector keeps its mark.
write_sector:
        push    hl
        call    find_result
        ld      a, (hl)
        pop     hl
        cp      ERROR_SYSTEM_RECORD
        jp      z, DOS_WRSYS
        jp      DOS_WRSEC

; In: HL = a sector's page. Out: HL = where the result of reading it is kept.
find_result:
        push    de
        ld      e, h
        ld      d, 0
        ld      hl, results - (PROGRAM_AREA >> 8)
        add     hl, de
        pop     de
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
        parameter FILES, by_file
        .byte   0

by_file:
        .word   0

        .bss
        public  track                   ; the last that has been read or written
        .space  1
part_end:
        .space  1
results:
        .space  0x100 - (PROGRAM_AREA >> 8)
