; Ending a command that has failed.

        .include "dos.inc"

; Shows and logs the line at HL, and aborts.
        public  fail
        call    DOS_LOGOT
        jp      DOS_ABORT

; Reports error A briefly, and aborts.
        public  fail_error
        or      ERROR_BRIEF
        jp      DOS_ERROR
