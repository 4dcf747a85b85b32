; FREE: the directory slots and the space left on each disk.

        .include "dos.inc"

        command FREE
        call    choose_drive
        ld      de, parameters
        call    parse_parameters
        ld      a, (to_printer)
        or      a
        ld      hl, empty_line
        call    nz, DOS_PRINT
        ld      hl, show_drive
        jp      for_each_drive

; In: C = drive, IY = its table entry.
show_drive:
        ld      hl, gat
        call    read_gat
        jp      nz, drive_failed
        ld      hl, hit
        call    read_hit
        jp      nz, drive_failed
        call    show_label_and_date
        call    show_slots
        jr      show_space

show_label_and_date:
        call    show_drive_number
        ld      hl, gat + GAT_NAME
        call    show_label
        ld      a, ' '
        call    show
        jp      show_label

show_slots:
        ld      hl, before_slots
        call    show_text
        call    entry_sectors
        ld      c, a
        call    count_free_slots
        ld      b, 3
        call    show_number
        ld      a, '/'
        call    show
        ld      l, c
        ld      h, 0
        add     hl, hl
        add     hl, hl
        add     hl, hl
        ld      b, 3
        jp      show_number

; In: C = the sectors that hold entries. Out: HL = the slots free for users' files.
; Alters A, B, DE.
count_free_slots:
        ld      hl, 0
        ld      de, hit
        ld      b, l
next_slot:
        ld      a, b
        and     DEC_SECTOR_MASK
        cp      c
        jr      nc, slot_done
        ld      a, b
        and     ~DIR_ENTRY_SIZE & 0xFF
        cp      RESERVED_SECTORS
        jr      c, slot_done
        ld      a, (de)
        or      a
        jr      nz, slot_done
        inc     hl
slot_done:
        inc     de
        inc     b
        jr      nz, next_slot
        ret

show_space:
        ld      hl, before_space
        call    show_text
        call    count_free_granules
        call    granules_to_sectors
        call    show_kilobytes
        ld      a, '/'
        call    show
        call    lump_sectors
        ld      a, (iy + DCT_LAST_CYLINDER)
        inc     a
        call    multiply
        call    show_kilobytes
        ld      hl, after_space
        call    show_text
        jp      new_line

; Out: HL. Alters A, B, DE.
count_free_granules:
        ld      hl, 0
        ld      de, gat
        ld      b, (iy + DCT_LAST_CYLINDER)
        inc     b
next_lump:
        ld      a, (de)
        inc     de
        cpl
next_granule:
        add     a, a
        jr      nc, granule_done
        inc     hl
granule_done:
        jr      nz, next_granule
        djnz    next_lump
        ret

; Shows HL sectors to the nearest K. Alters A, B, E, HL.
show_kilobytes:
        inc     hl
        inc     hl
        ld      a, 4
        call    DOS_DIVIDE
        ld      b, 5
        jp      show_number

before_slots:   phrase  "  FILES="
before_space:   phrase  ", SPACE="
after_space:    phrase  " K"
empty_line:     text_line " "

parameters:
        parameter P, to_printer
        .byte   0
