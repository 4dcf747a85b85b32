; SPOOL: checking the command, and putting the spooler in high memory.

        .include "dos.inc"
        .include "spooler.inc"

MOST_MEMORY = 32                        ; in K
MOST_DISK   = 4095

        command SPOOL
        call    require_command_level
        ld      de, default_name
        call    require_device_spec
        push    hl
        call    choose_device
        pop     hl
        call    parse_file_spec
        ld      de, parameters
        call    parse_parameters
        call    check_ranges
        call    memory_needed
        push    bc
        call    check_memory
        call    lay_out_memory
        call    prepare_file
        pop     bc
        jp      install

; Notes the device at the end of any route, which must have a driver that takes output and is not
; the screen's. In: DE = a devspec.
choose_device:
        call    find_device
        jp      nz, fail_error
        call    follow_route
        ld      (device), hl
        ld      a, (hl)
        and     1 << FCB_OPEN | TYPE_NIL | 1 << DCB_OUTPUT
        cp      1 << DCB_OUTPUT
        jr      nz, unsuitable
        ld      de, DISPLAY_DCB
        sbc     hl, de
        ret     nz
unsuitable:
        ld      a, ERROR_NO_DEVICE
        jp      fail_error

; Leaves the file's name in `fcb`. In: HL = text. Out: HL past the operand, if there is one.
parse_file_spec:
        ld      de, fcb
        call    DOS_FSPEC
        jr      nz, no_name
        ld      a, (de)
        cp      '*'
        jp      z, fail_file_spec
        push    hl
        jr      add_extension

; DOS_FSPEC has passed any TO, and stopped at the character A: the drive's colon, or what follows.
no_name:
        cp      (hl)
        jr      z, at_stop
        dec     hl
at_stop:
        call    default_drive
        push    hl
        ld      hl, default_name + 1
        call    DOS_FSPEC
add_extension:
        ld      hl, extension
        call    DOS_FEXT
        pop     hl
        ret

; Adds a ":d" at HL to the device's name. Out: HL past it. Alters A, BC.
default_drive:
        ld      a, (hl)
        cp      ':'
        ret     nz
        push    de
        ld      de, default_name
find_end:
        inc     de
        ld      a, (de)
        cp      ETX
        jr      nz, find_end
        ldi
        call    alphanumeric
        jp      nc, fail_parameter
        ldi
        ld      a, ETX
        ld      (de), a
        pop     de
        ret

check_ranges:
        ld      hl, (memory_size)
        dec     hl
        ld      de, -MOST_MEMORY
        add     hl, de
        jp      c, fail_parameter
        ld      hl, (disk_size)
        ld      de, -(MOST_DISK + 1)
        add     hl, de
        jp      c, fail_parameter
        ret

; Out: BC = how far HIGH$ drops, which is as far as in VTOS: to a page boundary, then by the
; buffer, 16 bytes for each K of buffer and of file, and SPOOLER_SIZE. FFFFH if that overflows.
memory_needed:
        ld      a, (memory_size)
        add     a, a
        add     a, a
        ld      b, a
        ld      a, (HIGH_MEMORY)
        inc     a
        ld      c, a
        ld      hl, SPOOLER_SIZE
        add     hl, bc
        ex      de, hl
        ld      hl, (memory_size)
        ld      bc, (disk_size)
        add     hl, bc
        ld      bc, 0xFFFF
        add     hl, hl
        add     hl, hl
        add     hl, hl
        add     hl, hl
        ret     c
        add     hl, de
        ret     c
        ld      b, h
        ld      c, l
        ret

; Fails, before the file is made, unless BC bytes can be had.
check_memory:
        ld      hl, (HIGH_MEMORY)
        call    reserve_high_memory
        ld      (HIGH_MEMORY), hl
        ret

; The buffer is the highest whole pages: the ring, then the stage.
lay_out_memory:
        ld      hl, (HIGH_MEMORY)
        inc     hl
        dec     h
        ld      l, 0
        ld      (stage), hl
        ld      a, (memory_size)
        add     a, a
        add     a, a
        dec     a
        ld      d, a
        ld      e, l
        ld      (capacity), de
        ld      (vacant), de
        sbc     hl, de
        ld      (ring), hl
        ld      (head), hl
        ld      (tail), hl
        ret

prepare_file:
        ld      hl, (disk_size)
        add     hl, hl
        add     hl, hl
        ld      (sectors), hl
        ld      a, h
        or      l
        ret     z
        ld      b, h
        ld      c, l
        ld      de, fcb
        ld      hl, buffer
        call    preallocate
        request REQUEST_STORE_END

; In: BC = how much memory to take.
install:
        push    bc
        ld      ix, (device)
        ld      l, (ix + DCB_DRIVER)
        ld      h, (ix + DCB_DRIVER + 1)
        ld      (earlier_driver + 1), hl
        ld      hl, KEYBOARD_HOOK
        ld      de, earlier_hook
        ld      bc, HOOK_SIZE
        ldir
        pop     bc
        ld      hl, spooler
        call    install_resident
        ld      hl, SPOOLER_DRIVER
        add     hl, de
        ld      (ix + DCB_DRIVER), l
        ld      (ix + DCB_DRIVER + 1), h
        ld      hl, SPOOLER_HOOK
        add     hl, de
        ld      (KEYBOARD_HOOK + 1), hl
        ld      a, OPCODE_JP
        ld      (KEYBOARD_HOOK), a
        ld      a, SLOT_SPOOL
        jp      DOS_ADTSK

extension:
        .ascii  "SPL"

parameters:
        parameter MEM, memory_size
        parameter M, memory_size
        parameter DISK, disk_size
        parameter D, disk_size
        .byte   0

memory_size:    .word   1
disk_size:      .word   4

        .bss
default_name:
        .space  FCB_SIZE                ; the devspec, and after it any drive
buffer: .space  SECTOR_SIZE
