; BACKUP's two disks: asking for them, and telling them apart in a single drive.
;
; The source is known by its GAT. While the copy is under way the destination has the same sector in
; the same place, but without the directory's mark.

        .include "dos.inc"
        .include "formatting.inc"

FIRST_WITH_LAYOUT = 0x40                ; the GAT versions that describe the disk's sides
LAST_WITH_LAYOUT = 0x7F
LAYOUT_TWO_SIDES = 5                    ; bit
NO_FLAWS        = 0xFC                  ; a cylinder in the lock-out table
ALL_LOCKED_OUT  = 0xFF

; Reads the source's directory into `directory`, and notes its size.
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
        ld      hl, directory
        ld      de, 0
        call    DOS_VERSEC
        call    z, read_gat
        call    z, DOS_CKDRV
        jp      nz, give_up
        call    check_sides
        call    count_cylinders
        call    DOS_DIRCYL
        ld      a, d
        ld      (directory_cylinder), a
        ld      b, TRACK_SECTORS - 1
read_directory:
        inc     e
        inc     h
        call    DOS_RDSSEC
        ld      a, ERROR_DIRECTORY_READ
        jp      nz, give_up
        djnz    read_directory
        ret

check_sides:
        ld      a, (directory + GAT_VERSION)
        sub     FIRST_WITH_LAYOUT
        cp      LAST_WITH_LAYOUT - FIRST_WITH_LAYOUT + 1
        ret     nc
        ld      a, (directory + GAT_LAYOUT)
        bit     LAYOUT_TWO_SIDES, a
        ret     z
        ld      hl, two_sided
        jp      give_up_saying

; TRSDOS and NEWDOS record a disk's size only by locking out the cylinders that it lacks.
; In: C = drive. Alters A, B.
count_cylinders:
        push    hl
        ld      a, DCT_LAST_CYLINDER
        call    DOS_DCTBYT
        inc     a
        ld      b, a
        ld      hl, directory + GAT_LOCKOUT + GAT_CYLINDERS
lower:  dec     l
        ld      a, (hl)
        sub     NO_FLAWS
        cp      ALL_LOCKED_OUT - NO_FLAWS
        ld      a, l
        jr      c, counted
        sub     GAT_LOCKOUT
        cp      b
        jr      nc, lower
        ld      a, l
counted:
        sub     GAT_LOCKOUT - 1
        ld      (cylinders), a
        pop     hl
        ret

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
        ld      hl, directory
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
        ld      de, directory
        ld      b, SECTOR_SIZE & 0xFF
        jp      compare_bytes

; Out: the result of DOS_RDSEC; HL = the sector.
read_identity:
        call    locate_identity
        ld      hl, SYSTEM_BUFFER
        jp      DOS_RDSEC

; Out: C = the destination's drive; D, E = the place of the GAT.
locate_identity:
        ld      a, (destination_drive)
        ld      c, a
        ld      a, (directory_cylinder)
        ld      d, a
        ld      e, GAT_SECTOR
        ret

; Out: Z if source and destination share a drive.
is_one_drive:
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

two_sided:
        text_line "ONLY SINGLE-SIDED DISKS CAN BE COPIED"

claimed:
        .byte   0
        public  exchanging              ; the parameter X: ask for the source disk
        .word   0

        .bss
        public  source_drive
        .space  1
        public  destination_drive
        .space  1
        public  cylinders
        .space  1
        public  directory_cylinder
        .space  1
