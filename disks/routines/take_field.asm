; Names and passwords, in the padded form that a disk stores.

        .include "dos.inc"

; Takes letters and digits as capitals. Those that do not fit are dropped.
; In: HL = text, DE = field, B = its width. Out: HL past them, DE past the field. Alters A, B.
        public  take_field
        call    alphanumeric
        inc     hl
        jr      c, store
        dec     hl
        ld      a, ' '
store:  ld      (de), a
        inc     de
        djnz    take_field
drop:   call    alphanumeric
        ret     nc
        inc     hl
        jr      drop
