; What the drivers' variables hold at first.
        .include "rom.inc"

FAST_TAPE       = 1

; Copies a table to RAM. Alters BC, DE, HL.
        .macro set_from table, address, end
        ld de,\address
        ld bc,\end - \address
        ld hl,\table
        ldir
        .endm

        .macro device type, driver, data:vararg
        .byte \type
        .word \driver
        .byte \data
        .endm

        piece set_variables
        set_from low_variables, RST_VECTORS, (NMI_VECTOR+1)
        set_from serial_devices, SERIAL_IN_DCB, VARIABLES_END
        ld hl,NMI_VECTOR + 1
        ld bc,CLEARED_END - NMI_VECTOR - 1
        jp clear_bytes

; Gives every device its own driver and settings again. Alters BC, DE, HL.
        forward 0069, reset_devices

        piece reset_devices
        set_from low_variables+KEYBOARD_DCB-RST_VECTORS, KEYBOARD_DCB, DOS_EXITS
        set_from serial_devices, SERIAL_IN_DCB, HELD_ROW
        ret

; From RST_VECTORS to KEY_IMAGE.
        .macro vectors_and_devices
        jp expect_character
        jp next_character
        jp compare_hl_de
        jp test_type
        .rept 2                 ; BREAK_VECTOR and DEBUG_VECTOR
        ret
        .word 0
        .endr
        jp entry_3018
        device CAN_GET, entry_3024, 0, 1, BLINK_TIME, 0, 0
        device (CAN_GET|CAN_PUT|CAN_CONTROL), video_driver, VIDEO & 0xFF, VIDEO >> 8, 0, 0xB0, 0
        device (CAN_PUT|CAN_CONTROL), entry_03C2, 67, 1, 0, 255, 0
        jp return_to_basic      ; DOS_EXITS: with no DOS, a program ends in BASIC
        jp return_to_basic
        xor a                   ; OTHER_DEVICE
        ret
        nop
        .endm

; Programs that were made from tapes copy these two tables, to undo what a DOS has done.
        pinned_data 36AA, low_variables
        vectors_and_devices
        .org TASK_VECTORS - RST_VECTORS, 0
        .rept 3
        jp no_task
        .endr
        jp timer_task
        rst 0                   ; NMI_VECTOR
        .word 0

        pinned_data 36F9, serial_devices
        device CAN_GET, entry_301E, 0, 0, 0, 'R', 'I'
        device CAN_PUT, entry_3021, 0, 0, 0, 'R', 'O'
        device CAN_PUT, entry_301B, 0x55, 0x6C, 0xFF, 'R', 'N' ; 300 baud, 8 bits, waiting
        .org WAIT_BROKEN - SERIAL_IN_DCB, 0
        jp entry_022E
        .rept 2                 ; SERIAL_VECTORS
        jp no_task
        .endr
        .org PORT_IMAGE - SERIAL_IN_DCB, 0
        .byte SYMBOLS | VIDEO_WAITS
        .byte FAST_TAPE         ; TAPE_RATE
        .org INTERRUPT_IMAGE - SERIAL_IN_DCB, 0
        .byte 1 << TIMER_BIT
        .org CLOCK_TICKS - SERIAL_IN_DCB, 0
        .byte TICKS_A_SECOND
        .org VARIABLES_END - SERIAL_IN_DCB, 0

; Those made for a Model I copy the first from here.
        pinned_data 06D2, first_vectors
        vectors_and_devices

; Others bring a Model I's DCBs with them.
        forward 03E3, keyboard_driver
        forward 0458, drive_video
        forward 058D, printer_driver
