; SET and FILTER: running a program that installs a driver or a filter.

        .include "dos.inc"

        command SET
        call    take_operands
        ld      hl, driver_extension
        call    add_extension
        call    find_device
        jr      z, install
        push    bc
        ld      bc, 0
        call    find_device_named
        pop     bc
        jr      z, install
        ld      a, ERROR_NO_DEVICE_SPACE
        jp      fail_error

        command FILTER
        call    take_operands
        ld      hl, filter_extension
        call    add_extension
        call    find_device
        jp      nz, fail_error

; In: HL = the DCB, BC = its name.
install:
        ld      de, (rest_of_line)
        push    de
        push    hl
        push    bc
        ld      hl, load_and_start
        ld      de, COMMAND_SCRATCH
        ld      bc, load_and_start_end - load_and_start
        ldir
        ld      de, COMMAND_FCB
        jp      COMMAND_SCRATCH

; Runs in COMMAND_SCRATCH, because the program may load over this member.
load_and_start:
        call    DOS_LOAD
        jp      nz, DOS_ERROR
        pop     bc
        pop     ix
        ld      (ix + DCB_NAME), c
        ld      (ix + DCB_NAME + 1), b
        push    ix
        pop     de
        ex      (sp), hl
        ret
load_and_start_end:

take_operands:
        ld      a, (DOS_EXIT)
        cp      OPCODE_JP
        jr      z, not_at_command_level
        ld      de, device
        call    require_device_spec
        ld      de, COMMAND_FCB
        call    require_file_spec
        ld      (rest_of_line), hl
        ret

not_at_command_level:
        ld      hl, command_level_message
        jp      fail

; In: HL = the default extension. Out: DE = the devspec.
add_extension:
        ld      de, COMMAND_FCB
        call    DOS_FEXT
        ld      de, device
        ret

driver_extension:
        .ascii  "DVR"
filter_extension:
        .ascii  "FLT"
command_level_message:
        text_line "CAN'T -- VALID ONLY AT VTOS COMMAND LEVEL"

        .bss
device: .space  FCB_SIZE
rest_of_line:
        .space  2
