; A command that was given nothing to do.

        .include "dos.inc"

        public  fail_nothing_done
        ld      hl, message
        jp      fail

message:
        text_line "-NOTHING DONE-"
