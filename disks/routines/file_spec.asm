; An operand that must name a file.

        .include "dos.inc"

; Parses a filespec, or fails with FILE SPEC REQUIRED.
; In: HL = text, DE = FCB. Out: HL past the operand. Alters A, BC.
        public  require_file_spec
        call    DOS_FSPEC
        jr      nz, fail_file_spec
        ld      a, (de)
        cp      '*'
        ret     nz

        public  fail_file_spec
        ld      hl, message
        jp      fail

message:
        text_line "FILE SPEC REQUIRED"
