; The drive in a filespec.

        .include "dos.inc"

; Adds a drive to a spec that has none.
; In: DE = a spec from DOS_FSPEC, C = the drive. Out: A = the drive that it now names. Alters HL.
        public  default_drive
        ld      h, d
        ld      l, e
search: inc     hl
        ld      a, (hl)
        cp      ':'
        jr      z, named
        cp      '.'
        jr      nc, search
        ld      (hl), ':'
        inc     hl
        ld      a, c
        add     a, '0'
        ld      (hl), a
        inc     hl
        ld      (hl), ETX
        ld      a, c
        ret
named:  inc     hl
        ld      a, (hl)
        sub     '0'
        ret
