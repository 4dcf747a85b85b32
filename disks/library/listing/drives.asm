; Choosing the drives that DIR and FREE report on, and their geometry.

        .include "dos.inc"

EVERY_DRIVE = 0xFF

; Notes the drive that the line names, if it does. In: HL = text. Out: HL past it. Alters A, C.
        public  choose_drive
        call    parse_drive
        ret     nc
        ld      a, c
        ld      (chosen), a
        ret

; Calls the routine at HL for the chosen drive, or else for each that is ready, with C = the drive,
; IY = its table entry. Aborts at the end if any of them came to drive_failed.
        public  for_each_drive
        ld      a, (chosen)
        cp      EVERY_DRIVE
        jr      z, every_drive
        ld      c, a
        call    DOS_CKDRV
        jp      nz, fail_drive
visit:  ld      b, a
        ld      a, c
        ld      (present_drive), a
        ld      a, b
        or      a
        jr      nz, drive_failed
        call    DOS_GETDCT
        jp      (hl)

every_drive:
        ld      c, 0
next_drive:
        push    bc
        push    hl
        ld      (stack), sp
        call    DOS_CKDRV
        call    z, visit
drive_done:
        pop     hl
        pop     bc
        inc     c
        ld      a, c
        cp      DRIVES
        jr      c, next_drive
        ld      a, (failure)
        or      a
        ret     z
        jp      DOS_ABORT

; Notes error A, to be reported by report_late_error.
        public  note_late_error
        ld      (late_error), a
        ret

; Comes to drive_failed if an error has been noted since the last time.
        public  report_late_error
        ld      hl, late_error
        ld      a, (hl)
        ld      (hl), 0
        or      a
        ret     z

; Reports error A. If every drive is being visited, it names this one and goes on to the next.
        public  drive_failed
        ld      (failure), a
        ld      hl, chosen
        bit     7, (hl)
        jp      z, fail_error
        ld      sp, (stack)
        ld      a, (column)
        or      a
        call    nz, new_line
        ld      hl, (to_printer)
        push    hl
        ld      (to_printer), a         ; 0, since the message will go to the screen alone
        call    show_drive_number
        pop     hl
        ld      (to_printer), hl
        xor     a
        ld      (column), a
        ld      a, (failure)
        or      ERROR_BRIEF | ERROR_RETURN
        call    DOS_ERROR
        jr      drive_done

; Shows "DRIVE d - ". Alters A, HL.
        public  show_drive_number
        ld      hl, before_number
        call    show_text
        ld      a, (present_drive)
        call    show_digit
        ld      hl, after_number
        jp      show_text

; In: IY = a drive's entry. Out: A = the sectors in a granule.
granule_sectors:
        ld      a, (iy + DCT_GRANULES)
        and     DCT_SECTORS_MASK
        inc     a
        ret

; In: HL = granules, IY = the drive's entry. Out: HL = sectors. Alters A, DE.
        public  granules_to_sectors
        call    granule_sectors

; Out: HL = HL x A. Alters A, DE.
        public  multiply
        call    DOS_MULT
        ld      h, l
        ld      l, a
        ret

; In: IY = a drive's entry. Out: HL = the sectors in a lump. Alters A, DE.
        public  lump_sectors
        ld      a, (iy + DCT_GRANULES)
        and     ~DCT_SECTORS_MASK & 0xFF
        rlca
        rlca
        rlca
        inc     a
        ld      l, a
        ld      h, 0
        bit     DCT_TWO_SIDES, (iy + DCT_SELECT)
        jr      z, granules_to_sectors
        add     hl, hl
        jr      granules_to_sectors

before_number:  phrase  "DRIVE "
after_number:   phrase  " - "
chosen:         .byte   EVERY_DRIVE
failure:        .byte   0
late_error:     .byte   0

        .bss
stack:  .space  2
        public  present_drive
        .space  1
        public  gat
        .space  SECTOR_SIZE
        public  hit
        .space  SECTOR_SIZE
