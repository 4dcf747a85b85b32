; Following a file's extents from one directory entry to the next.

        .include "system.inc"

LINK_LIMIT      = 64                    ; a longer chain can only be a loop

; An entry that starts on another cylinder than the FCB is not that file's: the disk has been
; changed, or the program has overwritten its FCB.
; In: IX = FCB. Out: Z, B = DEC, C = drive and HL = the file's entry; or NZ and an error.
        public  read_first_entry
        call    read_entry_in_slot
        ret     nz
        ld      a, (ix + FCB_EXTENT)
        inc     a                       ; EXTENT_END
        ret     z
        push    hl
        call    to_first_extent
        ld      a, (hl)
        pop     hl
        cp      (ix + FCB_EXTENT)
        ld      a, ERROR_NO_FILE
        ret

; The same for an FCB that may hold no more than a drive and a DEC, as PURGE's does.
        public  read_entry_in_slot
        ld      a, LINK_LIMIT
        ld      (links_left), a
        ld      b, (ix + FCB_DEC)
        ld      c, (ix + FCB_DRIVE)
        call    DOS_DIRRD
        ret     nz
        ld      a, ENTRY_IN_USE
        call    is_of_kind
        ld      a, ERROR_NO_FILE
        ret

; In: B = the DEC that a link names. Out: Z and HL = that entry, or NZ and an error.
        public  read_linked_entry
        ld      hl, links_left
        dec     (hl)
        ld      a, (hl)
        and     0x80
        call    z, DOS_DIRRD
        ld      a, ENTRY_KIND_MASK
        call    z, is_of_kind
        ld      a, ERROR_DIRECTORY_READ
        ret

is_of_kind:
        xor     (hl)
        and     ENTRY_KIND_MASK
        ret

; In: HL = an entry. Out: HL = the place of its first extent. Alters A.
        public  to_first_extent
        ld      a, l
        add     a, DIR_EXTENTS
        ld      l, a
        ret

; In: HL = the place of an extent. Out: carry if it holds one; else Z for a link and NZ for the end.
        public  classify_extent
        ld      a, (hl)
        cp      EXTENT_LINK
        ret     nc
        ld      a, l
        and     DIR_ENTRY_SIZE - 1
        cp      DIR_LINK
        ret     c
        or      a
        ret

        .bss
links_left:
        .space  1
