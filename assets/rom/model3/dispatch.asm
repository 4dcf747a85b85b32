; Calling a device's driver, and routing one device to another's.
        .include "rom.inc"

IS_FILE_BIT     = 7             ; of a DCB's type

; Programs take this letter to mean a Model III.
        pinned_data 0125, model_mark
        .byte 'I'

; Waits BC x 30 T-states. Out: A = BC = 0.
        forward 0060, delay

        piece delay
1:      dec bc
        nop
        ld a,c
        or b
        jr nz,1b
        ret

; The rest of a device call, with the caller's BC on the stack and the operation in B. A driver
; gets IX = DCB, C = byte, carry for a get and Z for a put. DOSes reach into this stack frame.
        pinned 0674, call_driver
        ld c,a
        push hl
        push ix
        push de
        pop ix
        push de
        ld hl,driver_done
        push hl
        ld a,(de)
        and b
        jr nz,1f
        bit IS_FILE_BIT,(ix)
        jp nz,OTHER_DEVICE
1:      jp enter_driver

        pinned 0694, driver_done
        pop de
        pop ix
        pop hl
        pop bc
        ret

        piece enter_driver
        ld h,(ix+DCB_DRIVER+1)
        ld l,(ix+DCB_DRIVER)
        cp CAN_PUT
        jp (hl)

; Gives the device named at ROUTE_FROM the type and the driver of the one named at ROUTE_TO. Alters
; AF, DE.
        forward 006C, route

        piece route
        push bc
        push hl
        ld de,(ROUTE_TO)
        call find_device
        jr nz,1f
        push hl
        ld de,(ROUTE_FROM)
        call find_device
        ex de,hl
        pop hl
        jr nz,1f
        ld bc,DCB_DRIVER + 2
        ldir
1:      pop hl
        pop bc
        ret

; Out: Z and HL = the DCB of the device named E, D, or else NZ. Alters A, B.
find_device:
        ld hl,device_names
        ld b,(names_end - device_names) / 4
1:      ld a,(hl)
        inc hl
        cp e
        ld a,(hl)
        inc hl
        jr nz,2f
        sub d
        jr nz,2f
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ret
2:      inc hl
        inc hl
        djnz 1b
        ret

        .macro named name, dcb
        .ascii "\name"
        .word \dcb
        .endm
device_names:
        named KI, KEYBOARD_DCB
        named DO, VIDEO_DCB
        named PR, PRINTER_DCB
        named RI, SERIAL_IN_DCB
        named RO, SERIAL_OUT_DCB
names_end:
