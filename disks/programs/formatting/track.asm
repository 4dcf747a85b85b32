; Formatting, checking and writing whole tracks.

        .include "dos.inc"
        .include "formatting.inc"

GAP             = 0xFF
SYNC            = 0x00
ID_MARK         = 0xFE
DATA_MARK       = 0xFB
CRC             = 0xF7                  ; the controller writes two bytes for it
SIZE_CODE       = 1                     ; 256 bytes
FILLER          = 0xE5
INDEX_GAP_SIZE  = 16
LAST_GAP_SIZE   = 255                   ; 99 bytes end the turn, if the drive's speed is true
SKEW            = 3                     ; sectors that pass while the head steps to the next track

; In these routines C = drive and D = cylinder.

; Gives up if the drive is disabled. Out: A = the controller's status. Alters B, IY.
        public  restore_head
        call    DOS_TSTBSY
        jp      nz, give_up
        push    bc
        call    DOS_GETDCT
        ld      b, DISK_RESTORE
        call    enter_driver
        pop     bc
        jp      DOS_TSTBSY

enter_driver:
        jp      (iy)

; Gives up if it fails. Alters B, HL.
        public  format_track
        call    DOS_SEEK
        push    de
        push    bc
        call    build_image
        pop     bc
        pop     de
        ld      hl, track_image
        call    DOS_WRTRK
        ret     z
        jp      give_up

; Checks the granule that starts at sector E. That sector comes last: it follows the one before it
; too closely to be caught in the same turn. Out: Z, or NZ and an error. Alters B, E.
        public  verify_granule
        ld      b, GRANULE_SECTORS - 1
verify_next:
        inc     e
        call    verify_sector
        ret     nz
        djnz    verify_next
        ld      a, e
        sub     GRANULE_SECTORS - 1
        ld      e, a
verify_sector:
        call    DOS_VERSEC

; In and out: the result of a read.
        public  allow_directory_mark
        ret     z
        cp      ERROR_SYSTEM_RECORD
        ret

; Writes `directory` and gives up if it fails. Alters B, E, HL, IY.
        public  write_directory
        call    DOS_GETDCT
        ld      (iy + DCT_DIRECTORY), d
        ld      hl, directory
        ld      e, 0
write:  call    DOS_WRSYS
        jp      nz, give_up
        inc     h
        inc     e
        ld      a, e
        cp      TRACK_SECTORS
        jr      nz, write

; Gives up if the track has a flaw. Alters B, E.
        public  require_good_track
        ld      e, 0
        call    verify_granule
        ld      e, GRANULE_SECTORS
        call    z, verify_granule
        ret     z
        jp      give_up

; Sectors lie two apart, so that a file is read in two turns a track.
build_image:
        ld      a, d
        ld      (id_cylinder), a
        ld      l, d
        ld      h, 0
        ld      a, TRACK_SECTORS - SKEW
        call    DOS_MULT
        ld      h, l
        ld      l, a
        ld      a, TRACK_SECTORS
        call    DOS_DIVIDE
        ld      c, a                    ; the place in the order at which this track starts
        ld      de, track_image
        ld      b, INDEX_GAP_SIZE
        ld      a, GAP
        call    fill
        ld      b, TRACK_SECTORS
next_sector:
        push    bc
        call    build_sector
        pop     bc
        inc     c
        djnz    next_sector
        ld      a, GAP
        ld      b, LAST_GAP_SIZE
        jr      fill

; In: C = the place in the order 0, 5, 1, 6 and so on, round and round. DE = the image; it advances.
build_sector:
        ld      a, c
        cp      TRACK_SECTORS
        jr      c, in_order
        sub     TRACK_SECTORS
in_order:
        srl     a
        jr      nc, numbered
        add     a, TRACK_SECTORS / 2
numbered:
        ld      (id_sector), a
        ld      hl, sector_layout
        ld      c, (sector_layout_end - sector_layout) / 2
next_run:
        ld      b, (hl)
        inc     hl
        ld      a, (hl)
        inc     hl
        call    fill
        dec     c
        jr      nz, next_run
        ret

; Stores A at DE, B times.
fill:   ld      (de), a
        inc     de
        djnz    fill
        ret

; Runs of equal bytes: a count, 0 meaning 256, and a value.
sector_layout:
        .byte   6, SYNC, 1, ID_MARK
id_cylinder = . + 1
        .byte   1, 0
        .byte   1, 0                    ; the side
id_sector = . + 1
        .byte   1, 0
        .byte   1, SIZE_CODE, 1, CRC, 11, GAP
        .byte   6, SYNC, 1, DATA_MARK, 0, FILLER, 1, CRC, 12, GAP
sector_layout_end:
