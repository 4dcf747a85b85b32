; The guard of commands that take high memory.

        .include "dos.inc"

; Fails if a program has taken over DOS_EXIT. Alters A.
        public  require_command_level
        ld      a, (DOS_EXIT)
        cp      OPCODE_JP
        ret     nz
        ld      hl, message
        jp      fail

message:
        text_line "CAN'T -- ONLY VALID AT VTOS COMMAND LEVEL"
