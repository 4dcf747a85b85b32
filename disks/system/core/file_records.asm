; Records and single bytes of an open file.

        .include "system.inc"

; DOS_READ.
        public  read_record
        call    enter_file
        jp      z, read_sector
        ld      b, a
read_next:
        push    bc
        push    hl
        call    get_byte
        pop     hl
        pop     bc
        ret     nz
        ld      (hl), a
        inc     hl
        djnz    read_next
        xor     a
        ret

; DOS_VER.
        public  write_verified
        ld      a, 1

; In: A = not 0 to read each sector back.
        public  write_record
        ld      (verifying), a
        call    enter_file
        jp      z, write_sector
        ld      b, a
write_next:
        push    bc
        push    hl
        ld      c, (hl)
        call    put_byte
        pop     hl
        pop     bc
        ret     nz
        inc     hl
        djnz    write_next
        ret

; In: IX = FCB. Out: Z and A = the byte, or NZ and an error. Alters BC, DE, HL.
; After a whole sector has been read, the byte comes from that sector.
        public  get_byte
        set     FCB_BYTE_MODE, (ix + FCB_FLAGS)
        call    compare_with_end
        ld      a, ERROR_END_OF_FILE
        ret     nz
        call    holds_place
        call    nz, fill_buffer
        ret     nz
        call    take_place
        ld      a, (hl)
        cp      a
        ret

; In: IX = FCB, C = the byte. Out: Z, or NZ and an error. Alters BC, DE, HL.
        public  put_byte
        push    bc
        call    check_writing
        call    z, prepare_buffer
        pop     bc
        ret     nz
        call    take_place
        ld      (hl), c
        set     FCB_DIRTY, (ix + FCB_FLAGS)
        call    move_end
        ld      a, (ix + FCB_OFFSET)
        jr      nc, end_kept
        ld      (ix + FCB_EOF), a
end_kept:
        or      a
        jp      z, flush
        xor     a
        ret

; Out: HL = the present place in the buffer, and the file moves on. Alters DE.
take_place:
        set     FCB_BYTE_MODE, (ix + FCB_FLAGS)
        call    file_buffer
        ld      e, (ix + FCB_OFFSET)
        ld      d, 0
        add     hl, de
        inc     (ix + FCB_OFFSET)
        ret     nz
        set     FCB_STALE, (ix + FCB_FLAGS)
        ret
