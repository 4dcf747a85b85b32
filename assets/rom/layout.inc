; How code gets its place in the ROM. The source is cut into pieces. A pinned piece starts at an
; address that other programs call; tools/place.c packs the loose ones into the gaps. So JR, DJNZ
; and falling through work only within a piece, or between pinned ones.

; Defines a label that other files may use.
        .macro public name
        .global \name
\name:
        .endm

; Starts a loose piece.
        .macro piece name
        .section f\@,"x"
        public \name
        .endm

; Starts a piece at `address`, four hexadecimal digits, and lists it as a supported entry.
        .macro pinned address, name
        .section p\address,"x"
        .set piece_start, 0x\address
        entry \address, \name
        .endm

; The same for data, or code that is no entry.
        .macro pinned_data address, name
        .section p\address,"x"
        .set piece_start, 0x\address
        public \name
        .endm

; Starts a piece that is pinned in the Model I's ROM and loose in the Model III's.
        .macro pinned_in_model_1 address, name
        .if MODEL == 1
        pinned \address, \name
        .else
        piece \name
        .endif
        .endm

; A supported entry whose routine lies elsewhere.
        .macro forward address, routine
        pinned \address
        jp \routine
        .endm

; A further supported entry in a pinned piece. NOPs fill any gap before it.
        .macro entry address, name
        .org 0x\address - piece_start, 0
        public entry_\address
        .ifnb \name
        public \name
        .endif
        .endm

; Passes over the next two bytes in a single byte, for entries that lie too close for a jump.
; Alters the register pair, DE or HL.
        .macro skip_two pair
        .ifc \pair,de
        .byte 0x11              ; LD DE,nn
        .else
        .byte 0x21              ; LD HL,nn
        .endif
        .endm

; The same for one byte. Alters A.
        .macro skip_one
        .byte 0x3E              ; LD A,n
        .endm

; Jumps to the routine of the `case` that matches A, or else goes on after `end_cases`.
; Alters the flags.
        .macro cases
        call choose
        .byte (9f - 8f) / 3
8:
        .endm
        .macro case value, routine
        .byte \value
        .word \routine
        .endm
        .macro end_cases
9:
        .endm
