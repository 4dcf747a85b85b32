; SYS2: opening and creating files.

        .include "system.inc"

        overlay
        cp      REQUEST_CKDRV
        jp      z, check_drive
        cp      REQUEST_HASH_NAME
        jp      z, name_hash
        cp      REQUEST_HASH_PASSWORD
        jp      z, password_hash
        cp      REQUEST_OPEN_PROGRAM
        jr      z, open_program
        cp      REQUEST_LOAD_OPEN
        ret     z

; DOS_INIT if A is REQUEST_INIT, else DOS_OPEN.
        push    ix
        push    hl
        push    de
        push    bc
        ld      (LAST_FCB), de
        ld      (callers_buffer), hl
        ld      c, a
        ld      (purpose), bc           ; and record_length
        push    de
        pop     ix
        call    open_named
        pop     bc
        jp      leave_file

; In: DE = FCB. Out: Z, and IX and C ready for load_module; or NZ and an error. Alters B, HL.
open_program:
        ld      hl, SYSTEM_FLAGS
        ld      c, (hl)
        res     FLAG_RUNNING, (hl)
        push    hl
        ld      hl, SYSTEM_BUFFER
        ld      b, l
        call    DOS_OPEN
        pop     hl
        jr      nz, no_program
        push    de
        pop     ix
        ld      a, (de)
        rlca
        ld      a, ERROR_NOT_OPEN
        jr      nc, refuse              ; a device
        bit     FLAG_RUNNING, c
        ld      c, b
        ret     z
        ld      a, (ix + FCB_FLAGS)
        and     LEVEL_MASK
        cp      LEVEL_EXECUTE
        jr      nz, succeed
        dec     (ix + FCB_FLAGS)        ; LEVEL_READ
        set     FLAG_EXECUTE_ONLY, (hl)
succeed:
        xor     a
        ret
no_program:
        cp      ERROR_NO_FILE
        jr      nz, refuse
        ld      a, ERROR_NO_PROGRAM
refuse: or      a
        ret

open_device:
        request REQUEST_OPEN_DEVICE

; A search of all drives passes over any that has no readable directory.
; In: IX and DE = FCB. Out: as DOS_INIT.
open_named:
        ld      a, (de)
        cp      '*'
        jr      z, open_device
        call    take_apart
        ret     nz
        call    first_drive
search: call    look_on_drive
        jp      z, admit
        cp      ERROR_DIRECTORY_READ
        jr      z, refuse
        call    next_drive
        jr      c, search
        ld      hl, (purpose)
        ld      b, a
        xor     l
        xor     REQUEST_INIT ^ ERROR_NO_FILE
        ld      a, b
        ret     nz

; If no drive will take the file, the first one's reason is given.
        call    first_drive
        call    create_on_drive
        push    af
try_next:
        jr      z, created
        call    next_drive
        jr      nc, not_created
        call    create_on_drive
        jr      try_next
not_created:
        pop     af
        jr      refuse
created:
        pop     af
        xor     a
        call    fill_fcb
        scf
        ret

; Out: C = the drive that was named, or 0.
first_drive:
        ld      a, (named_drive)
        and     DRIVES - 1
        ld      c, a
        ret

; Unless a drive was named, moves C on, with A = ERROR_NO_FILE. Out: carry if there is one to try.
next_drive:
        ld      hl, named_drive
        or      a
        bit     3, (hl)                 ; DRIVES means any
        ret     z
        inc     c
        ld      a, c
        cp      DRIVES
        ld      a, ERROR_NO_FILE
        ret

; In: C = drive. Out: Z, B = DEC and HL = the entry; or NZ and an error.
look_on_drive:
        call    check_volume
        ret     nz
        call    hash_file_name
        call    find_first_slot
examine:
        ret     nz
        ld      a, (hl)
        and     ENTRY_KIND_MASK
        cp      ENTRY_IN_USE
        jr      nz, pass
        push    hl
        push    de
        push    bc
        ld      de, DIR_NAME
        add     hl, de
        ld      de, file_name
        ld      b, NAME_SIZE + EXT_SIZE
compare:
        ld      a, (de)
        cp      (hl)
        jr      nz, compared
        inc     de
        inc     hl
        djnz    compare
compared:
        pop     bc
        pop     de
        pop     hl
        ret     z
pass:   call    find_next_slot
        jr      examine

; Out: E = the hash of the name sought. Alters A, B, HL.
hash_file_name:
        ld      hl, file_name
        call    name_hash
        ld      e, a
        ret

