; What the password of an open file allows.

        .include "dos.inc"

; Fails unless the file was opened at level B or a freer one. In: DE = FCB. Alters A.
        public  require_access
        inc     de
        ld      a, (de)
        dec     de
        and     LEVEL_MASK
        cp      b
        ret     c
        ret     z
        ld      a, ERROR_PROTECTED_FILE
        jp      fail_error
