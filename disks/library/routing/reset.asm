; RESET: putting one device, or all of them and HIGH$, back as they were at start-up.

        .include "dos.inc"

ROM_DEVICES     = 3
OTHER_DEVICES   = (DCBS_END - JOB_LOG_DCB) / DCB_SIZE
KEYBOARD_TYPE   = 1 << DCB_INPUT
PRINTER_TYPE    = 1 << DCB_OUTPUT | 1 << DCB_CONTROL
DISPLAY_TYPE    = KEYBOARD_TYPE | PRINTER_TYPE
PAGE_LENGTH     = 66

        command RESET
        ld      a, (hl)
        cp      ' '
        jr      c, reset_everything
        ld      de, first_spec
        call    require_device_spec
        call    require_end_after_spec
        call    find_device
        jp      nz, fail_error
        push    hl
        pop     ix
        call    close_routed_file
        ld      a, ixh
        cp      KEYBOARD_DCB >> 8
        call    z, restore_rom_device
        jr      z, restored
        ld      (ix + DCB_TYPE), TYPE_NIL
restored:
        ld      a, ixl
        cp      DISPLAY_DCB & 0xFF
        call    z, clear_screen
        jp      report_closing

reset_everything:
        call    is_high_memory_in_use
        push    af
        call    nc, require_command_level
        call    restore_devices
        pop     af
        ld      hl, memory_kept
        call    c, show_memory_kept
        call    nc, free_high_memory
        jp      report_closing

; Out: carry.
show_memory_kept:
        call    DOS_LOGOT
        scf
        ret

free_high_memory:
        call    top_of_memory
        ld      (HIGH_MEMORY), hl

clear_screen:
        ld      hl, clearing
        jp      DOS_DSPLY

; Out: carry if a task lies above HIGH$.
is_high_memory_in_use:
        ld      ix, TASK_TABLE
        ld      b, TASK_SLOTS
next_task:
        ld      hl, (HIGH_MEMORY)
        ld      a, l
        sub     (ix + 0)
        ld      a, h
        sbc     a, (ix + 1)
        ret     c
        inc     ix
        inc     ix
        djnz    next_task
        ret

restore_devices:
        ld      ix, JOB_LOG_DCB
        ld      b, OTHER_DEVICES
close_next:
        call    close_routed_file
        ld      de, DCB_SIZE
        add     ix, de
        djnz    close_next
        ld      ix, KEYBOARD_DCB
        ld      b, ROM_DEVICES
restore_next:
        push    bc
        call    close_routed_file
        call    restore_rom_device
        ld      de, DCB_SIZE
        add     ix, de
        pop     bc
        djnz    restore_next

        ld      hl, SPARE_DCBS
erase:  ld      (hl), b
        inc     l
        jr      nz, erase
        ld      hl, dos_devices
        ld      de, CHAIN_KEYBOARD_DRIVER
        ld      c, SPARE_DCBS - CHAIN_KEYBOARD_DRIVER
        ldir
        ret

; In: IX = the DCB of *KI, *DO or *PR. Out: Z. Alters A, BC, DE, HL.
restore_rom_device:
        ld      hl, (BOOT_KEYBOARD_DRIVER)
        ld      (keyboard + DCB_DRIVER), hl
        ld      hl, (BOOT_DISPLAY_DRIVER)
        ld      (display + DCB_DRIVER), hl
        ld      hl, (BOOT_PRINTER_DRIVER)
        ld      (printer + DCB_DRIVER), hl
        ld      hl, (CURSOR)
        ld      (display + DCB_DATA), hl
        push    ix
        pop     de
        ld      hl, keyboard - KEYBOARD_DCB
        add     hl, de
        ld      bc, DCB_SIZE
        di
        ldir
        ei
        xor     a
        ret

        .macro  device type, target, name, data=0
        .byte   \type
        .word   \target
        .byte   \data, 0, 0
        .ascii  "\name"
        .endm

keyboard:
        device  KEYBOARD_TYPE, 0, KI
display:
        device  DISPLAY_TYPE, 0, DO
printer:
        device  PRINTER_TYPE, 0, PR, PAGE_LENGTH
dos_devices:
        .word   0
        device  TYPE_NIL, 0, JL
        device  TYPE_ROUTED, KEYBOARD_DCB, SI
        device  TYPE_ROUTED, DISPLAY_DCB, LO

clearing:
        .byte   CURSOR_HOME, ERASE_SCREEN, ETX
memory_kept:
        text_line "CAN'T RESET MEMORY"
