; Finding out what is in a drive.
;
; A standard disk needs no more than a look at its GAT. For any other, SYS11 works out the layout,
; which then holds for as long as the GAT has the same fingerprint.

        .include "system.inc"

TURN_POLLS      = 0x4000                ; two turns of the disk
TWO_SIDES_SOUND = 0xF0                  ; a cylinder of four granules, in the lock-out table

; In: C = drive. Out: Z if it holds a disk that may be searched, whose GAT is then in the buffer if
; it could be read; else NZ and an error.
        public  check_volume
        call    check_drive
        ret     nz
        or      a
        ret

; DOS_CKDRV.
        public  check_drive
        push    hl
        push    de
        push    bc
        push    iy
        call    DOS_GETDCT
        ld      a, c
        and     DRIVES - 1
        ld      c, a
        call    sense_disk
        push    af
        call    z, learn_disk
        pop     hl
        ld      h, a
        push    hl
        pop     af
        pop     iy
        pop     bc
        pop     de
        pop     hl
        ret

; Watches for the index hole to come or go, unless the drive is a hard disk. In an empty drive
; nothing blocks the lamp, so a hole that does not pass at once is no hole.
; Out: Z, with carry if the disk is write-protected; or NZ and an error. Alters DE, HL.
sense_disk:
        call    DOS_SELECT
        ld      a, FDC_STOP             ; which brings FDC_INDEX into the status
        call    give_command
        call    DOS_TSTBSY
        ret     nz
        ld      e, a
        bit     DCT_HARD_DISK, (iy + DCT_FLAGS)
        jr      nz, turning
        and     1 << FDC_INDEX
        ld      h, a                    ; 200H polls take over 8 ms, and the hole passes in 4
        jr      nz, watch
        ld      h, TURN_POLLS >> 8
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

; In: C = drive, IY = its entry. Out: A = 0, or the reason why its files cannot be reached.
learn_disk:
        call    read_description
        jr      nz, work_out
        ld      a, (iy + DCT_DRIVER + 1)
        cp      DOS_DISK_DRIVER >> 8
        jr      nz, learnt              ; another driver looks after its own entry
        call    fingerprint
        xor     (hl)
        ret     z
        ld      a, (hl)
        or      a
        jr      nz, work_out
        ld      a, (SYSTEM_BUFFER + GAT_LOCKOUT + 1)
        cp      TWO_SIDES_SOUND
        jr      z, work_out
        ld      a, d
        and     LAYOUT_TWO_SIDES
        jr      nz, work_out
        or      c
        jr      z, standard
        ld      a, (SYSTEM_BUFFER + GAT_VERSION)
        inc     a
        jp      m, work_out             ; NEWDOS/80's
standard:
        ld      a, e
        cp      GAT_CYLINDERS - STANDARD_CYLINDERS + 1
        sbc     a, a
        and     e
        add     a, STANDARD_CYLINDERS - 1
        ld      (iy + DCT_LAST_CYLINDER), a
learnt: xor     a
        ret

; Drive 0 cannot have SYS11's help, since the system disk is out of it.
work_out:
        ld      a, c
        or      a
        ld      a, ERROR_WRONG_DRIVE
        ret     z
        call    request_layout
        ret     nz
        call    read_description
        call    fingerprint
        ld      (hl), a
        jr      learnt

request_layout:
        request REQUEST_LAYOUT

; Reads the GAT without trying for long, since a disk of another layout has it elsewhere.
; Out: Z if it is there, though perhaps with a bad CRC, which leaves the files readable; and
; DE = the word at GAT_EXTRA_CYLINDERS, or 0 if the disk does not describe itself. Alters HL.
read_description:
        ld      hl, disk_retries
        push    hl
        ld      (hl), BRIEF_RETRIES
        ld      e, GAT_SECTOR
        call    read_into_buffer
        pop     hl
        ld      (hl), DISK_RETRIES
        and     ~ERROR_READ_PARITY & 0xFF
        ret     nz
        ld      d, e
        ld      a, (SYSTEM_BUFFER + GAT_VERSION)
        inc     a
        cp      FIRST_OWN_VERSION + 1
        jr      c, described
        ld      de, (SYSTEM_BUFFER + GAT_EXTRA_CYLINDERS)
described:
        ld      (disk_description), de
        xor     a
        ret

; Hashes what does not change as files are written: the GAT's label, and where its tables end.
; Out: A, which is not 0; HL = the drive's place in FINGERPRINTS. Alters B.
fingerprint:
        call    find_tables_end
        ld      a, l
        ld      l, GAT_VERSION
        ld      b, GAT_AUTO - GAT_VERSION
        call    mix_into_hash
        ld      hl, FINGERPRINTS
        add     hl, bc
        ret
