; What PROT and PURGE share: the drive, its master password and its hash table.

        .include "dos.inc"
        .include "protect.inc"

UNIVERSAL_PASSWORD = 0xC294             ; a hash that every disk accepts

; Fails in a chain. In: HL = text. Out: C = the drive, 0 unless one is named; HL past it.
        public  take_drive
        call    refuse_in_chain
        ld      c, 0
        call    parse_drive
        ld      a, c
        ld      (drive), a
        ret

; Reads the GAT, and fails unless the user knows its password. Out: C = the drive.
        public  require_master_password
        ld      hl, question
        ld      de, (master_password)
        call    parameter_or_answer
        call    hash_label
        ex      de, hl
        ld      a, (drive)
        ld      c, a
        ld      hl, allocation_table
        call    check_disk
        call    z, read_gat
        jp      nz, fail_error
        ld      hl, (allocation_table + GAT_PASSWORD)
        or      a
        sbc     hl, de
        ret     z
        ld      hl, -UNIVERSAL_PASSWORD
        add     hl, de
        ld      a, h
        or      l
        ret     z
        ld      hl, invalid
        jp      fail

; In: C = drive. Alters A, HL.
        public  require_hash_table
        ld      hl, hash_table
        call    read_hit
        ret     z
        jp      fail_error

question:
        question_text "MASTER PASSWORD ?"
invalid:
        text_line "INVALID MASTER PASSWORD"

        public  master_password
        .word   0

        .bss
drive:  .space  1
