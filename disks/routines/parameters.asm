; Parameter lists, as users type them.

        .include "dos.inc"

; Parses a list, with or without its brackets, or fails with PARAMETER ERROR.
; In: HL = text, DE = table. Out: HL past the list. Alters A, BC.
        public  parse_parameters
        call    skip_spaces
        cp      '('
        jr      nz, parse
        inc     hl
parse:  call    request_items
        ret     z

        public  fail_parameter
        ld      hl, message
        jp      fail

request_items:
        request REQUEST_PARAM_ITEMS

message:
        text_line "PARAMETER ERROR"
