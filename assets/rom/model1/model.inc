; What the Model I has of its own.
MODEL           = 1

PORT_IMAGE      = 0x403D        ; the last byte sent to TAPE_PORT
LINE_BUFFER     = 0x41E8
BOOT_SECTOR     = 0x4200
PROGRAM_START   = 0x42E9
WIDE_BIT        = 3             ; 32 columns
TAB_LIMIT       = 64

DRIVE_SELECT    = 0x37E1
TAPE_SELECT     = 0x37E4
PRINTER         = 0x37E8
DISK_COMMAND    = 0x37EC        ; the status when read
DISK_SECTOR     = 0x37EE
DISK_DATA       = 0x37EF

TAPE_MOTOR      = 0x04
