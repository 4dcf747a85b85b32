; The names of files and devices.

        .include "system.inc"

; DOS_FNAME.
        public  name_file
        push    hl
        push    de
        push    bc
        call    DOS_DIRRD
        jr      nz, done
        ld      a, l
        add     a, DIR_NAME
        ld      l, a
        ld      b, NAME_SIZE
        call    copy_unpadded
        ld      a, (hl)
        cp      ' '
        jr      z, drive
        ld      a, '/'
        call    append
        ld      b, EXT_SIZE
        call    copy_unpadded
drive:  ld      a, ':'
        call    append
        ld      a, c
        and     DRIVES - 1
        add     a, '0'
        call    append
finish: ld      a, ETX
        ld      (de), a
        xor     a
done:   pop     bc
        pop     de
        pop     hl
        ret

; Closes an FCB that is a route to a device. In: DE = FCB. Out: Z.
        public  name_device
        push    hl
        push    de
        push    bc
        ld      h, d
        ld      l, e
        inc     hl
        call    word_at_hl
        ld      bc, DCB_NAME
        add     hl, bc
        ld      a, '*'
        call    append
        ld      b, DCB_SIZE - DCB_NAME
        call    copy_unpadded
        jr      finish

; Copies B characters from HL to DE, leaving out the spaces.
copy_unpadded:
        ld      a, (hl)
        inc     hl
        cp      ' '
        call    nz, append
        djnz    copy_unpadded
        ret

append: ld      (de), a
        inc     de
        ret
