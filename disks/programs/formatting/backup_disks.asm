; BACKUP's two disks: asking for them, and telling them apart in a single drive.
;
; The source is known by its GAT. While the copy is under way the destination has the same sector in
; the same place, but without the directory's mark.

        .include "dos.inc"
        .include "formatting.inc"

; Asks for the source if need be, and surveys it.
        public  meet_source
        call    uses_drive_0
        call    z, release_system
        call    is_one_drive
        ld      a, (exchanging)
        jr      z, ask_first
        or      a
        jr      z, source_in_place
ask_first:
        call    insert_source
source_in_place:
        ld      a, (source_drive)
        ld      c, a
        call    survey_source
        ld      a, (destination_drive)
        ld      c, a
        jp      require_hardware

; These two ask for a disk until it is in the drive. They alter A, BC, DE, HL.
        public  mount_source
        call    is_one_drive
        ret     nz
wrong_source:
        call    insert_source
        call    is_source
        jr      nz, wrong_source
        ret

        public  mount_destination
        ld      hl, claimed
        ld      a, (hl)
        ld      (hl), 1
        or      a
        jr      z, meet_destination
        call    is_one_drive
        ret     nz
wrong_destination:
        call    insert_destination
        call    read_identity
        call    z, compare_identity
        jr      nz, wrong_destination
        ret

meet_destination:
        call    is_one_drive
        jr      z, swap_first
        ld      a, (destination_drive)
        or      a
        call    z, insert_destination
        jr      claim
swap_first:
        call    insert_destination
        call    is_source
        ld      hl, same_disks_message
        jp      z, give_up_saying
claim:  ld      a, (destination_drive)
        ld      c, a
        call    claim_target
        call    locate_identity
        call    format_track
        call    locate_identity
        ld      hl, gat
        call    DOS_WRSEC
        ret     z
        jp      give_up

insert_source:
        call    prompt_source_disk
        ret     z
        jp      cancel

; Out: Z if the disk in the one drive is the source.
is_source:
        call    read_identity
        cp      ERROR_SYSTEM_RECORD
        ret     nz
compare_identity:
        ld      de, gat
        ld      b, SECTOR_SIZE & 0xFF
        jp      compare_bytes

; Out: the result of DOS_RDSEC; HL = the sector.
read_identity:
        call    locate_identity
        ld      hl, SYSTEM_BUFFER
        jp      DOS_RDSEC

; Chooses the GAT's track in the destination's drive. Out: C = that drive, D, E = the GAT's place.
locate_identity:
        ld      a, (destination_drive)
        ld      c, a
        ld      a, (table_track)
        call    choose_track
        ld      a, (table_sector)
        ld      e, a
        ret

; Out: Z if source and destination share a drive.
        public  is_one_drive
        ld      hl, (source_drive)
        ld      a, l
        cp      h
        ret

; Out: Z if the system disk has to make way.
uses_drive_0:
        ld      a, (destination_drive)
        or      a
        ret     z
        ld      a, (exchanging)
        sub     1
        ret     c
        ld      a, (source_drive)
        or      a
        ret

claimed:
        .byte   0
        public  exchanging              ; the parameter X: ask for the source disk
        .word   0

        .bss
        public  source_drive
        .space  1
        public  destination_drive
        .space  1
