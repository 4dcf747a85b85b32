; What each kind of patch does with `count` and `bytes`. These routines alter all registers.

        .include "dos.inc"

RECORD_HEAD     = 4                     ; type, length and address

; F: the file must hold the bytes at `place`, before any patch is applied.
        public  find_bytes
        ld      a, (applying)
        or      a
        ret     nz
        call    go_to_place
compare:
        call    get_within
        cp      (hl)
        inc     hl
        jr      nz, differs
        djnz    compare
        ret
differs:
        ld      hl, differs_text
        jp      fail_at_patch

; D: writes the bytes at `place`, which must lie within the file.
        public  change_bytes
        call    go_to_place
        ld      a, (applying)
        or      a
        jr      nz, put_bytes
check:  call    get_within
        djnz    check
        ret

; X: adds a record that loads the bytes at `address`, after all the others.
        public  add_record
        call    find_entry_record
        ld      a, (applying)
        or      a
        ret     z
        ld      hl, (place + 1)
        push    hl
        ld      a, (place)
        push    af
        ld      a, (count)
        add     a, 2
        ld      (head + 1), a
        call    advance
        ld      a, 2
        call    advance
        call    go_to_place             ; the end first: on a full disk, the old one is still there
        ld      hl, entry_record
        call    put_head
        pop     af
        ld      (place), a
        pop     hl
        ld      (place + 1), hl
        ld      hl, (address)
        ld      (head + 2), hl
        call    go_to_place
        push    hl
        push    bc
        ld      hl, head
        call    put_head
        pop     bc
        pop     hl
        jr      put_bytes

put_head:
        ld      b, RECORD_HEAD

; Writes the B bytes at HL. In: DE = the FCB.
put_bytes:
        ld      a, (hl)
        call    ROM_PUT
        jp      nz, fail_error
        inc     hl
        djnz    put_bytes
        ret

; Leaves `place` at the record that ends the load module, and its address in entry_record.
find_entry_record:
        ld      hl, 0
        ld      (place), hl
        ld      (place + 1), hl
        call    go_to_place
next_record:
        call    get_of_module
        cp      RECORD_ENTRY
        jr      z, found
        cp      RECORD_MEMBER           ; a library has no one end
        jr      z, not_a_module
        cp      RECORD_LIMIT
        jr      nc, not_a_module
        ld      c, a
        call    get_of_module
        ld      b, a
        ld      a, 2
        call    advance
        dec     c                       ; RECORD_DATA, whose length is at least that of an address
        jr      nz, skip
        call    pass_byte
        call    pass_byte
        dec     b
        dec     b
skip:   call    pass_byte
        djnz    skip
        jr      next_record
found:  call    get_of_module
        call    get_of_module
        ld      (entry_record + 2), a
        call    get_of_module
        ld      (entry_record + 3), a
        ret

pass_byte:
        call    get_of_module
        ld      a, 1

; Moves `place` on by A. Alters A, HL.
advance:
        ld      hl, place
        add     a, (hl)
        ld      (hl), a
        ret     nc
        ld      hl, (place + 1)
        inc     hl
        ld      (place + 1), hl
        ret

; Out: DE = the FCB, at `place`; HL = the bytes, B = their count.
go_to_place:
        ld      de, target
        ld      bc, (place + 1)
        call    DOS_POSN
        jr      z, positioned
        cp      ERROR_PAST_END
        call    nz, unless_end
positioned:
        ld      a, (place)
        ld      (target + FCB_OFFSET), a
        ld      hl, bytes
        ld      a, (count)
        ld      b, a
        ret

; These two read a byte into A, and fail at the end of the file. In: DE = the FCB.
get_within:
        call    ROM_GET
        ret     z
        call    unless_end
        ld      hl, beyond_text
        jp      fail_at_patch

get_of_module:
        call    ROM_GET
        ret     z
        call    unless_end
not_a_module:
        ld      a, ERROR_LOAD_FORMAT

; Fails with the error A, unless that is the end of the file.
unless_end:
        cp      ERROR_END_OF_FILE
        ret     z
        jp      fail_error

head:   .byte   RECORD_DATA, 0, 0, 0
entry_record:
        .byte   RECORD_ENTRY, 2, 0, 0
differs_text:
        text_line "THE FILE HAS OTHER BYTES THERE"
beyond_text:
        text_line "THAT IS BEYOND THE END OF THE FILE"
