; PURGE: offering each file on a disk for deletion.

        .include "dos.inc"
        .include "protect.inc"

FIRST_FILE_DEC  = 2                     ; after BOOT/SYS and DIR/SYS
NOTICE_COLUMN   = 35
ANSWER_LIMIT    = 3

        command PURGE
        call    take_drive
        call    DOS_CKDRV
        jp      nz, fail_drive
        ld      de, parameters
        call    parse_parameters
        call    require_master_password
        call    require_hash_table
        ld      b, 0
next:   push    bc
        call    is_file
        call    z, offer_file
        pop     bc
        call    next_dec
        jr      nz, next
        ld      a, CR
        jp      ROM_DISPLAY

; Here and below, B = DEC and C = drive. Out: Z if the entry is a file's first, and may be killed.
is_file:
        ld      a, b
        cp      FIRST_FILE_DEC
        ret     c
        ld      hl, hash_table
        ld      l, b
        ld      a, (hl)
        sub     1
        ret     c
        call    DOS_DIRRD
        jp      nz, fail_error
        ld      a, (hl)
        and     1 << DIR_EXTENSION | 1 << DIR_IN_USE
        cp      1 << DIR_IN_USE
        ret

offer_file:
        ld      (fcb + FCB_DRIVE), bc
        call    show_name
        ld      hl, question_mark
        ld      b, ANSWER_LIMIT
        call    ask_briefly
        ret     c
        ld      a, (hl)
        call    upper_case
        cp      'Y'
        ret     nz
        ld      hl, LEVEL_FULL << 8 | 1 << FCB_OPEN
        ld      (fcb), hl
        ld      de, fcb
        call    DOS_KILL
        jp      nz, fail_error
        ld      hl, purged
        jp      DOS_DSPLY

show_name:
        ld      de, name
        call    DOS_FNAME
        jp      nz, fail_error
        ld      hl, name
        ld      bc, FCB_SIZE
        ld      a, ':'
        cpir
        dec     hl
        ld      (hl), ETX
        ld      hl, offer
        call    DOS_DSPLY
        ld      hl, name
        jp      DOS_DSPLY

offer:  phrase  "PURGE FILE: "
question_mark:
        phrase  " ? "
purged: .byte   CURSOR_UP, SPACES + NOTICE_COLUMN
        text_line "*** PURGED ***"

parameters:
        parameter MPW, master_password
        .byte   0

        .bss
name:   .space  FCB_SIZE
fcb:    .space  FCB_SIZE
