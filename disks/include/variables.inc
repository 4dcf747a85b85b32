; The system's memory map and variables.

OVERLAY_VECTOR  = 0x400C                ; jumps for RST 28H, 30H and 38H
DEBUG_VECTOR    = 0x400F
INTERRUPT_VECTOR = 0x4012

KEYBOARD_DCB    = 0x4015
LAST_KEY        = 0x4018                ; the key that is repeating, or 0
REPEAT_TICK     = 0x4019
DISPLAY_DCB     = 0x401D
CURSOR          = 0x4020
UNDER_CURSOR    = 0x4022
PRINTER_DCB     = 0x4025
KEY_IMAGE       = 0x4036                ; rows 0-6 as last seen
PORT_IMAGE      = 0x403D                ; the ROM's copy of CASSETTE_PORT
DOS_VERSION     = 0x403E

TICKS           = 0x4040
SECONDS         = 0x4041
MINUTES         = 0x4042
HOURS           = 0x4043
YEAR            = 0x4044                ; 80-99 are 19xx, 0-79 are 20xx
DAY             = 0x4045
MONTH           = 0x4046                ; 0 = no date
LOW_MEMORY      = 0x4047
HIGH_MEMORY     = 0x4049                ; HIGH$
LAST_INTERRUPT  = 0x404B
INTERRUPT_MASK  = 0x404C
INTERRUPT_HANDLERS = 0x404D
ENTRY_SECTORS   = 0x405D                ; Granule DOS only: a byte for each drive's directory
FINGERPRINTS    = 0x4065                ; Granule DOS only: a byte for each floppy drive's disk,
FLOPPY_DRIVES   = 4                     ; which is 0 while its entry is the standard one
COMMAND_SCRATCH = 0x4080                ; for a command that must outlive the loading of a program
COMMAND_SCRATCH_SIZE = 128

COMMAND_STACK   = 0x41A6                ; a command or program starts with this, below BASIC's hooks
SYSTEM_STACK    = 0x41E0
SYSTEM_BUFFER   = 0x4200                ; lost at any overlay request or directory access

KEYBOARD_HOOK   = 0x4300                ; three bytes, called before each scan; keep IX
KEPT_MONTH      = 0x4306                ; month XOR KEPT_MONTH_MARK
KEPT_MONTH_MARK = 0x50
KEPT_DAY        = 0x4307                ; day x 8 + (year AND 7)
CURRENT_DRIVE   = 0x4308
CURRENT_SELECT  = 0x4309
LAST_FCB        = 0x430A
LAST_REQUEST    = 0x430E
SYSTEM_FLAGS    = 0x430F                ; bit numbers:
FLAG_EXECUTE_ONLY = 1
FLAG_RUNNING    = 2                     ;   DOS_RUN is opening its file
FLAG_FAST       = 3
FLAG_NO_BREAK   = 4                     ;   the keyboard driver obeys this bit
FLAG_CHAINING   = 5
FLAG_DEBUG      = 7
LOW_REQUEST_VECTOR = 0x4310
BREAK_TRAP      = 0x4315                ; OPCODE_JP when armed
BREAK_TRAP_ADDRESS = 0x4316
COMMAND_LINE    = 0x4318
COMMAND_LINE_LIMIT = 63
CHAIN_FCB       = 0x4358
KEPT_YEAR       = 0x4378                ; Granule DOS only: YEAR, kept over a reset
KEYBOARD_FLAGS  = 0x4379                ; Granule DOS only; bit numbers:
KEYBOARD_NO_HOOK   = 1                  ;   do not call KEYBOARD_HOOK: set it to scan in a task
KEYBOARD_NO_REPEAT = 2                  ;   do not repeat a held key
KEYBOARD_SWAP_CASE = 5                  ;   SHIFT+0 has swapped the case of letters
KEYBOARD_ENTRY  = 0x437A                ; Granule DOS only: the keyboard driver

BOOT_KEYBOARD_DRIVER = 0x43B8
BOOT_DISPLAY_DRIVER  = 0x43BA
BOOT_PRINTER_DRIVER  = 0x43BC
CHAIN_KEYBOARD_DRIVER = 0x43BE          ; the real driver, while a chain runs
JOB_LOG_DCB     = 0x43C0
INPUT_DCB       = 0x43C8
OUTPUT_DCB      = 0x43D0
SPARE_DCBS      = 0x43D8
DCBS_END        = 0x4400

WRITE_VECTOR    = 0x443A                ; DOS_VER while VERIFY is on, else DOS_WRITE_PLAIN
COMMAND_FCB     = 0x4480
OVERLAY_FCB     = 0x44A0

TASK_TABLE      = 0x4500
TASK_SLOTS      = 12
SLOT_ALIVE      = 3
SLOT_JKL        = 4
SLOT_BLINK      = 5
SLOT_CLOCK      = 6
SLOT_TIME       = 7
SLOT_SPOOL      = 9
SLOT_TYPE       = 10
SLOT_TRACE      = 11
IDLE_TASK       = 0x4518                ; Granule DOS only: the task block of an empty slot,
CLOCK_TASK      = 0x451A                ; and those to give DOS_ADTSK for CLOCK
TRACE_TASK      = 0x451C                ; and for TRACE

DRIVE_TABLE     = 0x4700
DRIVES          = 8
OVERLAY_AREA    = 0x4E00
PROGRAM_AREA    = 0x5200
