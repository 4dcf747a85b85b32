; ROUTE: sending a device's data to another device, to a file or nowhere.

        .include "dos.inc"

FILE_MEMORY     = FCB_SIZE + SECTOR_SIZE

        command ROUTE
        ld      de, first_spec
        call    require_device_spec
        ld      de, parameters
        call    DOS_PARAM
        jp      nz, fail_parameter
        ld      de, (nil)
        ld      a, d
        or      e
        jr      nz, route_to_nil
        ld      de, second_spec
        call    DOS_FSPEC
        jp      nz, fail_device_spec
        call    require_end_after_spec
        ld      a, (de)
        cp      '*'
        jr      nz, route_to_file

        call    require_device
        push    hl
        call    choose_device
        ex      de, hl
        pop     hl
        push    hl
        call    refuse_loop
        call    close_routed_file
        pop     de
        jr      route

route_to_file:
        call    require_command_level
        call    choose_device
        call    close_routed_file
        call    open_resident_file
route:  ld      a, TYPE_ROUTED
        jr      change_device

route_to_nil:
        call    choose_device
        call    close_routed_file
        ld      e, (ix + DCB_DRIVER)
        ld      d, (ix + DCB_DRIVER + 1)
        ld      a, TYPE_NIL
change_device:
        ld      hl, (name)
        ld      (ix + DCB_NAME), l
        ld      (ix + DCB_NAME + 1), h
        call    set_device
        jp      report_closing

; Out: HL and IX = the first device's DCB, or a free one.
choose_device:
        ld      de, first_spec
        call    find_device
        ld      (name), bc
        ld      bc, 0
        call    nz, find_device_named
        push    hl
        pop     ix
        ret     z
        ld      a, ERROR_NO_DEVICE_SPACE
        jp      fail_error

; Opens the second operand at its end, in high memory. Out: DE = its FCB.
open_resident_file:
        ld      hl, (HIGH_MEMORY)
        push    hl
        ld      bc, FILE_MEMORY
        call    reserve_high_memory
        ld      hl, (HIGH_MEMORY)
        ex      (sp), hl
        ld      (HIGH_MEMORY), hl       ; until it is certain that the file can be used
        push    de
        ld      hl, second_spec
        ld      bc, FCB_SIZE
        ldir
        ex      de, hl
        pop     de
        call    DOS_INIT
        jp      nz, fail_error
        call    require_writable
        pop     hl
        ld      (HIGH_MEMORY), hl
        jp      DOS_PEOF

; Nothing would report a failure to write later. In: DE = FCB.
require_writable:
        ld      b, LEVEL_WRITE
        call    require_access
        ld      hl, FCB_DRIVE
        add     hl, de
        ld      c, (hl)
        call    DOS_CKDRV
        ret     nc
        ld      a, ERROR_WRITE_PROTECTED
        jp      fail_error

parameters:
        parameter NIL, nil
        .byte   0
nil:    .word   0

        .bss
name:   .space  2
