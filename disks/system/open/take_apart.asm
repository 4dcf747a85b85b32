; Taking a filespec apart.

        .include "system.inc"

; In: DE = the filespec. Out: Z, with file_name, password, named_drive and named_flags set; or NZ and
; an error. Alters BC, DE, HL.
        public  take_apart
        ex      de, hl
        call    alphanumeric
        jr      nc, bad_name
        cp      'A'
        jr      c, bad_name
        ld      de, file_name
        ld      b, NAME_SIZE
        call    take_field
        ld      bc, EXT_SIZE << 8 | '/'
        call    marked_field
        push    de
        ld      bc, PASSWORD_SIZE << 8 | '.'
        call    marked_field
        pop     de
        push    hl
        call    password_hash
        ld      (password), hl
        ld      (password + 2), hl
        pop     hl
        ld      bc, 1 << FCB_STALE << 8 | DRIVES
        ld      a, (hl)
        cp      ':'
        jr      nz, drive_known
        inc     hl
        ld      a, (hl)
        inc     hl
        sub     '0'
        cp      c
        ld      c, a
        ld      a, ERROR_DRIVE_NUMBER
        jr      nc, refuse
drive_known:
        ld      a, (hl)
        cp      '!'
        jr      nz, flags_known
        set     FCB_UPDATE_END, b
flags_known:
        ld      (named_drive), bc       ; and named_flags
        xor     a
        ret

bad_name:
        ld      a, ERROR_FILE_NAME
refuse: or      a
        ret

; Copies the field of B characters that follows the mark C. Without the mark it is blank.
marked_field:
        ld      a, (hl)
        cp      c
        jr      nz, take
        inc     hl
take:   jp      take_field
