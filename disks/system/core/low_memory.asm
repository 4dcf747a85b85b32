; The vectors and variables below 4400H, as the system starts.

        .include "system.inc"

        .section .vectors, "x"
        jp      overlay_request
        jp      enter_debugger
        jp      interrupt

        .section .exits, "x"
        based   DOS_EXIT
        pin     DOS_EXIT
        request REQUEST_EXIT
        pin     DOS_ABORT
        request REQUEST_ABORT
        pin     DOS_DVRHK
        jp      dispatch_device

        .section .status, "d"
        based   DOS_VERSION
        pin     DOS_VERSION
        .byte   0x40
        pin     LOW_MEMORY
        .word   PROGRAM_AREA
        pin     INTERRUPT_MASK
        .byte   0xC0                    ; the timer and the disk controller
        pin     INTERRUPT_HANDLERS
        .rept   6
        .word   do_nothing
        .endr
        .word   disk_interrupt, timer_interrupt
        pin     ENTRY_SECTORS
        .fill   DRIVES, 1, TRACK_SECTORS - FIRST_ENTRY_SECTOR
        pin     FINGERPRINTS
        .fill   FLOPPY_DRIVES, 1, 0

        .section .hooks, "x"
        ret                             ; KEYBOARD_HOOK
        .word   0
        ret                             ; where LDOS has @ICNFG
        .word   0

        .section .flags, "d"
        based   CURRENT_DRIVE
        pin     CURRENT_SELECT
        .byte   1
        pin     LAST_FCB
        .word   COMMAND_FCB
        public  interrupted_address
        .word   0
        pin     SYSTEM_FLAGS
        .byte   1
        pin     LOW_REQUEST_VECTOR
        .word   do_nothing
        pin     BREAK_TRAP
        ret
        .word   DEBUG_VECTOR

        .section .dcbs, "d"
        .word   0                       ; CHAIN_KEYBOARD_DRIVER
        .macro  device type, target, name
        .byte   \type
        .word   \target
        .byte   0, 0, 0
        .ascii  "\name"
        .endm
        device  TYPE_NIL, 0, JL
        device  TYPE_ROUTED, KEYBOARD_DCB, SI
        device  TYPE_ROUTED, DISPLAY_DCB, LO

; What the core and its overlays remember.
        .section .state, "d"
        public  breakpoints             ; two, each an address and the byte that was there
        .space  6
        public  time_stamp
        phrase  "HH:MM:SS  "
