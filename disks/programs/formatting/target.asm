; The disk that FORMAT or BACKUP is to overwrite, and the ways in which they end.

        .include "dos.inc"

FDC_READ_ADDRESS = 0xC0
FDC_SETTLE_TIME = 4                     ; for ROM_DELAY

; What selects each of a doubler's controllers: a command for Percom's, a sector number for Tandy's.
SINGLE_DENSITY  = 0xFE << 8 | 0xA0
DOUBLE_DENSITY  = 0xFF << 8 | 0x80

; Asks the question at HL. Out: C = the drive. Alters A, B, DE, HL.
        public  ask_for_drive
        call    require_answer
        call    parse_drive
        ret     c
        jp      fail_drive

; Gives up unless the disk can be written, and is blank or the user agrees to lose it. Its directory
; is erased first, so that a job which is cut short leaves no files that only seem to be there.
; In: C = drive. Alters A, B, DE, HL, IY.
        public  claim_target
        call    restore_head
        push    af
        call    holds_data
        pop     de
        ld      a, ERROR_WRITE_PROTECTED
        push    af
        bit     FDC_PROTECTED, d
        jr      nz, give_up
        pop     af
        ret     nz
        ld      hl, SYSTEM_BUFFER
        call    read_gat
        push    af
        call    z, note_label
        ld      hl, (absolute)
        ld      a, h
        or      l
        call    z, confirm
        call    restore_head
        pop     af
        ret     nz
        call    DOS_DIRCYL
        jp      format_track

note_label:
        ld      l, GAT_NAME
        ld      de, label_name
        call    copy_printable
        ld      de, label_date
        call    copy_printable
        ld      a, ' '
        ld      (label), a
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
confirm:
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

; Erases the progress line, and asks for the system disk if it was taken out. Alters A, BC, DE.
regain_system:
        push    hl
        ld      hl, erasing
        call    DOS_DSPLY
        ld      a, (system_is_out)
        or      a
        call    nz, prompt_system_disk
        pop     hl
        ret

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

; Gives up if the drive is empty. In: C = drive. Out: Z if there is any sector under the head, of
; either density. Alters A, B, HL.
holds_data:
        call    find_any_sector
        ret     z
        ld      hl, DOUBLE_DENSITY
        call    choose_controller
        call    find_any_sector
        push    af
        ld      hl, SINGLE_DENSITY
        call    choose_controller
        pop     af
        ret

; Without Percom's doubler its command starts a Write Track, which is stopped before it writes.
choose_controller:
        di
        ld      a, l
        ld      (FDC_SECTOR), a
        ld      a, h
        call    give_command
        ld      a, FDC_STOP
        call    give_command
        ei
        ret

find_any_sector:
        call    DOS_SELECT
        ld      a, FDC_READ_ADDRESS
        call    give_command
search: ld      a, (FDC_STATUS)
        bit     FDC_NOT_READY, a
        jr      nz, no_disk
        bit     FDC_BUSY, a
        jr      nz, search
        and     1 << FDC_NOT_FOUND
        ret

no_disk:
        ld      hl, SINGLE_DENSITY
        call    choose_controller
        ld      a, ERROR_NO_DEVICE
        jp      give_up

; Gives command A and waits until the status can be trusted. Alters A.
give_command:
        ld      (FDC_COMMAND), a
        push    bc
        ld      bc, FDC_SETTLE_TIME
        call    ROM_DELAY
        pop     bc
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
