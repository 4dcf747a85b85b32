; The disk that FORMAT or BACKUP is to overwrite, and the ways in which they end.

        .include "dos.inc"
        .include "formatting.inc"

; Asks the question at HL. Out: C = the drive. Alters A, B, DE, HL.
        public  ask_for_drive
        call    require_answer
        call    parse_drive
        ret     c
        jp      fail_drive

; Gives up unless drive C is a floppy drive. Out: IY = its entry. Alters A, HL.
        public  require_floppy
        call    DOS_GETDCT
        ld      a, (iy + DCT_DRIVER + 1)
        cp      DOS_DISK_DRIVER >> 8
        ld      hl, not_a_floppy
        jp      nz, give_up_saying
        call    DOS_TSTBSY
        ret     z
        jp      give_up

; Gives up unless the machine can make a disk of `density` and `sides` in drive C.
; Out: IY = its entry. Alters A, DE, HL.
        public  require_hardware
        call    require_floppy
        ld      a, (sides)
        dec     a
        jr      z, check_density
        ld      a, (iy + DCT_SELECT)
        and     (1 << DCT_SECOND_SIDE) - 1
        ld      hl, one_side_only
        jp      z, give_up_saying
check_density:
        ld      a, (density)
        or      a
        ret     z
        call    find_doubler
        ret     nz
        ld      hl, no_doubler
        jp      give_up_saying

; Gives up unless the disk can be written, and is blank or the user agrees to lose it. Its directory
; is erased first, so that a job which is cut short leaves no files that only seem to be there.
; In: C = drive. Out: IY = its entry, made standard. Alters A, B, DE, HL, IX.
        public  claim_target
        call    restore_head
        bit     FDC_PROTECTED, a
        ld      a, ERROR_WRITE_PROTECTED
        jp      nz, give_up
        call    set_standard_layout
        call    find_density
        res     DCT_DOUBLE_DENSITY, (iy + DCT_FLAGS)
        ret     nz
        call    find_label
        push    af
        ld      d, (iy + DCT_CYLINDER)
        ld      e, (iy + DCT_SELECT)
        push    de
        call    confirm_unless_absolute
        call    set_standard_layout
        pop     de
        pop     af
        ret     nz
        ld      a, e
        and     (2 << DCT_SECOND_SIDE) - 1
        ld      (iy + DCT_SELECT), a
        jp      format_track

; Without the system disk only a standard directory can be found.
; Out: Z if there is one, and then the head and the drive's entry are at its first track.
        public  find_label
        ld      a, (system_is_out)
        or      a
        call    z, check_disk
        jr      z, read_label
        ld      a, (system_is_out)
        dec     a
        ret     nz
read_label:
        ld      hl, SYSTEM_BUFFER
        call    read_gat
        ret     nz
        ld      l, GAT_NAME
        ld      de, label_name
        call    copy_printable
        ld      de, label_date
        call    copy_printable
        ld      a, ' '
        ld      (label), a
        xor     a
        ret

; Copies a name or a date from HL, which advances, to DE.
copy_printable:
        ld      b, NAME_SIZE
next:   ld      a, (hl)
        inc     hl
        cp      ' '
        jp      m, unprintable
        ld      (de), a
unprintable:
        inc     de
        djnz    next
        ret

; Only Y and YES will do, since in a chain the answer may be a line that was meant as a command.
        public  confirm_unless_absolute
        ld      hl, (absolute)
        ld      a, h
        or      l
        ret     nz
        ld      hl, contains_data
        call    DOS_DSPLY
        ld      hl, are_you_sure
        call    ask
        jr      c, cancel
        ld      de, answer
        call    take_label
        ld      hl, (answer)
        ld      a, l
        cp      'Y'
        jr      nz, cancel
        ld      a, h
        cp      ' '
        ret     z
        ld      hl, yes
        ld      b, yes_end - yes
        call    compare_bytes
        ret     z

        public  cancel
        ld      hl, cancelled

; Ends with the message at HL.
        public  give_up_saying
        call    regain_system
        jp      fail

; Ends with error A.
        public  give_up
        push    af
        call    regain_system
        pop     af
        jp      fail_error

; Ends successfully with the message at HL.
        public  succeed
        call    regain_system
        call    DOS_LOGOT
        jp      DOS_EXIT

; Leaves the floppy drives' entries standard, erases the progress line, and asks for the system
; disk if it was taken out. Alters A, BC, DE, IY.
regain_system:
        push    hl
        ld      c, FLOPPY_DRIVES - 1
next_drive:
        call    DOS_GETDCT
        ld      a, (iy + DCT_DRIVER + 1)
        cp      DOS_DISK_DRIVER >> 8
        call    z, forget_track
        dec     c
        jp      p, next_drive
        ld      hl, erasing
        call    DOS_DSPLY
        ld      a, (system_is_out)
        or      a
        call    nz, prompt_system_disk
        pop     hl
        ret

; An entry that still has its fingerprint has not been touched.
forget_track:
        call    drive_fingerprint
        inc     (hl)
        dec     (hl)
        ret     nz
        jp      set_standard_layout

; Comes before a prompt for another disk in drive 0, where a chain may have its file. Alters A.
        public  release_system
        call    refuse_in_chain
        ld      a, 1
        ld      (system_is_out), a
        request REQUEST_LOAD_OPEN

; Cancels unless the user puts in the disk to be overwritten. Alters A, B, DE, HL.
        public  insert_destination
        call    prompt_destination_disk
        ret     z
        jr      cancel

; Shows the text at HL and cylinder D over the last such line, or cancels on BREAK. Alters A, B, HL.
        public  show_progress
        call    check_break
        jr      nz, cancel
        push    de
        push    bc
        push    hl
        ld      l, d
        ld      h, 0
        ld      de, cylinder_digits
        ld      bc, 2 << 8 | '0'
        call    format_decimal
        pop     hl
        call    DOS_DSPLY
        ld      hl, cylinder_text
        call    DOS_DSPLY
        pop     bc
        pop     de
        ret

contains_data:
        .byte   ERASE_LINE
        .ascii  "DISK CONTAINS DATA"
label:  .byte   CR                      ; until there is a label to show
        .ascii  "-- NAME="
label_name:
        .ascii  "???????? DATE="
label_date:
        text_line "????????"
are_you_sure:
        phrase  "ARE YOU SURE YOU WANT TO ERASE IT ? "
yes:    .ascii  "YES "
yes_end:
not_a_floppy:
        text_line "NOT A FLOPPY DRIVE"
one_side_only:
        text_line "DRIVE 3 HAS ONLY ONE SIDE"
no_doubler:
        text_line "DOUBLE DENSITY NEEDS A DOUBLER"
cancelled:
        text_line "CANCELLED"
cylinder_text:
        .ascii  " CYLINDER "
cylinder_digits:
        .ascii  "00"
        .byte   ERASE_LINE, LINE_START, ETX
erasing:
        .byte   ERASE_LINE, ETX

system_is_out:
        .byte   0
        public  absolute                ; the parameter ABS: do not ask before erasing
        .word   0

        .bss
answer: .space  NAME_SIZE
