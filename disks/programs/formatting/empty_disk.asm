; What FORMAT puts on a new data disk: the boot sector and the directory.

        .include "dos.inc"
        .include "formatting.inc"

ALL_IN_USE      = 0xFF
VERSION         = 0x40
TRACK_GRANULES  = TRACK_SECTORS / GRANULE_SECTORS
SYSTEM_FILE     = 1 << DIR_SYSTEM | 1 << DIR_IN_USE | 1 << DIR_INVISIBLE
SYSTEM_PASSWORD = 0x01AE                ; the hash of SYSTEM
BOOT_HASH       = 0xA2
DIRECTORY_HASH  = 0xC4
NOTICE_ROW      = 7
NOTICE_COLUMN   = 23

hash_table      = directory + HIT_SECTOR * SECTOR_SIZE
entries         = directory + FIRST_ENTRY_SECTOR * SECTOR_SIZE

; Makes `directory` that of a disk with no name, whose granules are all locked out.
; Alters A, BC, DE, HL.
        public  make_empty_directory
        ld      hl, directory
        ld      de, directory + 1
        ld      (hl), ALL_IN_USE
        ld      bc, GAT_VERSION
        ldir
        ld      (hl), ' '
        ld      c, SECTOR_SIZE - GAT_VERSION
        ldir
        ld      (hl), b
        ld      bc, (TRACK_SECTORS - 1) * SECTOR_SIZE - 1
        ldir
        ld      a, VERSION
        ld      (directory + GAT_VERSION), a
        ld      a, TRACK_GRANULES - 1
        ld      (directory + GAT_LAYOUT), a
        ld      a, CR
        ld      (directory + GAT_AUTO), a
        ld      hl, DIRECTORY_HASH << 8 | BOOT_HASH
        ld      (hash_table), hl
        ld      hl, boot_entry
        ld      de, entries
        ld      c, DIR_ENTRY_SIZE
        ldir
        ld      de, entries + SECTOR_SIZE
        ld      c, DIR_ENTRY_SIZE
        ldir
        ld      hl, directory + GAT_DATE
        jp      DOS_DATE

; In: D = cylinder, B = the granule's bit. Alters A, HL.
        public  free_granule
        ld      hl, directory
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

; In: C = drive. Alters A, B, DE, HL, IY.
        public  write_empty_disk
        push    bc
        ld      hl, boot_sector
        ld      de, track_image
        ld      bc, boot_sector_end - boot_sector
        ldir
        xor     a
pad:    ld      (de), a
        inc     e
        jr      nz, pad
        pop     bc
        ld      d, e
        ld      hl, track_image
        call    DOS_WRSEC
        call    z, DOS_VERSEC
        jp      nz, give_up
        ld      hl, directory
        set     0, (hl)                 ; the granule of BOOT/SYS
        ld      l, DIRECTORY_CYLINDER
        ld      (hl), ALL_IN_USE
        ld      d, l
        jp      write_directory

        .macro  system_entry name, level, cylinder, granules
        .byte   SYSTEM_FILE | \level, 0, 0, 0, 0
        padded  \name, NAME_SIZE
        .ascii  "SYS"
        .word   SYSTEM_PASSWORD, BLANK_PASSWORD, \granules * GRANULE_SECTORS
        .byte   \cylinder, \granules - 1
        .fill   DIR_ENTRY_SIZE - DIR_EXTENTS - 2, 1, EXTENT_END
        .endm

boot_entry:
        system_entry BOOT, LEVEL_EXECUTE, 0, 1
        system_entry DIR, LEVEL_READ, DIRECTORY_CYLINDER, TRACK_GRANULES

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
