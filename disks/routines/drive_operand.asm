; An operand that names a drive.

        .include "dos.inc"

; Parses `:d` or `d`, or fails if the number is too high.
; In: HL = text. Out: carry, C = the drive and HL past it; or no carry and C kept. Alters A.
        public  parse_drive
        call    skip_spaces
        cp      ':'
        jr      nz, bare
        inc     hl
        call    bare
        ret     c
        jr      fail_drive
bare:   ld      a, (hl)
        sub     '0'
        cp      10
        ret     nc
        ld      c, a
        inc     hl
        ld      a, (hl)
        sub     '0'
        cp      10
        jr      c, fail_drive
        ld      a, c
        cp      DRIVES
        ret     c

        public  fail_drive
        ld      a, ERROR_DRIVE_NUMBER
        jp      fail_error
