; Telling the density of a track, which the disk driver has no function for.

        .include "dos.inc"

ID_POLLS        = 0x1C00                ; a turn of the disk, and a quarter more

; Looks for any sector of the track under the head, in either density.
; In: IY = the drive's entry. Out: Z if there is one, and DCT_DOUBLE_DENSITY says which.
; Alters A, HL.
        public  find_density
        res     DCT_DOUBLE_DENSITY, (iy + DCT_FLAGS)
        call    find_any_sector
        ret     z
        push    de
        call    find_doubler
        ld      (hl), d
        push    hl
        call    find_any_sector
        pop     hl
        ld      (hl), e
        pop     de
        ret     nz
        set     DCT_DOUBLE_DENSITY, (iy + DCT_FLAGS)
        ret

; Out: Z if the present controller finds an ID within a turn. Alters A, HL.
find_any_sector:
        ld      a, (iy + DCT_SELECT)
        ld      (DRIVE_SELECT), a
        ld      a, FDC_READ_ADDRESS
        call    command_controller
        ld      hl, ID_POLLS
search: ld      a, (FDC_STATUS)
        bit     FDC_BUSY, a
        jr      z, ended
        dec     hl
        inc     h
        dec     h
        jr      nz, search
ended:  and     1 << FDC_NOT_READY | 1 << FDC_NOT_FOUND | 1 << FDC_BUSY
        push    af
        call    stop_controller
        pop     af
        ret
