; Telling the characters of a name from what surrounds them.

        .include "dos.inc"

; In: HL = text. Out: A = its first character, as a capital; carry if that is a letter or a digit.
        public  alphanumeric
        ld      a, (hl)
        call    upper_case
        cp      '0'
        ccf
        ret     nc
        cp      '9' + 1
        ret     c
        cp      'A'
        ccf
        ret     nc
        cp      'Z' + 1
        ret
