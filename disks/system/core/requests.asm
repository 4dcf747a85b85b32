; Overlay requests that need a few resident bytes.

        .include "system.inc"

        .section .gap4, "x"

; DOS_DEBUG. SYS5 takes AF back from the stack.
        public  enter_debugger
        push    af
        request REQUEST_DEBUG

        .section .gap5, "x"

; Reads a command and executes it. Any overlay may be loaded while the line is being typed.
        public  read_command
        ld      hl, COMMAND_LINE
        ld      b, COMMAND_LINE_LIMIT
        call    ROM_READ_LINE
        jp      c, DOS_ABORT
        request REQUEST_CMNDI
