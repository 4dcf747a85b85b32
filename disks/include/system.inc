; What the boot sector, the resident core and the overlays need beyond dos.inc.

        .include "dos.inc"

OVERLAY_BUFFER  = 0x5100                ; a second sector buffer, for overlays that leave it free
DELAY_SECOND    = 0xFF00                ; counts for ROM_DELAY; this one is 0.96 s
DELAY_TENTH     = 6821
DISK_RETRIES    = 9                     ; the usual value of disk_retries
BRIEF_RETRIES   = 1                     ; none for a sector that is not found
ENTRY_IN_USE    = 1 << DIR_IN_USE
ENTRY_KIND_MASK = ENTRY_IN_USE | 1 << DIR_EXTENSION
FCB_PREVIOUS    = 2                     ; in CHAIN_FCB: the character last read
CACHE_ENTRY_SIZE = 4
DEC_OFFSET_STEP = DIR_ENTRY_SIZE
APOSTROPHE      = 0x27
BREAKPOINT_SIZE = 3
BLOCK_GRAPHIC   = 0x80

; Says where the linker script puts the code that follows, for `pin` to count from.
        .macro  based address
        .set    pin_base, \address
        .endm

; Moves on to a fixed address. The assembler objects if the code before it has grown too long.
        .macro  pin address
        .org    \address - pin_base
        .global \address
        .endm

; Starts an overlay. It is entered with the request in A.
        .macro  overlay
        origin  OVERLAY_AREA
        program
        .endm

; An entry of the drive code table, for a 35-track drive.
        .macro  drive opcode, flags, select
        .byte   \opcode
        .word   DOS_DISK_DRIVER
        .byte   \flags, \select, 0, STANDARD_CYLINDERS - 1, TRACK_SECTORS - 1
        .byte   STANDARD_GRANULES, DIRECTORY_CYLINDER
        .endm

; The entries of drives 1-7, as a system disk comes.
        .macro  other_drives
        .irp    select, 2, 4, 8
        drive   OPCODE_JP, DCT_STEP_MASK, \select
        .endr
        .rept   4
        drive   OPCODE_RET, DCT_STEP_MASK, 0
        .endr
        .endm