; In: C = drive. Out: as look_on_drive, with the entry in the buffer.
create_on_drive:
        call    check_volume
        ret     nz
        ld      a, (named_drive)
        cp      DRIVES
        jr      c, has_room
        ld      a, DCT_LAST_CYLINDER
        call    drive_field
        ld      l, (hl)
        ld      h, SYSTEM_BUFFER >> 8
        inc     l
        call    find_free_below
        ld      a, (hl)
        add     a, 1
        sbc     a, a
        and     ERROR_DISK_FULL
        ret     nz
has_room:
        call    find_free_entry
        ret     nz
        push    bc
        ld      (hl), ENTRY_IN_USE
        set     2, l                    ; DIR_LRL; it, the name and the hashes lie here as there
        ex      de, hl
        ld      hl, record_length
        ld      bc, DIR_ERN - DIR_LRL
        ldir
        pop     bc
        call    DOS_DIRWR
        ret     nz
        push    bc
        call    hash_file_name
        pop     bc
        call    store_hash
        jp      z, DOS_DIRRD
        ret

; Checks the password and opens the file. In: B, C, HL as from look_on_drive.
admit:  push    hl
        set     4, l                    ; DIR_UPDATE_HASH
        ld      de, (password)
        call    is_the_password
        jr      nz, access_password
        pop     hl
        jr      fill_fcb                ; with A = LEVEL_FULL
access_password:
        ld      a, (disk_description + 1)
        and     LAYOUT_TIME_STAMPS
        jr      z, test_access
        ld      hl, blank_password
test_access:
        call    is_the_password
        pop     hl
        ld      a, ERROR_ACCESS_DENIED
        ret     nz
        ld      a, (hl)
        and     LEVEL_MASK

; In: A = access level; B, C, HL as from look_on_drive. Out: Z, no carry.
fill_fcb:
        push    hl
        ld      hl, named_flags
        or      (hl)
        ld      de, (record_length)
        inc     e
        dec     e
        jr      z, mode_known
        or      1 << FCB_BYTE_MODE
mode_known:
        ld      (fcb_flags), a
        ld      hl, (callers_buffer)
        ld      (fcb_buffer), hl
        ld      (fcb_drive), bc
        pop     hl
        ld      a, l
        add     a, DIR_EOF
        ld      l, a
        ld      d, e
        ld      e, (hl)
        ld      (fcb_eof), de
        add     a, DIR_ERN - DIR_EOF
        ld      l, a
        push    hl
        push    ix
        pop     de
        ld      hl, fcb_image
        ld      bc, FCB_ERN
        ldir
        pop     hl
        ld      c, 4                    ; the size and the first extent
        ldir

; The entry's other extents go in the cache. What its link leads to is left to SYS8.
        ld      b, FCB_CACHE_ENTRIES    ; and C counts the granules so far
cache:  dec     hl
        ld      a, (hl)
        and     EXTENT_COUNT_MASK
        scf
        adc     a, c
        ld      c, a
        ld      (de), a
        inc     de
        xor     a
        ld      (de), a
        inc     de
        dec     hl
        ld      a, (hl)
        inc     hl
        inc     hl
        inc     a
        jr      z, no_extent            ; the one before was EXTENT_END
        ld      a, b
        dec     a
        jr      nz, copy_extent
no_extent:
        ld      (hl), EXTENT_END
copy_extent:
        push    bc
        ldi
        ldi
        pop     bc
        djnz    cache
        xor     a
        ret

; Out: Z and A = 0 if the hash at HL is DE; HL past it.
is_the_password:
        ld      a, (hl)
        inc     hl
        cp      e
        ld      a, (hl)
        inc     hl
        ret     nz
        xor     d
        ret

blank_password:
        .word   BLANK_PASSWORD

fcb_image:
        .byte   1 << FCB_OPEN
fcb_flags:
        .byte   0, 0
fcb_buffer:
        .word   0
        .byte   0
fcb_drive:
        .word   0
fcb_eof:
        .word   0, 0

; These lie beyond the end of SYS11, and so outlive a call to it.
        .bss
        public  callers_buffer
        .space  2
purpose:
        .space  1
record_length:
        .space  1
        public  file_name
        .space  NAME_SIZE + EXT_SIZE
        public  password                ; its hash, twice; before that, this and what follows hold
        .space  4                       ; its text
        public  named_drive             ; or DRIVES
        .space  1
named_flags:                            ; those of FCB_FLAGS that the filespec gives
        .space  1
        public  disk_description        ; as from read_description
        .space  2
