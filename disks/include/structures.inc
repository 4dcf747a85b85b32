; Offsets in the system's control blocks and on its disks. Indented comments are bit numbers.

; Device control block.
DCB_TYPE        = 0
DCB_INPUT       = 0                     ;   bit
DCB_OUTPUT      = 1                     ;   bit
DCB_CONTROL     = 2                     ;   bit
DCB_NIL         = 3                     ;   bit
DCB_ROUTED      = 4                     ;   bit
DCB_DRIVER      = 1                     ; or the target of a route
DCB_DATA        = 3
DCB_NAME        = 6
DCB_SIZE        = 8
TYPE_NIL        = 1 << DCB_NIL
TYPE_ROUTED     = 1 << DCB_ROUTED

; File control block, once open.
FCB_TYPE        = 0
FCB_WRITTEN     = 2                     ;   bit
FCB_OPEN        = 7                     ;   bit
FCB_FLAGS       = 1                     ; with the access level granted
FCB_UPDATE_END  = 3                     ;   bit: store the end in the directory as it grows
FCB_DIRTY       = 4                     ;   bit: the buffer has yet to be written
FCB_STALE       = 5                     ;   bit: the buffer does not hold the present sector
FCB_KEEP_END    = 6                     ;   bit: a write never shortens the file
FCB_BYTE_MODE   = 7                     ;   bit
FCB_BUFFER      = 3
FCB_OFFSET      = 5
FCB_DRIVE       = 6
FCB_DEC         = 7
FCB_EOF         = 8                     ; bytes in the last sector; 0 = 256
FCB_LRL         = 9
FCB_NRN         = 10                    ; next sector to transfer
FCB_ERN         = 12                    ; sectors in the file, counting a partial one
FCB_EXTENT      = 14
FCB_CACHE       = 16                    ; each: granules before the extent (a word), the extent
FCB_CACHE_ENTRIES = 4
FCB_SIZE        = 32

; Access levels.
LEVEL_MASK      = 7
LEVEL_FULL      = 0
LEVEL_KILL      = 1
LEVEL_RENAME    = 2
LEVEL_WRITE     = 4
LEVEL_READ      = 5
LEVEL_EXECUTE   = 6
LEVEL_NONE      = 7
BLANK_PASSWORD  = 0x4296
PASSWORD_SIZE   = 8

; Drive code table entry.
DCT_JUMP        = 0                     ; OPCODE_JP, or OPCODE_RET when disabled
DCT_DRIVER      = 1
DCT_FLAGS       = 3
DCT_STEP_MASK   = 3
DCT_QUICK_START = 2                     ;   bit
DCT_HARD_DISK   = 3                     ;   bit
DCT_DOUBTFUL    = 4                     ;   bit: the layout is a guess, so nothing is written
DCT_EIGHT_INCH  = 5                     ;   bit
DCT_DOUBLE_DENSITY = 6                  ;   bit
DCT_SELECT      = 4
DCT_SECOND_SIDE = 3                     ;   bit: drive 3's select line, with another drive's
DCT_WHOLE_CYLINDERS = 4                 ;   bit: a hard disk's are not counted in pairs
DCT_TWO_SIDES   = 5                     ;   bit: DCT_GRANULES counts one side; for other drivers
DCT_SKIP_FIRST  = 6                     ;   bit: the lumps start on cylinder 1
DCT_MAPPED      = 7                     ;   bit: D and E are a lump and a sector from its start
DCT_CYLINDER    = 5
DCT_LAST_CYLINDER = 6                   ; or lump. DOS_CKDRV sets this and the rest from the disk
DCT_LAST_SECTOR = 7                     ; of a track, and in bits 5-7 the heads less 1
DCT_SECTORS_MASK = 0x1F                 ;   here and in DCT_GRANULES
DCT_TWO_HEADS   = 5                     ;   bit
DCT_GRANULES    = 8                     ; bits 0-4 sectors in one, 5-7 in a lump; each less 1
DCT_GRANULES_SHIFT = 5
DCT_DIRECTORY   = 9
DCT_SIZE        = 10

; Disk driver functions, in B.
DISK_SELECT     = 1
DISK_RESTORE    = 4
DISK_STEP_IN    = 5
DISK_SEEK       = 6
DISK_WAIT       = 7
DISK_READ       = 9
DISK_VERIFY     = 10
DISK_WRITE      = 13
DISK_WRITE_SYSTEM = 14
DISK_FORMAT     = 15

; The standard disk.
SECTOR_SIZE     = 256
TRACK_SECTORS   = 10
GRANULE_SECTORS = 5
STANDARD_CYLINDERS = 35
DIRECTORY_CYLINDER = 17
BOOT_DIRECTORY  = 2                     ; the byte of the boot sector that names that cylinder

; Double density, and the values of DCT_GRANULES when a lump is a cylinder.
DOUBLE_TRACK_SECTORS = 18
DOUBLE_GRANULE_SECTORS = 6
STANDARD_GRANULES = (2 - 1) << DCT_GRANULES_SHIFT | (GRANULE_SECTORS - 1)
TWO_SIDED_GRANULES = (4 - 1) << DCT_GRANULES_SHIFT | (GRANULE_SECTORS - 1)
DOUBLE_GRANULES = (3 - 1) << DCT_GRANULES_SHIFT | (DOUBLE_GRANULE_SECTORS - 1)
TWO_SIDED_DOUBLE_GRANULES = (6 - 1) << DCT_GRANULES_SHIFT | (DOUBLE_GRANULE_SECTORS - 1)

; Hard disks. A lump is a cylinder.
FIRST_HARD_DRIVE = 4
HARD_UNITS      = 2
HARD_TRACK_SECTORS = 32
HARD_GRANULES   = 8                     ; on a cylinder
HARD_CYLINDERS  = 202                   ; the most that are used

; The configuration sector, on cylinder 0.
CONFIG_SECTOR   = 2
CONFIG_FLAG     = 1                     ; 0 = load CONFIG/SYS, OPCODE_RET = do not
CONFIG_DRIVES   = 0x2A                  ; the table entries of drives 1-7

; Granule allocation table.
GAT_SECTOR      = 0
GAT_CYLINDERS   = 0x60                  ; or lumps: any more run on over the lock-out table
GAT_LOCKOUT     = 0x60
GAT_TABLES_END  = 0xC0
GAT_VERSION     = 0xCB
FIRST_OWN_VERSION = 0x30                ; earlier disks are TRSDOS's, and do not describe themselves
OWN_VERSION     = 0x40
FIRST_NEWDOS_VERSION = 0x80
GAT_EXTRA_CYLINDERS = 0xCC
GAT_LAYOUT      = 0xCD
LAYOUT_TIME_STAMPS = 0x08               ; LDOS 5.3: a time and a year replace the access password
LAYOUT_TWO_SIDES = 0x20
LAYOUT_DOUBLE_DENSITY = 0x40
GAT_PASSWORD    = 0xCE
GAT_NAME        = 0xD0
GAT_DATE        = 0xD8
GAT_AUTO        = 0xE0
GAT_AUTO_SIZE   = 32

; Hash index table. A DEC holds an entry's sector, less 2, in bits 0-4 and its offset in bits 5-7.
HIT_SECTOR      = 1
FIRST_ENTRY_SECTOR = 2
DEC_SECTOR_MASK = 0x1F
DEC_OFFSET_MASK = 0xE0
DIRECTORY_DEC   = 1                     ; that of DIR/SYS
RESERVED_SECTORS = 8                    ; those whose first two entries are kept for the system
MOST_ENTRY_SECTORS = DEC_SECTOR_MASK + 1
LEAST_DIRECTORY_GRANULES = 2

; Directory entry.
DIR_ATTRIBUTES  = 0                     ; with the protection level
DIR_INVISIBLE   = 3                     ;   bit
DIR_IN_USE      = 4                     ;   bit
DIR_SYSTEM      = 6                     ;   bit
DIR_EXTENSION   = 7                     ;   bit: this entry continues another
DIR_FLAGS       = 1                     ; with the month; in an extension, the DEC it continues
DIR_MONTH_MASK  = 0x0F
DIR_OTHER_YEAR  = 4                     ;   bit: the year is not one of 1980-87
DIR_MODIFIED    = 6                     ;   bit
DIR_PREALLOCATED = 7                    ;   bit
DIR_DATE        = 2                     ; day x 8 + (year AND 7)
DIR_EOF         = 3
DIR_LRL         = 4
DIR_NAME        = 5
DIR_EXT         = 13
DIR_UPDATE_HASH = 16
DIR_ACCESS_HASH = 18
DIR_LONG_YEAR   = 19                    ; with LAYOUT_TIME_STAMPS: years since 1980, in bits 0-4
DIR_ERN         = 20
DIR_EXTENTS     = 22
DIR_LINK        = 30                    ; EXTENT_LINK and a DEC, or EXTENT_END
DIR_ENTRY_SIZE  = 32
NAME_SIZE       = 8
EXT_SIZE        = 3

; An extent is a lump, then a byte: the first granule in bits 5-7, the count less 1 in 0-4.
EXTENT_COUNT_MASK = 0x1F
EXTENT_LINK     = 0xFE
EXTENT_END      = 0xFF

; Load module records.
RECORD_DATA     = 0x01
RECORD_ENTRY    = 0x02
RECORD_MEMBER_END = 0x04
RECORD_NAME     = 0x05
RECORD_MEMBER   = 0x08
RECORD_DIRECTORY_END = 0x0A
RECORD_LIMIT    = 0x20
