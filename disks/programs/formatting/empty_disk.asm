; What FORMAT puts on a new data disk: the boot sector and the directory.

        .include "dos.inc"
        .include "formatting.inc"

ALL_IN_USE      = 0xFF
SYSTEM_FILE     = 1 << DIR_SYSTEM | 1 << DIR_IN_USE | 1 << DIR_INVISIBLE
SYSTEM_PASSWORD = 0x01AE                ; the hash of SYSTEM
BOOT_HASH       = 0xA2
DIRECTORY_HASH  = 0xC4
NOTICE_ROW      = 7
NOTICE_COLUMN   = 23

; Makes `gat` that of a disk with no name, whose granules are all locked out.
; Alters A, BC, DE, HL.
        public  make_empty_table
        ld      hl, gat
        ld      de, gat + 1
        ld      (hl), ALL_IN_USE
        ld      bc, GAT_VERSION
        ldir
        ld      (hl), ' '
        ld      c, SECTOR_SIZE - 1 - GAT_VERSION
        ldir
        ld      a, OWN_VERSION
        ld      (gat + GAT_VERSION), a
        ld      a, (sides)
        dec     a
        jr      z, sides_noted
        ld      a, LAYOUT_TWO_SIDES
sides_noted:
        ld      hl, density             ; DOUBLE is LAYOUT_DOUBLE_DENSITY
        or      (hl)
        ld      hl, side_granules
        add     a, (hl)
        dec     a
        ld      (gat + GAT_LAYOUT), a
        ld      a, CR
        ld      (gat + GAT_AUTO), a
        ld      hl, gat + GAT_DATE
        jp      DOS_DATE

; In: D = cylinder, B = the granule's bit. Alters A, HL.
        public  free_granule
        ld      hl, gat
        ld      l, d
        call    clear_bit
        ld      a, GAT_LOCKOUT
        add     a, d
        ld      l, a
clear_bit:
        ld      a, (hl)
        xor     b
        ld      (hl), a
        ret

; In: C = a floppy drive. Alters A, B, DE, HL, IY.
        public  write_empty_disk
        xor     a
        call    choose_track
        call    write_boot_sector
        ld      de, (sides)
        call    track_sectors
        call    DOS_MULTEA
        call    size_system_files
        ld      a, (sides)
        ld      b, a
next_side:
        push    bc
        call    write_directory_track
        pop     bc
        djnz    next_side
        ret

; In: B = its side, plus 1.
write_directory_track:
        ld      a, (sides)
        ld      e, DIRECTORY_CYLINDER
        call    DOS_MULTEA
        add     a, b
        dec     a
        call    choose_track
        call    track_sectors
        call    write_directory_sectors
        jp      require_good_track

; In: C = drive. Alters A, B, DE, HL.
        public  write_boot_sector
        ld      de, 0
        ld      hl, boot_sector
        ld      b, boot_sector_end - boot_sector
        call    make_sector
        call    DOS_WRSEC
        call    z, DOS_VERSEC
        ret     z
        jp      give_up

; Enters the granules of BOOT/SYS and DIR/SYS in `gat` and in their entries.
; In: A = the sectors that the directory has room for. Alters A, DE, HL.
        public  size_system_files
        cp      FIRST_ENTRY_SECTOR + MOST_ENTRY_SECTORS
        jr      c, sized
        ld      a, FIRST_ENTRY_SECTOR + MOST_ENTRY_SECTORS
sized:  ld      (directory_entry + DIR_ERN), a
        ld      hl, gat
        set     0, (hl)
        ld      l, DIRECTORY_CYLINDER
        ld      (hl), ALL_IN_USE
        ld      a, (granule_size)
        ld      (boot_entry + DIR_ERN), a
        ld      de, (sides)
        ld      a, (side_granules)
        call    DOS_MULTEA
        dec     a
        ld      (directory_entry + DIR_EXTENTS + 1), a
        ret

; The GAT is written last, so that the disk has no directory until it has a whole one.
; In: A = the sectors to write on the chosen side of cylinder D. Alters A, B, E, HL.
        public  write_directory_sectors
        ld      e, a
next_sector:
        dec     e
        call    make_directory_sector
        call    DOS_WRSYS
        jp      nz, give_up
        or      e
        jr      nz, next_sector
        ret

; Out: HL = what sector E of the chosen track is to hold. Alters A, B.
make_directory_sector:
        ld      b, 0
        call    chosen_side
        jr      nz, make_sector
        ld      hl, gat
        or      e
        ret     z
        cp      FIRST_ENTRY_SECTOR + DIRECTORY_DEC + 1
        jr      nc, make_sector
        ld      hl, hashes
        ld      b, boot_entry - hashes
        dec     a
        jr      z, make_sector
        ld      hl, boot_entry
        ld      b, DIR_ENTRY_SIZE
        dec     a
        jr      z, make_sector
        ld      hl, directory_entry

; Out: HL = a sector of the B bytes at HL, and then zeros. Alters A, B.
make_sector:
        push    de
        ld      de, track_image
next_byte:
        ld      a, e
        cp      b
        sbc     a, a
        and     (hl)
        inc     hl
        ld      (de), a
        inc     e
        jr      nz, next_byte
        ex      de, hl
        pop     de
        ret

        .macro  system_entry name, level, cylinder
        .byte   SYSTEM_FILE | \level, 0, 0, 0, 0
        padded  \name, NAME_SIZE
        .ascii  "SYS"
        .word   SYSTEM_PASSWORD, BLANK_PASSWORD, 0
        .byte   \cylinder, 0
        .fill   DIR_ENTRY_SIZE - DIR_EXTENTS - 2, 1, EXTENT_END
        .endm

hashes: .byte   BOOT_HASH, DIRECTORY_HASH
boot_entry:
        system_entry BOOT, LEVEL_EXECUTE, 0
directory_entry:
        system_entry DIR, LEVEL_READ, DIRECTORY_CYLINDER

; This runs in SYSTEM_BUFFER if someone boots the disk. Its third byte locates the directory.
boot_sector:
        nop
        cp      DIRECTORY_CYLINDER
        ld      hl, SYSTEM_BUFFER + notice - boot_sector
        ld      b, boot_sector_end - notice
show:   ld      a, (hl)
        call    ROM_DISPLAY
        inc     hl
        djnz    show
stay:   jr      stay
notice: .byte   CURSOR_HOME, ERASE_SCREEN
        .fill   NOTICE_ROW, 1, CR
        .byte   SPACES + NOTICE_COLUMN
        .ascii  "NOT A SYSTEM DISK"
boot_sector_end:
