; The restart vectors and the device calls of page zero.
        .include "rom.inc"

; Programs take a JP here to mean a Model I or III.
        pinned_data 0005, tandy_mark
        .byte 0xC3

        pinned 0008
        jp RST_VECTORS
; Out: HL = the address after the call.
        entry 000B
        pop hl
        entry 000C, jump_to_hl
        jp (hl)
        entry 000D
        jp boot_disk
        entry 0010
        jp RST_VECTORS + 3

; Get, put and control. In: DE = DCB, A = byte. Out: the driver's A and flags. Alters nothing else.
        entry 0013, device_get
        push bc
        ld b,CAN_GET
        jr request
        entry 0018
        jp RST_VECTORS + 6
        entry 001B, device_put
        push bc
        ld b,CAN_PUT
        jr request
        entry 0020
        jp RST_VECTORS + 9
        entry 0023
        push bc
        ld b,CAN_CONTROL
        jr request
        entry 0028
        jp BREAK_VECTOR

; Out: A = a newly pressed key, or 0. Alters DE.
        entry 002B, keyboard_get
        ld de,KEYBOARD_DCB
        jr device_get
        entry 0030
        jp DEBUG_VECTOR

; Shows A. Alters DE.
        entry 0033, video_put
        ld de,VIDEO_DCB
        jr device_put
        entry 0038
        jp INTERRUPT_VECTOR

; Prints A. Alters DE.
        entry 003B, printer_put
        ld de,PRINTER_DCB
        jr device_put
        entry 0040
        jp read_line
        entry 0046
request:
        jp call_driver

; Out: A = the next key. Alters DE.
        entry 0049, keyboard_wait
1:      call keyboard_get
        or a
        jr z,1b
        ret
