; A disk's name or master password.

        .include "dos.inc"

; Stores up to eight characters as capitals, padded with spaces.
; In: HL = text, ended by a comma or CR; DE = the field. Alters A, B, HL.
        public  take_label
        push    de
        ld      b, NAME_SIZE
next:   ld      a, (hl)
        cp      ','
        jr      z, pad
        cp      ' '
        jr      c, pad
        inc     hl
        call    upper_case
        jr      store
pad:    ld      a, ' '
store:  ld      (de), a
        inc     de
        djnz    next
        pop     de
        ret

; In: HL = a password, as for take_label. Out: HL = its hash. Alters A, B, DE.
        public  hash_label
        ld      de, password
        call    take_label
        jp      hash_password

        .bss
password:
        .space  PASSWORD_SIZE
