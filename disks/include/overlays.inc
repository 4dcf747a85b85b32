; Overlay requests (RST 28H) and the library's member numbers.
; Bits 0-3 of a request are the SYS number plus 2, and bits 4-6 the function.

REQUEST_OVERLAY_MASK  = 0x0F

REQUEST_PARAM_ITEMS   = 0x83            ; Granule DOS only: DOS_PARAM, HL being past the bracket
REQUEST_EXIT          = 0x93
REQUEST_ABORT         = 0xA3
REQUEST_CMNDI         = 0xB3
REQUEST_FSPEC         = 0xC3
REQUEST_FEXT          = 0xD3
REQUEST_PARAM         = 0xE3
REQUEST_EXECUTE       = 0xF3            ; the line at HL, neither copied nor logged

REQUEST_LOAD_OPEN     = 0x84            ; only loads, so that the system disk may be taken out
REQUEST_OPEN          = 0x94
REQUEST_INIT          = 0xA4
REQUEST_OPEN_PROGRAM  = 0xB4            ; for DOS_LOAD and DOS_RUN
REQUEST_CKDRV         = 0xC4
REQUEST_HASH_NAME     = 0xD4            ; HL = 11 padded characters; A = hash; alters B, HL
REQUEST_HASH_PASSWORD = 0xE4            ; DE = 8 padded characters; HL = hash

REQUEST_LOAD_CLOSE    = 0x85            ; only loads
REQUEST_CLOSE         = 0x95
REQUEST_STORE_END     = 0xA5            ; IX = FCB
REQUEST_FNAME         = 0xB5
REQUEST_RREAD         = 0xC5
REQUEST_SEEKSC        = 0xD5
REQUEST_WEOF          = 0xE5

REQUEST_ERROR         = 0x86
REQUEST_DEBUG         = 0x87
REQUEST_LIBRARY       = 0x88            ; B = member, which is entered with the caller's DE and HL

REQUEST_CHAIN_START   = 0x99            ; CHAIN_FCB is open, with any buffer; does not return
REQUEST_CHAIN_NEXT    = 0xA9
REQUEST_CHAIN_ABORT   = 0xB9
REQUEST_CHAIN_KEY     = 0xC9

REQUEST_LOAD_ALLOCATE = 0x8A            ; only loads
REQUEST_ALLOCATE      = 0x9A
REQUEST_EXTENDED_DEBUG = 0x8B           ; only loads
REQUEST_DEBUG_COMMAND = 0x9B            ; one with operands
REQUEST_LOAD_KILL     = 0x8C            ; only loads
REQUEST_KILL          = 0x9C
REQUEST_OPEN_DEVICE   = 0xAC
REQUEST_LAYOUT        = 0x8D            ; Granule DOS only: C = drive, IY = its entry

REQUEST_NOT_RUN       = 0x8F            ; DOS_RUN has failed: B = the error, DE = FCB
REQUEST_NOT_COMMAND   = 0x9F            ; answers a line that is no command; does not return
REQUEST_NOT_FOR_DOS   = 0xAF            ; the same for one that is meant for BASIC
REQUEST_PEOF          = 0xBF
REQUEST_LOC           = 0xCF
REQUEST_LOF           = 0xDF
REQUEST_SKIP          = 0xEF
REQUEST_BKSP          = 0xFF

MEMBER_AUTO   = 0x11
MEMBER_ALLOC  = 0x13
MEMBER_DEBUG  = 0x14
MEMBER_DATE   = 0x15
MEMBER_TIME   = 0x16
MEMBER_CLOCK  = 0x17
MEMBER_KILL   = 0x18
MEMBER_LIB    = 0x19
MEMBER_TRACE  = 0x1A
MEMBER_VERIFY = 0x1B
MEMBER_NOTICE = 0x1D                    ; the command O!
MEMBER_MEMORY = 0x1E
MEMBER_DIR    = 0x21
MEMBER_FREE   = 0x22
MEMBER_APPEND = 0x31
MEMBER_COPY   = 0x32
MEMBER_BUILD  = 0x33
MEMBER_LIST   = 0x41
MEMBER_PRINT  = 0x42
MEMBER_ATTRIB = 0x51
MEMBER_PROT   = 0x52
MEMBER_RENAME = 0x53
MEMBER_DEVICE = 0x61
MEMBER_LINK   = 0x62
MEMBER_RESET  = 0x63
MEMBER_ROUTE  = 0x64
MEMBER_SET    = 0x65
MEMBER_FILTER = 0x66
MEMBER_DUMP   = 0x71
MEMBER_PURGE  = 0x72
MEMBER_XFER   = 0x73
MEMBER_LOAD   = 0x81
MEMBER_RUN    = 0x82
MEMBER_CHAIN  = 0x91
MEMBER_SYSTEM = 0xA1
MEMBER_SPOOL  = 0xA2
