; DOS_FEXT.

        .include "system.inc"

; In: DE = FCB, HL = three characters. Out: Z. Alters BC, HL.
        public  add_extension
        push    de
        push    hl
        ex      de, hl
        inc     hl                      ; the first character may be the star of a device
        ld      bc, FCB_SIZE - EXT_SIZE - 2
find_end:
        call    alphanumeric
        jr      nc, at_end
        cpi
        jp      pe, find_end
        ld      a, '/'                  ; no room: this is not a filespec
at_end: cp      '/'
        jr      z, unchanged
        add     hl, bc
        ld      d, h
        ld      e, l
        dec     hl
        .rept   EXT_SIZE
        inc     de
        .endr
        lddr
        inc     hl
        ld      (hl), '/'
        inc     hl
        ex      de, hl
        pop     hl
        push    hl
        ld      c, EXT_SIZE
        ldir
unchanged:
        pop     hl
        pop     de
        xor     a
        ret
