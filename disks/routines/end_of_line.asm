; Commands that take nothing after their operands.

        .include "dos.inc"

; As require_end, after a filespec. DOS_FSPEC has passed one character, which must not be lost:
; KILL A* is not KILL A.
        public  require_end_after_spec
        dec     hl
        call    alphanumeric
        jr      c, passed
        cp      '/'
        jr      z, passed
        cp      '!'
        jr      nz, require_end
passed: inc     hl

; Fails with PARAMETER ERROR unless the line ends at HL. Alters A, HL.
        public  require_end
        call    skip_spaces
        cp      ' '
        ret     c
        jp      fail_parameter
