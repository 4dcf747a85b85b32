; Routes, NIL devices and files as devices.

        .include "system.inc"

PUT_REQUEST     = 2                     ; in B; 1 is a get

follow_route:
        push    hl
        pop     ix

; DOS_DVRHK. In: IX = DCB or FCB, B = the request, C = the byte.
        public  dispatch_device
        ld      l, (ix + DCB_DRIVER)
        ld      h, (ix + DCB_DRIVER + 1)
        ld      a, (ix + DCB_TYPE)
        cp      TYPE_ROUTED
        jr      z, follow_route
        jr      nc, file
        and     TYPE_NIL
        xor     TYPE_NIL
        ret     z

; Jumps to the driver at HL with the flags for request B.
        public  call_driver
        ld      a, b
        cp      PUT_REQUEST
        jp      (hl)

file:   push    ix
        pop     de
        call    enter_file
        dec     b
        jp      z, get_byte
        jp      put_byte
