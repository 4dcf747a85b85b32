; SYSTEM (SYSGEN): CONFIG/SYS, the load module that brings the present settings back at start-up.

        .include "dos.inc"
        .include "options.inc"

NOTICE_CELL     = SCREEN + 14 * SCREEN_COLUMNS + 19
NOTICE_SIZE     = 19
RECORD_BYTES    = 254
LOAD_CONFIG     = 0                     ; the values of CONFIG_FLAG
SKIP_CONFIG     = OPCODE_RET

; In: NZ to write the file, Z to delete it.
        public  configure_start_up
        push    af
        ld      a, (SYSTEM_FLAGS)
        bit     FLAG_CHAINING, a
        ld      hl, not_in_chain
        jp      nz, fail
        pop     af
        ld      de, fcb
        ld      hl, buffer
        ld      b, 0
        jr      z, delete

; The flag is off while the file is written, so that start-up never loads half of one.
        call    DOS_INIT
        jp      nz, fail_error
        ld      a, SKIP_CONFIG
        call    store_flag
        call    write_module
        ld      de, fcb
        call    DOS_CLOSE
        jp      nz, fail_error
        ld      a, LOAD_CONFIG
        ld      hl, built
        jr      finish

delete: call    DOS_OPEN
        ld      hl, not_found
        jp      nz, fail
        call    DOS_KILL
        jp      nz, fail_error
        ld      a, SKIP_CONFIG
        ld      hl, deleted
finish: push    hl
        call    store_flag
        pop     hl
        jp      DOS_LOGOT

; Stores A in the configuration sector of drive 0. Alters A, BC, DE, HL.
store_flag:
        ld      b, a
        ld      c, 0
        ld      de, CONFIG_SECTOR
        ld      hl, SYSTEM_BUFFER
        call    DOS_RDSEC
        ld      a, b
        ld      (SYSTEM_BUFFER + CONFIG_FLAG), a
        call    z, DOS_WRSEC
        ret     z
        jp      fail_error

write_module:
        xor     a
        ld      (LAST_KEY), a
        ld      hl, opening
        ld      b, opening_end - opening
        call    write_bytes
        call    write_areas
        call    write_high_memory
        ld      hl, INTERRUPT_VECTOR
        ld      b, 3
        call    write_record
        ld      hl, closing
        ld      b, closing_end - closing
        jr      write_bytes

write_areas:
        ld      hl, areas
next_area:
        ld      a, (hl)
        or      a
        ret     z
        ld      b, a
        inc     hl
        ld      e, (hl)
        inc     hl
        ld      d, (hl)
        inc     hl
        push    hl
        ex      de, hl
        call    write_record
        pop     hl
        jr      next_area

write_high_memory:
        call    top_of_memory
        ld      de, (HIGH_MEMORY)
        or      a
        sbc     hl, de
        ret     c
        inc     de
next_block:                             ; DE = address, HL = bytes left
        ld      a, h
        or      l
        ret     z
        ld      bc, -RECORD_BYTES
        ld      a, l
        add     hl, bc
        ld      b, RECORD_BYTES
        jr      c, block_sized
        ld      b, a
        ld      hl, 0
block_sized:
        ex      de, hl
        call    write_record
        ex      de, hl
        jr      next_block

; Writes a record that loads the B bytes at HL back there. Out: HL past them. Alters A, B.
write_record:
        ld      (record_address), hl
        ld      a, b
        add     a, 2
        ld      (record_length), a
        push    bc
        ld      hl, record_header
        ld      b, record_header_end - record_header
        call    write_bytes
        pop     bc
        ld      hl, (record_address)

; Writes the B bytes at HL, or deletes the file and fails. Out: HL past them. Alters A, B.
write_bytes:
        push    de
        ld      de, fcb
write_next:
        ld      a, (hl)
        call    ROM_PUT
        jr      nz, abandon
        inc     hl
        djnz    write_next
        pop     de
        ret
abandon:
        push    af
        call    DOS_KILL
        pop     af
        jp      fail_error

record_header:
        .byte   RECORD_DATA
record_length:
        .byte   0
record_address:
        .word   0
record_header_end:

; An entry of `areas`.
        .macro  area address, size
        .byte   \size
        .word   \address
        .endm

areas:  area    LOW_MEMORY, 4
        area    LAST_INTERRUPT, HANDLERS_END-LAST_INTERRUPT
        area    KEYBOARD_DCB, 3*DCB_SIZE
        area    KEYBOARD_FLAGS, 1
        area    KEYBOARD_HOOK, 3
        area    SYSTEM_FLAGS, 1
        area    LOW_REQUEST_VECTOR, 2
        area    BREAK_TRAP, 3
        area    BOOT_KEYBOARD_DRIVER, DCBS_END-BOOT_KEYBOARD_DRIVER
        area    DRIVE_TABLE, DRIVES*DCT_SIZE
        area    ENTRY_SECTORS, DRIVES+FLOPPY_DRIVES
        area    DOS_WRITE, 3
        area    TASK_TABLE, TASK_SLOTS*2
        .byte   0

opening:
        .byte   RECORD_NAME, 6
        .ascii  "CONFIG"
        .byte   RECORD_DATA, NOTICE_SIZE + 2
        .word   NOTICE_CELL
        .ascii  "*** CONFIGURING ***"
        .byte   RECORD_DATA, 3
        .word   INTERRUPT_VECTOR
        .byte   OPCODE_RET              ; no task may run until all of memory is back
opening_end:

closing:
        .byte   RECORD_DATA, NOTICE_SIZE + 2
        .word   NOTICE_CELL
        .fill   NOTICE_SIZE, 1, ' '
        .byte   RECORD_ENTRY, 2
        .word   0
closing_end:

not_in_chain:   text_line "SYSGEN INVALID DURING PROGRAM CHAINING"
built:          text_line "USER CONFIGURATION BUILT"
deleted:        text_line "USER CONFIGURATION DELETED"
not_found:      text_line "NO USER CONFIGURATION FOUND"

fcb:    padded  "CONFIG/SYS.CC:0\r", FCB_SIZE

        .bss
buffer: .space  SECTOR_SIZE
