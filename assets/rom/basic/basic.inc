; What every source file of the interpreter includes.
;
; Unless a routine says otherwise, HL points into the BASIC text, going in and coming out, and AF,
; BC and DE are altered. IX, IY and the second register set are left to the user's machine code.
; A statement's routine (do_...) starts as RST NEXT_CHAR leaves things after its keyword, and
; returns with HL at the end of the statement. A function's (function_...) finds its argument in
; ACC, leaves its result there, and may alter HL.
        .include "rom.inc"
        .include "hooks.inc"

NEXT_CHAR       = 0x10          ; restarts: next_character, compare_hl_de and test_type
COMPARE         = 0x18
TEST_TYPE       = 0x20

; Steps over `character`, which must be at HL, and goes on as RST NEXT_CHAR.
        .macro expect character
        rst 0x08
        .byte \character
        .endm

; Raises an error.
        .macro raise code
        call raise_inline
        .byte \code
        .endm

; Raises an error if `condition` holds. Alters E in any event.
        .macro raise_if condition, code
        ld e,\code
        jp \condition,raise_error
        .endm

; The tokens: T_END, T_FOR and so on.
        .set next_token, 0x80
        .macro keyword name, initial, rest, routine
T_\name = next_token
        .set next_token, next_token + 1
        .endm
        .include "keywords.inc"
        .purgem keyword

; Error codes, as ERR gives them.
NEXT_WITHOUT_FOR = 0
SYNTAX          = 2
RETURN_WITHOUT_GOSUB = 4
OUT_OF_DATA     = 6
ILLEGAL_CALL    = 8
OVERFLOW        = 10
OUT_OF_MEMORY   = 12
UNDEFINED_LINE  = 14
BAD_SUBSCRIPT   = 16
REDIMENSIONED   = 18
DIVISION_BY_ZERO = 20
ILLEGAL_DIRECT  = 22
TYPE_MISMATCH   = 24
OUT_OF_STRING_SPACE = 26
STRING_TOO_LONG = 28
STRING_TOO_COMPLEX = 30
CANNOT_CONTINUE = 32
NO_RESUME       = 34
RESUME_WITHOUT_ERROR = 36
UNPRINTABLE     = 38
MISSING_OPERAND = 40
BAD_FILE_DATA   = 42
DISK_BASIC_ONLY = 44

LAST_LINE_NUMBER = 65529
TO_PRINTER      = 1             ; values of OUTPUT_DEVICE
TO_TAPE         = -1
