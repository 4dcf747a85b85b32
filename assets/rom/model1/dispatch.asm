; Calling a device's driver, and the rest of page zero.
        .include "rom.inc"

; Programs take start_up's address, at 0003H, to mean a Model I.
        pinned 0000, power_on
        di
        xor a
        jp start_up

; Waits BC x 26 T-states. Out: A = BC = 0.
        pinned 0060, delay
1:      dec bc
        ld a,c
        or b
        jr nz,1b
        ret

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
