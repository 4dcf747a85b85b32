; Giving a file its space in advance.

        .include "dos.inc"

FILLER = 0xE5

; Opens or creates a file, gives it at least BC sectors and marks it as keeping them. What it holds
; is unchanged, and so is its length unless the caller closes it. Fails on any error.
; In: DE = an FCB with the filespec, HL = buffer. Alters A, BC, HL, IX.
        public  preallocate
        push    bc
        ld      b, 0
        call    DOS_INIT
        jr      nz, failed
        ld      b, LEVEL_WRITE
        call    require_access
        pop     bc
        push    de
        pop     ix
        call    extend
        push    af
        ld      b, (ix + FCB_DEC)
        ld      c, (ix + FCB_DRIVE)
        call    DOS_DIRRD
        jr      nz, failed
        inc     hl
        set     DIR_PREALLOCATED, (hl)
        call    DOS_DIRWR
        jr      nz, failed
        pop     af
        ret     z
failed: jp      fail_error

; Writes sector BC - 1, unless the file already has data there. In: HL = its buffer. Out: Z, or NZ.
extend: ld      a, (ix + FCB_ERN)
        sub     c
        ld      a, (ix + FCB_ERN + 1)
        sbc     a, b
        sbc     a, a
        ret     z
        dec     bc
        call    DOS_POSN
        res     FCB_UPDATE_END, (ix + FCB_FLAGS)
        ld      b, 0
fill:   ld      (hl), FILLER
        inc     hl
        djnz    fill
        jp      DOS_WRITE
