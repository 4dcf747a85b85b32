; Where Disk BASIC attaches itself.

; Its words, each a jump that leads to ?L3 ERROR until it is loaded.
        .set disk_word, DISK_WORDS
        .irp name, CVI,FN,CVS,DEF,CVD,EOF,LOC,LOF,MKI,MKS,MKD,CMD,TIME,OPEN,FIELD,GET,PUT,CLOSE
DISK_\name = disk_word
        .set disk_word, disk_word + 3
        .endr
        .irp name, LOAD,MERGE,NAME,KILL,AMPERSAND,LSET,RSET,INSTR,SAVE,LINE
DISK_\name = disk_word
        .set disk_word, disk_word + 3
        .endr

; Its hooks, each a RET until then. A hook may drop its return address and carry on elsewhere, so
; what lies under that address on the stack is part of the interface. It may also come back by a
; jump, so the address after the call is an entry wherever it is Level II's.
HOOK_ERROR      = 0x41A6        ; before the message; E = code
HOOK_USR        = 0x41A9
HOOK_READY      = 0x41AC
HOOK_LINE_INPUT = 0x41AF
HOOK_TOKENISED  = 0x41B2        ; carry if the line has a number, which is in DE
HOOK_STORED     = 0x41B5
HOOK_STORED_CLEARED = 0x41B8
HOOK_CLOSE_FILES = 0x41BB
HOOK_OUTPUT_END = 0x41BE
HOOK_CHARACTER  = 0x41C1        ; A = C = the character; BC is on the stack
HOOK_KEY        = 0x41C4
HOOK_RUN        = 0x41C7
HOOK_PRINT      = 0x41CA
HOOK_NUMBER     = 0x41CD        ; before PRINT decides whether a number fits on the line
HOOK_NEW_LINE   = 0x41D0
HOOK_TAB        = 0x41D3        ; for TAB and the comma, told apart by the return address
HOOK_INPUT      = 0x41D6
HOOK_MID        = 0x41D9
HOOK_ITEM       = 0x41DC        ; before READ or INPUT takes an item
HOOK_EXTRA      = 0x41DF        ; at the end of INPUT, and before each line of LIST
HOOK_SYSTEM     = 0x41E2
HOOKS_END       = 0x41E5
