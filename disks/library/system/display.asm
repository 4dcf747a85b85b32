; SYSTEM (BLINK), (ALIVE) and (LOWER): what is kept in high memory for the screen.

        .include "dos.inc"
        .include "options.inc"

BLINK_SIZE      = 62
ALIVE_SIZE      = 17
LOWER_SIZE      = 30
ROM_CURSOR      = 0x5F
LARGE_CURSOR    = 0x8F
SMALL_CURSOR    = 0x88
ALIVE_CELL      = SCREEN + SCREEN_COLUMNS - 1
ALIVE_FIRST     = 0x86
ALIVE_SECOND    = 0x89
FIRST_GRAPHIC   = 0x80
ROM_VIDEO_DRIVER = 0x0458
ROM_STORE_CELL  = 0x047D                ; IX = DCB, HL = cursor, A = C = the byte, stored as it is

        public  set_blink
        ld      hl, (blink)
        call    read_switch
        ret     c
        ld      a, SLOT_BLINK
        jp      z, DOS_RMTSK
        call    choose_cursor
        ld      (blink_character), a
        ld      a, SLOT_BLINK
        ld      hl, blink_task
        ld      bc, BLINK_SIZE

; Moves the task at HL, of BC bytes, to high memory and starts it in slot A. Out: DE = the copy.
        public  install_task
        push    af
        call    install_resident
        pop     af
        jp      DOS_ADTSK

; In: HL = the value of BLINK. Out: A = the character.
choose_cursor:
        ld      a, l
        inc     h
        dec     h
        ret     z
        and     h
        inc     a
        jp      nz, fail_parameter
        ld      a, (small)
        or      a
        ld      a, LARGE_CURSOR
        ret     z
        ld      a, SMALL_CURSOR
        ret

; Only a cell that shows the cursor is changed. The video driver takes the cursor away before it
; writes or scrolls, so no mark can be left behind, whenever the interrupt comes.
blink_task:
        .word   blink_run
        relocated
blink_character:
        .byte   0
blink_run:
        ld      a, (UNDER_CURSOR)
        or      a
        ret     z
        ld      c, (ix + (blink_character - blink_task))
        ld      hl, (CURSOR)
        ld      a, (hl)
        cp      ROM_CURSOR
        jr      z, change_cell
        cp      c
        ret     nz
        ld      c, ROM_CURSOR
change_cell:
        ld      (hl), c
        ret
        block_fits blink_task, BLINK_SIZE

        public  set_alive
        ld      a, (alive)
        or      a
        ret     z
        call    require_command_level
        ld      a, SLOT_ALIVE
        ld      hl, alive_task
        ld      bc, ALIVE_SIZE
        jr      install_task

alive_task:
        .word   alive_run
        relocated
alive_run:
        ld      hl, ALIVE_CELL
        ld      a, (hl)
        cp      ALIVE_FIRST
        ld      (hl), ALIVE_FIRST
        ret     nz
        ld      (hl), ALIVE_SECOND
        ret
        block_fits alive_task, ALIVE_SIZE

        public  set_lower_case
        ld      a, (lower_case)
        or      a
        ret     z
        ld      hl, DISPLAY_DCB
        call    require_own_driver
        ld      hl, lower_case_driver
        ld      bc, LOWER_SIZE
        call    install_resident
        ld      (DISPLAY_DCB + DCB_DRIVER), de
        ret

; Fails unless this is the command level and the DCB at HL holds a driver, not a route. Alters A.
        public  require_own_driver
        call    require_command_level
        ld      a, (hl)
        and     TYPE_ROUTED | TYPE_NIL
        ret     z
        ld      a, ERROR_NO_DEVICE
        jp      fail_error

lower_case_driver:
        jp      c, ROM_VIDEO_DRIVER
        ld      a, c
        sub     ' '
        cp      FIRST_GRAPHIC - ' '
        jp      nc, ROM_VIDEO_DRIVER
        ld      a, c
        ld      l, (ix + CURSOR - DISPLAY_DCB)
        ld      h, (ix + CURSOR + 1 - DISPLAY_DCB)
        jp      ROM_STORE_CELL
        block_fits lower_case_driver, LOWER_SIZE

        .global blink, small, alive, lower_case
blink:          .word   NOT_GIVEN
small:          .word   0
alive:          .word   0
lower_case:     .word   0
