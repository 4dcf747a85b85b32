; The ROM's variables. Programs PEEK and POKE them, so they keep their Level II addresses.

; Jumps for RST 08H to 38H.
RST_VECTORS     = 0x4000
BREAK_VECTOR    = 0x400C
DEBUG_VECTOR    = 0x400F
INTERRUPT_VECTOR = 0x4012

; Device control blocks.
KEYBOARD_DCB    = 0x4015
VIDEO_DCB       = 0x401D
PRINTER_DCB     = 0x4025
DCB_DRIVER      = 1
DCB_CURSOR      = 3             ; video
DCB_COVERED     = 5             ; video: the character under the cursor, or 0 when it is off
DCB_PAGE_LENGTH = 3             ; printer
DCB_LINE_COUNT  = 4             ; printer
CAN_GET         = 1             ; bits of the type, a DCB's first byte
CAN_PUT         = 2
CAN_CONTROL     = 4
CURSOR          = VIDEO_DCB + DCB_CURSOR

DOS_EXITS       = 0x402D        ; two jumps
OTHER_DEVICE    = 0x4033        ; gets the requests that a DCB's type does not allow
KEY_IMAGE       = 0x4036        ; seven rows, as last scanned
CLEARED_END     = 0x405D
BOOT_STACK      = 0x407D

; BASIC.
MATH_WORK       = 0x4080        ; 14 bytes for the number package
USR_VECTOR      = 0x408E
RND_WORK        = 0x4090        ; 3 bytes for the number package
LAST_KEY        = 0x4099        ; kept for INKEY$
ERROR_CODE      = 0x409A
PRINTER_COLUMN  = 0x409B
OUTPUT_DEVICE   = 0x409C        ; 0 video, 1 printer, -1 tape
LINE_WIDTH      = 0x409D
LAST_ZONE       = 0x409E        ; a comma at or past this column starts a new line
STRING_FLOOR    = 0x40A0        ; the stack grows down from here
CURRENT_LINE    = 0x40A2        ; FFFFH for a command
PROGRAM         = 0x40A4
VIDEO_COLUMN    = 0x40A6
INPUT_BUFFER    = 0x40A7        ; a pointer
INPUT_SOURCE    = 0x40A9        ; 0 while INPUT reads a tape
RND_SEED        = 0x40AA        ; 3 bytes; RANDOM sets the middle one
VALUE_TYPE      = 0x40AF        ; of the accumulator
OPERATOR        = 0x40B0
MEMORY_TOP      = 0x40B1
NEXT_TEMPORARY  = 0x40B3
TEMPORARIES     = 0x40B5        ; ten descriptors of strings that no variable holds yet
NEW_STRING      = 0x40D3        ; the descriptor of the string being made
STRING_NEXT     = 0x40D6        ; the highest free byte of string space
FORMAT_FLAGS    = 0x40D8        ; 2 bytes for the number package
SCRATCH         = 0x40D8        ; and for DIM and the garbage collector
DATA_LINE       = 0x40DA
NO_SUBSCRIPTS   = 0x40DC        ; not 0 while FOR reads its variable
COMMAND_LOST    = 0x40DD        ; not 0 once INPUT has overwritten the command
READING_DATA    = 0x40DE        ; READ rather than INPUT
FIELD_SEEN      = 0x40DE        ; PRINT USING has found a field in its format
TARGET          = 0x40DF        ; the variable being assigned, or a SYSTEM tape's entry
AUTO_ON         = 0x40E1
AUTO_LINE       = 0x40E2
AUTO_STEP       = 0x40E4
STATEMENT       = 0x40E6        ; the byte before the running statement
STATEMENT_STACK = 0x40E8        ; SP when it began
ERROR_LINE      = 0x40EA
DOT_LINE        = 0x40EC        ; what "." means to LIST and EDIT
ERROR_STATEMENT = 0x40EE
ERROR_HANDLER   = 0x40F0        ; the address of ON ERROR's line, or 0
IN_HANDLER      = 0x40F2
POINT_WORK      = 0x40F3        ; 2 bytes that any routine may use while it runs
STOPPED_LINE    = 0x40F5
STOPPED_AT      = 0x40F7        ; where CONT goes on, or 0
VARIABLES       = 0x40F9
ARRAYS          = 0x40FB
FREE_MEMORY     = 0x40FD
DATA_POINTER    = 0x40FF
LETTER_TYPES    = 0x4101        ; 26 bytes
TRACING         = 0x411B
ACC_GUARD       = 0x411C
ACC_DOUBLE      = 0x411D        ; the accumulator: a double starts here,
ACC             = 0x4121        ; and an integer, a single or a descriptor's address here
ACC_EXPONENT    = 0x4124
ACC_SIGN        = 0x4125        ; for the number package
ARG_GUARD       = 0x4126
ARG             = 0x4127        ; the second operand of double arithmetic
ARG_EXPONENT    = 0x412E
NUMBER_TEXT     = 0x4130        ; 26 bytes
DOUBLE_WORK     = 0x414A        ; 8 bytes for the number package
DISK_WORDS      = 0x4152        ; 28 jumps, one for each Disk BASIC word
DISK_HOOKS      = 0x41A6        ; 21 calls, each three bytes apart

; A type is the size of its values.
INTEGER         = 2
STRING          = 3
SINGLE          = 4
DOUBLE          = 8
