; PROT: a disk's name and master password, and the passwords of all its files.

        .include "dos.inc"
        .include "protect.inc"

TRSDOS_DIRECTORY_HASH = 0x2C            ; what TRSDOS stores for DIR/SYS
DIRECTORY_HASH  = 0xC4                  ; what it should
KIND_MASK       = 1 << DIR_EXTENSION | 1 << DIR_SYSTEM | 1 << DIR_IN_USE | 1 << DIR_INVISIBLE

; Sets the flags for a parameter, which it leaves in DE.
        .macro  test_parameter word
        ld      de, (\word)
        ld      a, d
        or      e
        .endm

        command PROT
        call    take_drive
        ld      de, parameters
        call    parse_parameters
        call    require_action
        call    require_master_password
        test_parameter new_name
        call    nz, change_name
        test_parameter new_password
        call    nz, change_password
        call    is_foreign
        call    c, count_cylinders
        ld      hl, allocation_table
        call    write_gat
        jp      nz, fail_error
        call    is_foreign
        call    c, mend_directory_file
        ld      hl, (allocation_table + GAT_PASSWORD)
        test_parameter lock
        jr      nz, set_file_passwords
        ld      hl, BLANK_PASSWORD
        test_parameter unlock
        ret     z

; In: HL = the hash, C = drive.
set_file_passwords:
        ex      de, hl
        ld      b, 0
next_sector:
        call    DOS_DIRRD
        jp      nz, fail_error
        ld      a, b
        cp      RESERVED_SECTORS
        jr      nc, next_file
        ld      l, 2 * DIR_ENTRY_SIZE
next_file:
        ld      a, (hl)
        and     KIND_MASK
        cp      1 << DIR_IN_USE
        call    z, store_passwords
        ld      a, l
        add     a, DIR_ENTRY_SIZE
        ld      l, a
        jr      nc, next_file
        call    DOS_DIRWR
        jp      nz, fail_error
        ld      a, b
        or      DEC_OFFSET_MASK
        ld      b, a
        call    next_dec
        jr      nz, next_sector
        ret

; In: HL = entry, DE = the hash. Alters A.
store_passwords:
        ld      a, DIR_UPDATE_HASH
        call    store_hash
        push    hl
        ld      hl, allocation_table
        call    keeps_time_stamps
        pop     hl
        ret     nz
        ld      a, DIR_ACCESS_HASH

; The same for the one hash at offset A.
store_hash:
        push    hl
        add     a, l
        ld      l, a
        ld      (hl), e
        inc     l
        ld      (hl), d
        pop     hl
        ret

require_action:
        ld      hl, actions
        ld      b, actions_end - actions
        xor     a
gather: or      (hl)
        inc     hl
        djnz    gather
        ret     nz
        jp      fail_nothing_done

; In: DE = the parameter.
change_name:
        ld      hl, name_question
        call    parameter_or_answer
        ld      de, allocation_table + GAT_NAME
        jp      take_label

; In: DE = the parameter.
change_password:
        ld      hl, password_question
        call    parameter_or_answer
        call    hash_label
        ld      (allocation_table + GAT_PASSWORD), hl
        ret

; Out: carry if TRSDOS made the disk.
is_foreign:
        ld      a, (allocation_table + GAT_VERSION)
        cp      FIRST_OWN_VERSION
        ret

; Works out from the lock-out table what TRSDOS does not record.
count_cylinders:
        ld      hl, sizes
        ld      de, allocation_table
try_size:
        ld      b, (hl)
        inc     hl
        ld      e, (hl)
        inc     hl
        inc     b
        dec     b
        jr      z, counted
        ld      a, (de)
        inc     a
        jr      z, try_size
counted:
        ld      a, b
        ld      (allocation_table + GAT_EXTRA_CYLINDERS), a
        ret

; Lets DIR/SYS be found and read. In: C = drive.
mend_directory_file:
        call    require_hash_table
        ld      a, (hash_table + DIRECTORY_DEC)
        cp      TRSDOS_DIRECTORY_HASH
        ret     nz
        ld      a, DIRECTORY_HASH
        ld      (hash_table + DIRECTORY_DEC), a
        ld      b, DIRECTORY_DEC
        call    write_hit
        call    z, DOS_DIRRD
        jp      nz, fail_error
        ld      de, BLANK_PASSWORD
        ld      a, DIR_ACCESS_HASH
        call    store_hash
        call    DOS_DIRWR
        jp      nz, fail_error
        ld      hl, mended
        jp      DOS_LOGOT

; A disk has this many cylinders if the first that the next smaller size lacks is not locked out.
        .macro  disk_size cylinders, smaller
        .byte   \cylinders - STANDARD_CYLINDERS, GAT_LOCKOUT + \smaller
        .endm
sizes:  disk_size 77, 70
        disk_size 70, 40
        disk_size 40, 35
        disk_size 35, 0

name_question:
        question_text "NEW DISK PACK NAME ?"
password_question:
        question_text "NEW MASTER PASSWORD ?"
mended: text_line "NOTE: FILE DIR/SYS IS NOW READ ENABLED"

parameters:
        parameter MPW, master_password
        parameter NAME, new_name
        parameter PW, new_password
        parameter LOCK, lock
        parameter UNLOCK, unlock
        .byte   0

actions:
new_name:
        .word   0
new_password:
        .word   0
lock:   .word   0
unlock: .word   0
actions_end:
