; SYSTEM (TYPE): keeping the keys that are pressed while nothing reads the keyboard.

        .include "dos.inc"
        .include "options.inc"

TYPE_SIZE       = 473
QUEUE_SIZE      = 128                   ; one place stays empty, to tell full from empty
FORGET_CODE     = 0xC0                  ; CLEAR with @

        public  set_type_ahead
        ld      hl, (type_ahead)
        call    read_switch
        ret     c
        ld      a, SLOT_TYPE
        jp      z, DOS_RMTSK
        ld      hl, KEYBOARD_DCB
        call    require_own_driver
        ld      ix, KEYBOARD_DCB + DCB_DRIVER
        ld      a, (SYSTEM_FLAGS)
        bit     FLAG_CHAINING, a
        jr      z, take_over
        ld      ix, CHAIN_KEYBOARD_DRIVER
take_over:
        ld      l, (ix + 0)
        ld      h, (ix + 1)
        ld      (earlier_driver + 1), hl
        ld      a, SLOT_TYPE
        ld      hl, task
        ld      bc, TYPE_SIZE
        call    install_task
        ld      hl, driver - task
        add     hl, de
        ld      (ix + 0), l
        ld      (ix + 1), h
        ret

task:   .word   collect
        relocated

; Queues a key, if one has been pressed. It keeps out of the earlier driver while `driver` is in it.
collect:
        bit     0, (ix + (in_driver - task))
        ret     nz
        ld      hl, KEYBOARD_FLAGS
        set     KEYBOARD_NO_HOOK, (hl)
        push    hl
        ld      ix, KEYBOARD_DCB
        call    scan
        relocated
        pop     hl
        res     KEYBOARD_NO_HOOK, (hl)
        or      a
        ret     z
        set     KEYBOARD_NO_REPEAT, (hl)
        ld      c, a
        ld      hl, taken
        relocated
        ld      b, (hl)
        inc     hl
        cp      FORGET_CODE
        jr      z, forget
        ld      a, (hl)
        inc     a
        and     QUEUE_SIZE - 1
        cp      b
        ret     z
        call    move_to_place
        relocated
        ld      (hl), c
        ret
forget: ld      (hl), b
        ret

; The keyboard driver. Out: A = the oldest key, or 0.
driver: ld      hl, in_driver
        relocated
        ld      (hl), 1
        push    hl
        call    oldest_key
        relocated
        pop     hl
        ld      (hl), 0
        ret

; In: HL = in_driver.
oldest_key:
        inc     hl
        ld      a, (hl)
        inc     hl
        cp      (hl)
        jr      z, none_waiting
        dec     hl
        inc     a
        and     QUEUE_SIZE - 1
        call    move_to_place
        relocated
        ld      a, (hl)
        or      a
        ret
none_waiting:
        ld      hl, KEYBOARD_FLAGS
        res     KEYBOARD_NO_REPEAT, (hl)
scan:   ld      b, 1 << DCB_INPUT
        scf
earlier_driver:
        jp      0

; Stores the index A at HL. Out: HL = that place in the queue. Alters DE.
move_to_place:
        ld      (hl), a
        ld      e, a
        ld      d, 0
        ld      hl, queue
        relocated
        add     hl, de
        ret

in_driver:
        .byte   0
taken:  .byte   0                       ; the index of the key last taken,
        .byte   0                       ; and of the key last queued
queue:  block_fits task, TYPE_SIZE - QUEUE_SIZE

        public  type_ahead
        .word   NOT_GIVEN
