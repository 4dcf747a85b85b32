; DUMP: a part of memory as a load module.

        .include "dos.inc"

LOWEST_START    = 0x6000
BLOCK_SIZE      = 254
MODULE_NAME_SIZE = 6
SMALLEST_MODULE = 2 + MODULE_NAME_SIZE + 4 + 1 + 4      ; a name, one byte and an entry address

        command DUMP
        ld      de, fcb
        call    require_file_spec
        ld      de, parameters
        call    parse_parameters
        call    check_range
        call    create_file
        call    reserve_space
        ld      hl, name_record
        ld      b, 2 + MODULE_NAME_SIZE
        call    put_bytes
        ld      hl, (first)
next_block:
        call    put_block
        jr      nc, next_block
        ld      hl, entry_record
        ld      b, 4
        call    put_bytes
        ld      a, (next_byte)
        ld      (fcb + FCB_EOF), a
        or      a
        call    nz, write_buffer
        ld      de, fcb
        call    DOS_CLOSE
        ret     z
        jp      abandon

check_range:
        ld      hl, (last)
        ld      de, (first)
        or      a
        sbc     hl, de
        ld      hl, backwards
        jp      c, fail
        ld      a, d
        cp      LOWEST_START >> 8
        ret     nc
        ld      hl, too_low
        jp      fail

create_file:
        ld      hl, fcb
        ld      de, module_name
        ld      b, MODULE_NAME_SIZE
        call    take_field
        ld      de, fcb
        ld      hl, extension
        call    DOS_FEXT
        ld      hl, free_memory
        ld      b, 0
        call    DOS_INIT
        jp      nz, fail_error
        sbc     a, a
        ld      (created), a
        ret

; Writes what will be the last sector, so that all the granules are found in one visit to the
; directory, and a full disk before anything is overwritten.
reserve_space:
        ld      hl, (last)
        ld      de, (first)
        or      a
        sbc     hl, de
        push    hl
        ld      a, BLOCK_SIZE
        call    DOS_DIVIDE
        add     hl, hl
        add     hl, hl                  ; the headers of the blocks after the first
        pop     de
        add     hl, de
        ld      de, SMALLEST_MODULE - 1
        add     hl, de
        ld      c, h
        ld      b, 0
        ld      de, fcb
        call    DOS_POSN
        call    write_buffer
        ld      hl, fcb + FCB_FLAGS
        res     FCB_KEEP_END, (hl)
        jp      DOS_REW

; In: HL = the block's address. Out: HL past it; carry if it was the last.
put_block:
        ld      (block_address), hl
        ex      de, hl
        ld      hl, (last)
        or      a
        sbc     hl, de
        ld      b, l
        inc     b
        ld      de, BLOCK_SIZE
        sbc     hl, de
        push    af
        jr      c, sized
        ld      b, e
sized:  ld      a, b
        add     a, 2
        ld      (block_length), a
        push    bc
        ld      hl, data_record
        ld      b, 4
        call    put_bytes
        pop     bc
        ld      hl, (block_address)
        call    put_bytes
        pop     af
        ret

; Writes B bytes from HL, which advances. Whole sectors go to the DOS, since its byte output is too
; slow to catch the next one in the same turn. Alters A, DE.
put_bytes:
        ld      de, (next_byte)
        ld      a, (hl)
        inc     hl
        ld      (de), a
        inc     e
        ld      (next_byte), de
        call    z, write_buffer
        djnz    put_bytes
        ret

; Out: DE = the FCB. Alters A.
write_buffer:
        ld      de, fcb
        call    DOS_WRITE
        ret     z

; Reports error A. Part of a module is of no use, so a new file is deleted.
abandon:
        push    af
        ld      a, (created)
        or      a
        call    nz, DOS_KILL
        call    DOS_CLOSE
        pop     af
        jp      fail_error

extension:
        .ascii  "CIM"
backwards:
        text_line "END LESS THAN START"
too_low:
        text_line "START LESS THAN X'6000'"

parameters:
        parameter START, first
        parameter S, first
        parameter END, last
        parameter E, last
        parameter TRA, entry_address
        parameter T, entry_address
        .byte   0

first:  .word   LOWEST_START
last:   .word   LOWEST_START
next_byte:
        .word   free_memory

name_record:
        .byte   RECORD_NAME, MODULE_NAME_SIZE
module_name:
        .space  MODULE_NAME_SIZE
data_record:
        .byte   RECORD_DATA
block_length:
        .byte   0
block_address:
        .word   0
entry_record:
        .byte   RECORD_ENTRY, 2
entry_address:
        .word   DOS_EXIT

        .bss
created:
        .space  1
fcb:    .space  FCB_SIZE
