; An operand that must name a device.

        .include "dos.inc"

; Parses a devspec, or fails with DEVICE SPEC REQUIRED.
; In: HL = text, DE = FCB. Out: HL past the operand. Alters A, BC.
        public  require_device_spec
        call    DOS_FSPEC
        jr      nz, fail_device_spec
        ld      a, (de)
        cp      '*'
        ret     z

        public  fail_device_spec
        ld      hl, message
        jp      fail

message:
        text_line "DEVICE SPEC REQUIRED"
