; Macros for library members and programs.

; Marks the entry point of the library command `name`.
        .macro  command name
        .global command_\name, member_\name
member_\name = MEMBER_\name
command_\name:
        .endm

; Marks the entry point of a program or an overlay.
        .macro  program
        .global start
start:
        .endm

; Links the module at `address` instead of PROGRAM_AREA.
        .macro  origin address
        .global load_address
load_address = \address
        .endm

; Starts a routine, or names data, that other files use.
        .macro  public name
        .global \name
\name:
        .endm

; Jumps to an overlay, which returns to the caller of the routine that holds this macro.
        .macro  request code
        ld      a, \code
        rst     0x28
        .endm

; A text that ends with CR.
        .macro  text_line text
        .ascii  "\text"
        .byte   CR
        .endm

; A text that ends with ETX.
        .macro  phrase text
        .ascii  "\text"
        .byte   ETX
        .endm

; A text padded with spaces to `width`.
        .macro  padded text, width
.Lpadded\@:
        .ascii  "\text"
        .fill   \width - (. - .Lpadded\@), 1, ' '
        .endm

; An entry in a table for DOS_PARAM. A zero byte ends the table.
        .macro  parameter name, word
        padded  "\name", 6
        .word   \word
        .endm

; Follows an instruction or a word that ends with an address within a block for install_resident.
        .macro  relocated
.Lrelocated\@:
        .section .fixups, "d"
        .word   .Lrelocated\@ - 2
        .text
        .endm
