; What every source file of Disk BASIC includes. It follows the conventions of the ROM's
; interpreter (assets/rom/basic/basic.inc): HL points into the BASIC text unless a routine says
; otherwise, and AF, BC and DE are altered. IX points to a file, and is altered too.
        .include "../../assets/rom/ram.inc"
        .include "../../assets/rom/basic/hooks.inc"
        .include "dos.inc"
        .include "rom_calls.inc"

; Steps over `character`, which must be at HL, and goes on as RST NEXT_CHAR.
        .macro  expect character
        rst     0x08
        .byte   \character
        .endm

QUOTE           = 0x22
BUFFER_SIZE     = 256
LONGEST_STRING  = 255
DESCRIPTOR_SIZE = 3

; Tokens.
T_INPUT         = 0x89
T_FN            = 0xBE
T_USR           = 0xC1
T_MINUS         = 0xCE
T_EQUAL         = 0xD5

; A file is known by its FCB, which lies just before its buffer: programs written for TRSDOS PEEK it
; there. File 0 serves LOAD, SAVE and their like.
STATE_SIZE      = 7
FILE_MODE       = -STATE_SIZE           ; 0 while it is closed
FILE_COLUMN     = FILE_MODE + 1         ; output
FILE_AHEAD      = FILE_MODE + 2         ; input: the byte that will be read next,
FILE_ENDED      = FILE_MODE + 3         ;   unless this is not 0
FILE_BYTES      = FILE_MODE + 4         ; the bytes read or written, modulo 256
FILE_POSITION   = FILE_MODE + 5         ; a word: LOC
FILE_SECTOR     = FCB_SIZE              ; the DOS's buffer
FILE_RECORD     = FILE_SECTOR + BUFFER_SIZE ; what FIELD describes, if records are not sectors
FILE_SIZE       = STATE_SIZE + FILE_RECORD + BUFFER_SIZE
MOST_FILES      = 15

MODE_INPUT      = 'I'
MODE_OUTPUT     = 'O'
MODE_EXTEND     = 'E'
MODE_RANDOM     = 'R'

files           = module_end + STATE_SIZE

; File 0 has no records, so that room holds whatever text is being read or listed.
scratch         = module_end + STATE_SIZE + FILE_RECORD
