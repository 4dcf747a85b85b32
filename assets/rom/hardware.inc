; The devices that both models have, and the codes that the keyboard and video drivers use.

KEYBOARD        = 0x3800        ; each address bit selects a row
KEYS_CONTROL    = 0x3840
KEYS_SHIFT      = 0x3880
VIDEO           = 0x3C00
VIDEO_END       = 0x4000
PAST_VIDEO_BIT  = 6             ; of an address's high byte
COLUMNS         = 64

CONTROL_ROW = 6
BREAK_KEY_BIT = 2               ; in KEYS_CONTROL
DOWN_KEY_BIT    = 4

PRINTER_STATUS_BITS = 0xF0
PRINTER_READY   = 0x30

TAPE_PORT       = 0xFF
LEVEL_HIGH      = 0x01          ; of the signal sent there
LEVEL_LOW       = 0x02
SLOW_SYNC       = 0xA5          ; which ends a leader at 500 baud
STARS           = VIDEO + COLUMNS - 2 ; where two show that a tape is being read
WIDE            = 1 << WIDE_BIT

BREAK           = 0x01
BACKSPACE       = 0x08
TAB             = 0x09
LINE_FEED       = 0x0A
VERTICAL_TAB    = 0x0B
FORM_FEED       = 0x0C
ENTER           = 0x0D
CURSOR_ON       = 0x0E
CURSOR_OFF      = 0x0F
GO_WIDE         = 0x17
CURSOR_LEFT     = 0x18          ; also SHIFT+left arrow
CURSOR_RIGHT    = 0x19          ; also SHIFT+right arrow
CURSOR_DOWN     = 0x1A
CURSOR_UP       = 0x1B          ; also SHIFT+up arrow
HOME            = 0x1C
LINE_START      = 0x1D
ERASE_LINE      = 0x1E
ERASE_SCREEN    = 0x1F          ; also the CLEAR key
QUOTE           = 0x22
PAUSE_KEY       = 0x60          ; SHIFT+@
