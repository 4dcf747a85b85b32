; What the drivers' variables hold at first.
        .include "rom.inc"

; Copies a table to RAM. Alters BC, DE, HL.
        .macro set_from table, address, end
        ld hl,\table
        ld de,\address
        ld bc,\end - \address
        ldir
        .endm

        .macro device type, driver, data:vararg
        .byte \type
        .word \driver
        .byte \data
        .endm

        piece set_variables
        ld hl,RST_VECTORS
        ld bc,CLEARED_END - RST_VECTORS
        call clear_bytes
        ld hl,SERIAL_IN_DCB
        ld bc,VARIABLES_END - SERIAL_IN_DCB
        call clear_bytes
        set_from first_vectors, RST_VECTORS, KEY_IMAGE
        set_from tasks, TASK_VECTORS, (NMI_VECTOR+1)
        set_from serial_jumps, WAIT_BROKEN, (SERIAL_VECTORS+6)
        ld hl,TICKS_A_SECOND
        ld (CLOCK_TICKS),hl
        ld a,1 << TIMER_BIT
        ld (INTERRUPT_IMAGE),a
        ld (TAPE_RATE),a
        jp reset_devices

tasks:  .rept 3
        jp no_task
        .endr
        jp timer_task
        rst 0                   ; NMI_VECTOR
serial_jumps:
        jp entry_022E
        .rept 2
        jp no_task
        .endr

; Gives every device its own driver and settings again. Alters BC, DE, HL.
        forward 0069, reset_devices

        piece reset_devices
        set_from console_devices, KEYBOARD_DCB, DOS_EXITS
        set_from serial_devices, SERIAL_IN_DCB, HELD_ROW
        ret

serial_devices:
        device CAN_GET, entry_301E, 0, 0, 0, 'R', 'I'
        device CAN_PUT, entry_3021, 0, 0, 0, 'R', 'O'
        device CAN_PUT, entry_301B, 0x55, 0x6C, 0xFF, 'R', 'N' ; 300 baud, 8 bits, waiting

; Programs that were made from tapes copy this, as they would on a Model I.
        pinned_data 06D2, first_vectors
        jp expect_character
        jp next_character
        jp compare_hl_de
        jp test_type
        .rept 2                 ; BREAK_VECTOR and DEBUG_VECTOR
        ret
        .word 0
        .endr
        jp entry_3018
console_devices:
        device CAN_GET, entry_3024, 0, 1, BLINK_TIME, 0, 0
        device (CAN_GET|CAN_PUT|CAN_CONTROL), video_driver, VIDEO & 0xFF, VIDEO >> 8, 0, 0xB0, 0
        device (CAN_PUT|CAN_CONTROL), entry_03C2, 67, 1, 0, 255, 0
        jp return_to_basic      ; DOS_EXITS: with no DOS, a program ends in BASIC
        jp return_to_basic
        xor a                   ; OTHER_DEVICE
        ret
        nop

; Others bring a Model I's DCBs with them.
        forward 03E3, keyboard_driver
        forward 0458, video_driver
        forward 058D, printer_driver
