; The guard of commands that need someone at the keyboard.

        .include "dos.inc"

; Fails while a chain is running. Alters A.
        public  refuse_in_chain
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_CHAINING
        ret     z
        ld      hl, message
        jp      fail

message:
        text_line "INVALID COMMAND DURING PROGRAM CHAINING"
