; The words of a command line.

        .include "system.inc"

; Copies a run of letters and digits, as capitals. Those beyond the limit are passed over.
; In: HL = text, DE = destination, B = limit. Out: HL at the delimiter, DE advanced, B = room left;
; Z if the run was empty. Alters A.
        public  copy_word
        call    letter_or_digit
        jr      c, store
        xor     a
        ret
store:  inc     hl
        inc     b
        dec     b
        jr      z, full
        ld      (de), a
        inc     de
        dec     b
full:   call    letter_or_digit
        jr      c, store
        or      1
        ret

; As copy_word, but fills the room that is left with spaces.
        public  copy_padded_word
        call    copy_word

; Stores B spaces at DE, which advances.
        public  pad_word
        ld      a, ' '
        inc     b
        jr      padded
pad:    ld      (de), a
        inc     de
padded: djnz    pad
        ret

; Out: A = the character at HL, as a capital; carry if it is a letter or a digit.
        public  letter_or_digit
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
