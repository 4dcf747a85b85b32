; Folding a letter to a capital.

        .include "dos.inc"

; In and out: A.
        public  upper_case
        cp      'a'
        ret     c
        cp      'z' + 1
        ret     nc
        sub     'a' - 'A'
        ret
