; Finding out what is in a drive.

        .include "system.inc"

TURN_POLLS      = 0x4000                ; two turns of the disk
HOLE_POLLS      = 0x0200                ; 15 ms; the index hole passes in 4

; DOS_CKDRV.
        public  check_drive
        push    hl
        push    de
        call    sense_disk
        push    af
        call    z, learn_disk
        pop     af
        pop     de
        pop     hl
        ret

; In: C = drive. Out: Z if it holds a disk that may be searched, whose GAT is then in the buffer if
; it could be read; else NZ and an error. Alters DE, HL.
        public  check_volume
        call    sense_disk
        ret     nz

learn_disk:
        ld      hl, SYSTEM_BUFFER
        ld      e, l
        call    DOS_DIRCYL
        call    DOS_RDSSEC
        ld      de, 0
        jr      z, describe
        cp      ERROR_READ_PARITY       ; the files can still be read
        ld      a, ERROR_GAT_READ
        ret
describe:
        ld      a, (SYSTEM_BUFFER + GAT_VERSION)
        inc     a
        cp      FIRST_OWN_VERSION + 1
        jr      c, described
        ld      de, (SYSTEM_BUFFER + GAT_EXTRA_CYLINDERS)
described:
        ld      a, DCT_LAST_CYLINDER
        call    drive_field
        ld      (hl), STANDARD_CYLINDERS - 1
        ld      a, e
        cp      GAT_CYLINDERS - STANDARD_CYLINDERS + 1
        jr      nc, sized
        add     a, (hl)
        ld      (hl), a
sized:  ld      a, d
        and     LAYOUT_TIME_STAMPS
        ld      (has_time_stamps), a
        ld      a, d
        and     LAYOUT_TWO_SIDES
        ld      a, ERROR_NO_DEVICE
        ret

; Watches for the index hole to come or go, unless the drive is a hard disk. In an empty drive
; nothing blocks the lamp, so a hole that does not pass at once is no hole.
; Out: Z, with carry if the disk is write-protected; or NZ and an error. Alters DE, HL.
sense_disk:
        ld      a, DCT_CYLINDER
        call    DOS_DCTBYT
        ld      d, a
        call    DOS_SEEK
        call    z, DOS_TSTBSY
        ret     nz
        ld      e, a
        ld      a, DCT_FLAGS
        call    DOS_DCTBYT
        and     1 << DCT_HARD_DISK
        jr      nz, turning
        ld      hl, TURN_POLLS
        bit     FDC_INDEX, e
        jr      z, watch
        ld      h, HOLE_POLLS >> 8
watch:  ld      a, (FDC_STATUS)
        xor     e
        and     1 << FDC_INDEX
        jr      nz, turning
        dec     hl
        or      h
        jr      nz, watch
        or      ERROR_NO_DEVICE
        ret
turning:
        xor     a
        ld      a, e
        rlca
        rlca                            ; FDC_PROTECTED
        ret

        .bss
        public  has_time_stamps
        .space  1
