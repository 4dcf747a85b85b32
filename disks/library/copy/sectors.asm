; Copying a file by whole sectors, as many at a time as memory holds.

        .include "dos.inc"
        .include "copy.inc"

; Copies the source to the destination's present place, and ends the command. Nothing is
; overwritten until the first part has been read and there is known to be room.
        public  copy_sectors
        ld      hl, destination + FCB_FLAGS
        res     FCB_UPDATE_END, (hl)    ; that would need an overlay in the midst of XFER
        call    read_part
        push    bc
        call    reserve_space
        pop     bc
next_part:
        push    bc
        call    write_part
        pop     bc
        inc     c
        dec     c
        jr      nz, set_end
        call    read_part
        jr      next_part

set_end:
        ld      hl, (destination + FCB_NRN)
        ld      (destination + FCB_ERN), hl
        ld      a, (source + FCB_EOF)
        ld      (destination + FCB_EOF), a
        ld      hl, destination
        set     FCB_WRITTEN, (hl)
        jp      finish_copy

; Out: B = the sectors read; C = 0 if there may be more.
read_part:
        call    mount_source
        ld      de, source
        ld      hl, source_buffer
        ld      bc, 0
read:   ld      (source + FCB_BUFFER), hl
        call    DOS_READ
        jr      nz, read_failed
        inc     b
        inc     h
        ld      a, (HIGH_MEMORY + 1)
        scf
        sbc     a, h
        jr      nc, read
        ret
read_failed:
        inc     c
        cp      ERROR_END_OF_FILE
        ret     z
        cp      ERROR_PAST_END
        ret     z
        jp      abandon_copy

; In: B = the sectors to write.
write_part:
        inc     b
        dec     b
        ret     z
        push    bc
        call    mount_destination
        pop     bc
        ld      de, destination
        ld      hl, source_buffer
write:  ld      (destination + FCB_BUFFER), hl
        call    DOS_WRITE
        jp      nz, abandon_copy
        inc     h
        djnz    write
        ret

; Writes what will be the destination's last sector, if that lies beyond its present end.
reserve_space:
        ld      hl, (source + FCB_ERN)
        ld      bc, (destination + FCB_NRN)
        add     hl, bc
        ex      de, hl
        ld      hl, (destination + FCB_ERN)
        sbc     hl, de
        ret     nc
        push    bc
        push    de
        call    mount_destination
        pop     bc
        dec     bc
        ld      de, destination
        call    DOS_POSN
        call    DOS_WRITE
        jp      nz, abandon_copy
        pop     bc
        jp      DOS_POSN
