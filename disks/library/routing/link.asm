; LINK: joining a second device to a first, and finding the loops that links and routes could make.

        .include "dos.inc"

RELAY_SIZE      = 30

        command LINK
        call    require_command_level
        ld      de, first_spec
        call    require_device_spec
        ld      de, second_spec
        call    require_device_spec
        call    require_end_after_spec
        call    require_device
        ld      (second_device), hl
        push    hl
        ld      de, first_spec
        call    require_device
        push    hl
        pop     ix
        ex      de, hl
        pop     hl
        call    refuse_loop
        ld      a, (de)
        and     TYPE_NIL | TYPE_ROUTED
        ld      hl, no_driver
        jp      nz, fail

        ld      l, (ix + DCB_DRIVER)
        ld      h, (ix + DCB_DRIVER + 1)
        ld      (former_driver), hl
        ld      bc, RELAY_SIZE
        call    reserve_high_memory
        ld      hl, relay
        push    de
        ldir
        pop     de
        ld      a, (ix + DCB_TYPE)

; In: IX = DCB, A = its new type, DE = its driver or target.
        public  set_device
        di
        ld      (ix + DCB_TYPE), a
        ld      (ix + DCB_DRIVER), e
        ld      (ix + DCB_DRIVER + 1), d
        ei
        ret

; The first device's new driver. It runs in high memory.
relay:  push    bc
former_driver = . + 1
        call    0
        pop     bc
second_device = . + 1
        ld      de, 0
        push    af
        djnz    relay_output            ; B is 1 for input
        pop     af
        or      a
        ret     nz
        jp      ROM_GET
relay_output:
        ld      a, c
        call    ROM_PUT
        pop     af
        ret
signature:
        .ascii  "RELAY"
        .org    relay + RELAY_SIZE
relay_end:

; Fails if data sent to the device at HL can reach the one at DE. Alters A, BC, HL.
        public  refuse_loop
        push    hl
        or      a
        sbc     hl, de
        ld      hl, loop_message
        jp      z, fail
        pop     hl
        ld      a, (hl)
        ld      bc, DCB_DRIVER
        cp      TYPE_ROUTED
        jr      z, follow
        cp      TYPE_NIL
        ret     nc
next_relay:
        call    word_at
        call    is_relay
        ret     nz
        push    hl
        ld      bc, second_device - relay
        call    follow
        pop     hl
        ld      bc, former_driver - relay
        jr      next_relay
follow: call    word_at
        jr      refuse_loop

; Out: HL = the word at HL + BC.
word_at:
        add     hl, bc
        ld      c, (hl)
        inc     hl
        ld      h, (hl)
        ld      l, c
        ret

; In: HL = a driver. Out: Z if LINK made it. Alters A, BC.
is_relay:
        push    hl
        push    de
        ld      bc, signature - relay
        add     hl, bc
        ld      de, signature
        ld      b, relay_end - signature
        call    compare_bytes
        pop     de
        pop     hl
        ret

; Fails unless a device exists and has been set up. In: DE = devspec. Out: HL = DCB. Alters A, BC.
        public  require_device
        call    find_device
        jr      nz, unavailable
        ld      a, (hl)
        or      a
        ret     nz
unavailable:
        ld      a, ERROR_NO_DEVICE
        jp      fail_error

no_driver:
        text_line "CAN'T LINK A ROUTED OR NIL DEVICE"
loop_message:
        text_line "CAN'T -- THAT WOULD MAKE A LOOP"

        .bss
        public  first_spec
        .space  FCB_SIZE
        public  second_spec
        .space  FCB_SIZE
