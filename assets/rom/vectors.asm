; The restart vectors and the device calls of page zero.
        .include "rom.inc"

; Programs take start_up's address, at 0003H, to mean a Model I.
        pinned 0000, power_on
        di
        xor a
        jp start_up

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

; Waits BC x 26 T-states. Out: A = BC = 0.
        pinned 0060, delay
1:      dec bc
        ld a,c
        or b
        jr nz,1b
        ret
        entry 0066
        jp reset_button

; Programs take 49H here to mean a Model III.
        pinned_data 0125, model_mark
        .byte ' '

; The rest of a device call, with the caller's BC on the stack and the operation in B. A driver
; gets IX = DCB, C = byte, carry for a get and Z for a put. DOSes reach into this stack frame, and
; some make up the return address.
        pinned 03C2, call_driver
        push hl
        push ix
        ld c,a
        push de
        push de
        pop ix
        ld h,(ix+DCB_DRIVER+1)
        ld l,(ix+DCB_DRIVER)
        ld a,(de)
        and b
        cp b
        jr z,1f
        ld hl,OTHER_DEVICE
1:      cp CAN_PUT
        call jump_to_hl
        entry 03DD
        pop de
        pop ix
        pop hl
        pop bc
        ret
