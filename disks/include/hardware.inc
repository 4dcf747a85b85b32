; The Model I's devices, its ROM calls and its character codes.

INTERRUPT_LATCH = 0x37E0
DRIVE_SELECT    = 0x37E1
CASSETTE_SELECT = 0x37E4
PRINTER_PORT    = 0x37E8
FDC_COMMAND     = 0x37EC
FDC_STATUS      = 0x37EC
FDC_TRACK       = 0x37ED
FDC_SECTOR      = 0x37EE
FDC_DATA        = 0x37EF
HARD_COMMAND    = 0xCF                  ; a port of the hard-disk controller
HARD_STATUS     = 0xCF
NO_CONTROLLER   = 0xFF                  ; as that status
SPEED_PORT      = 0xFE
CASSETTE_PORT   = 0xFF

; Controller commands. The first three take a step rate in bits 0-1.
FDC_RESTORE     = 0x08
FDC_SEEK        = 0x18
FDC_STEP_IN     = 0x58
FDC_READ        = 0x88
FDC_WRITE       = 0xA8
FDC_WRITE_SYSTEM = 0xA9
FDC_READ_ADDRESS = 0xC0
FDC_STOP        = 0xD0
FDC_WRITE_TRACK = 0xF4

; What chooses each of a doubler's controllers: a command for Percom's, a sector number for Tandy's.
PERCOM_SINGLE   = 0xFE
PERCOM_DOUBLE   = 0xFF
TANDY_SINGLE    = 0xA0
TANDY_DOUBLE    = 0x80

; Bit numbers in the controller's status.
FDC_BUSY        = 0
FDC_DATA_REQUEST = 1
FDC_INDEX       = 1                     ; after a head movement or FDC_STOP
FDC_LOST_DATA   = 2
FDC_BAD_CRC     = 3
FDC_NOT_FOUND   = 4
FDC_PROTECTED   = 6
FDC_NOT_READY   = 7

; Keyboard rows. A pressed key reads as 1.
KEYS_AT_TO_G    = 0x3801
KEYS_H_TO_O     = 0x3802
KEYS_P_TO_W     = 0x3804
KEYS_X_TO_Z     = 0x3808
KEYS_0_TO_7     = 0x3810
KEYS_8_TO_SLASH = 0x3820
KEYS_CONTROL    = 0x3840
KEYS_SHIFT      = 0x3880

; Bit numbers in KEYS_CONTROL.
KEY_ENTER       = 0
KEY_CLEAR       = 1
KEY_BREAK       = 2
KEY_UP          = 3
KEY_DOWN        = 4
KEY_LEFT        = 5
KEY_RIGHT       = 6
KEY_SPACE       = 7

SCREEN          = 0x3C00
SCREEN_COLUMNS  = 64
SCREEN_ROWS     = 16
SCREEN_SIZE     = SCREEN_COLUMNS * SCREEN_ROWS

ROM_GET         = 0x0013                ; DE = DCB or FCB; A = the byte
ROM_PUT         = 0x001B                ; DE = DCB or FCB, A = the byte
ROM_CONTROL     = 0x0023
ROM_POLL_KEY    = 0x002B                ; A = the key, or 0; alters DE
ROM_DISPLAY     = 0x0033                ; A = the byte; alters DE
ROM_PRINT       = 0x003B                ; A = the byte; alters DE
ROM_READ_LINE   = 0x0040                ; HL = buffer, B = limit; B = length, carry on BREAK
ROM_WAIT_KEY    = 0x0049                ; A = the key; alters DE
ROM_DELAY       = 0x0060                ; BC x 14.66 microseconds; alters A, BC
ROM_KEYBOARD_DRIVER = 0x03E3
ROM_DECODE_KEY  = 0x03FA                ; A = newly pressed bits, D = row; A = the key
ROM_LINE_KEY_RETURN = 0x05E3            ; where the line editor's call for a key returns to

BREAK_CODE      = 0x01
ETX             = 0x03
BACKSPACE       = 0x08
LF              = 0x0A
CR              = 0x0D
CURSOR_ON       = 0x0E
CURSOR_OFF      = 0x0F
CURSOR_UP       = 0x1B
CURSOR_HOME     = 0x1C
LINE_START      = 0x1D
ERASE_LINE      = 0x1E
ERASE_SCREEN    = 0x1F
PAUSE_CODE      = 0x60                  ; SHIFT and @
SPACES          = 0xC0                  ; plus the number of spaces, up to 63

OPCODE_JP       = 0xC3
OPCODE_RET      = 0xC9
