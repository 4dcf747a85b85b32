; SYSTEM: the parameters, and those settings that take no memory.

        .include "dos.inc"
        .include "options.inc"

ROM_FIRST_VECTORS = 0x06D2              ; what the ROM copies to RESTART_VECTORS at power-on
ROM_START_BASIC = 0x0075
RESTART_VECTORS = 0x4000
BOOT_STACK      = 0x407D
NO_NUMBER       = 0xFFFE

        command SYSTEM
        ld      de, parameters
        call    parse_parameters
        call    set_speed
        ld      a, (basic)
        or      a
        jr      nz, start_basic
        call    set_break
        call    set_blink
        call    set_type_ahead
        call    set_lower_case
        call    set_screen_print
        call    set_alive
        call    set_drive
        ld      hl, (sysgen)
        call    read_switch
        ret     c
        jp      configure_start_up

; In: HL = a parameter's value. Out: carry if it was not given; otherwise Z for off. Alters A.
        public  read_switch
        ld      a, l
        xor     NOT_GIVEN
        or      h
        scf
        ret     z
        ld      a, h
        or      l
        ret

set_speed:
        ld      hl, SYSTEM_FLAGS
        ld      a, (slow)
        or      a
        jr      nz, slow_down
        ld      a, (fast)
        or      a
        ret     z
        set     FLAG_FAST, (hl)
        ld      a, 1
        jr      switch_clock
slow_down:
        res     FLAG_FAST, (hl)
        xor     a
switch_clock:
        out     (SPEED_PORT), a
        ret

start_basic:
        di
        ld      sp, BOOT_STACK
        ld      hl, ROM_FIRST_VECTORS
        ld      de, RESTART_VECTORS
        ld      bc, KEY_IMAGE - RESTART_VECTORS
        ldir
        ld      b, HANDLERS_END - KEY_IMAGE
        xor     a
clear:  ld      (de), a
        inc     de
        djnz    clear
        jp      ROM_START_BASIC

set_break:
        ld      de, (break)
        ld      hl, SYSTEM_FLAGS
        ld      a, d
        or      e
        jr      z, disable_break
        ld      a, d
        and     e
        inc     a
        ret     nz
        res     FLAG_NO_BREAK, (hl)
        ret
disable_break:
        set     FLAG_NO_BREAK, (hl)
        ret

set_drive:
        ld      hl, (drive)
        ld      b, DRIVES
        call    read_number
        ret     c
        ld      c, a
        call    DOS_GETDCT
        call    set_availability
        call    set_step
        ld      hl, (delay)
        call    read_switch
        ret     c
        call    require_floppy
        res     DCT_QUICK_START, (iy + DCT_FLAGS)
        ret     nz
        set     DCT_QUICK_START, (iy + DCT_FLAGS)
        ret

; The system cannot run without drive 0, nor call a driver that is not there.
; In: C = drive, IY = its entry.
set_availability:
        ld      a, (disable)
        or      a
        jr      nz, disable_drive
        ld      a, (enable)
        or      a
        ret     z
        ld      a, (iy + DCT_JUMP + 2)
        or      a
        ld      a, ERROR_NO_DEVICE
        jp      z, fail_error
        ld      (iy + DCT_JUMP), OPCODE_JP
        ret
disable_drive:
        ld      a, c
        or      a
        ld      hl, system_drive
        jp      z, fail
        ld      (iy + DCT_JUMP), OPCODE_RET
        ret

; In: IY = the drive's entry.
set_step:
        ld      hl, (step)
        ld      b, DCT_STEP_MASK + 1
        call    read_number
        ret     c
        call    require_floppy
        ld      a, (iy + DCT_FLAGS)
        and     ~DCT_STEP_MASK & 0xFF
        or      l
        ld      (iy + DCT_FLAGS), a
        ret

; In: IY = a drive's entry. Keeps every register and flag.
require_floppy:
        push    af
        bit     DCT_HARD_DISK, (iy + DCT_FLAGS)
        jp      nz, fail_parameter
        pop     af
        ret

; In: HL = a parameter's value, which must be less than B. Out: carry if it was not given;
; otherwise A = L. Alters DE.
read_number:
        ld      de, NO_NUMBER
        ex      de, hl
        or      a
        sbc     hl, de
        ex      de, hl
        scf
        ret     z
        ld      a, h
        or      a
        jp      nz, fail_parameter
        ld      a, l
        cp      b
        jp      nc, fail_parameter
        or      a
        ret

system_drive:
        text_line "CAN'T DISABLE THE SYSTEM DRIVE"

parameters:
        parameter SLOW, slow
        parameter FAST, fast
        parameter BASIC, basic
        parameter BREAK, break
        parameter BLINK, blink
        parameter LARGE, large
        parameter SMALL, small
        parameter TYPE, type_ahead
        parameter LOWER, lower_case
        parameter JKL, screen_print
        parameter GRAPHI, graphic
        parameter ALIVE, alive
        parameter DRIVE, drive
        parameter DISABL, disable
        parameter ENABLE, enable
        parameter STEP, step
        parameter DELAY, delay
        parameter SYSGEN, sysgen
        .byte   0

slow:           .word   0
fast:           .word   0
basic:          .word   0
break:          .word   NOT_GIVEN
large:          .word   0               ; never read: large is the default
drive:          .word   NO_NUMBER
disable:        .word   0
enable:         .word   0
step:           .word   NO_NUMBER
delay:          .word   NOT_GIVEN
sysgen:         .word   NOT_GIVEN
