; Starting the system. This code lies in the overlay area, and runs once.

        .include "system.inc"

KEY_D           = 4                     ; in KEYS_AT_TO_G
KEY_ROWS        = 7
RS232_CONTROL   = 0xEA
PROMPT_PLACE    = SCREEN + 13 * SCREEN_COLUMNS

        program
        im      1
        ld      a, (SYSTEM_BUFFER + BOOT_DIRECTORY)
        ld      (DRIVE_TABLE + DCT_DIRECTORY), a
        ld      a, (FDC_TRACK)
        ld      (DRIVE_TABLE + DCT_CYLINDER), a
        ld      a, 0xFF
        out     (RS232_CONTROL), a
        xor     a
        ld      (CASSETTE_SELECT), a
        ld      (CHAIN_FCB), a
        call    top_of_memory           ; enables interrupts
        ld      (HIGH_MEMORY), hl
        call    set_up_doubler
        call    set_up_devices
        call    show_banner
        call    restore_date

; Rows 0 and 6 are read together, so that @ counts as ENTER and the down arrow as D.
        ld      a, (KEYS_CONTROL)
        ld      b, a
        ld      a, (KEYS_AT_TO_G)
        and     1 << KEY_D | 1 << KEY_ENTER
        or      b
        ld      b, a
        call    read_configuration
        call    read_auto_line
        jp      finish_starting

set_up_doubler:
        call    find_doubler
        ld      (doubler_register), hl
        ld      a, d
        ld      (doubler_double), a
        ld      a, e
        ld      (doubler_single), a
        ret

set_up_devices:
        ld      hl, SPARE_DCBS
clear_spare:
        ld      (hl), 0
        inc     l
        jr      nz, clear_spare
        ld      hl, (DISPLAY_DCB + DCB_DRIVER)
        ld      (BOOT_DISPLAY_DRIVER), hl
        ld      hl, (PRINTER_DCB + DCB_DRIVER)
        ld      (BOOT_PRINTER_DRIVER), hl
        ld      a, 66
        ld      (PRINTER_DCB + DCB_DATA), a
        ld      hl, (KEYBOARD_DCB + DCB_DRIVER)
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_UP
        jr      nz, chosen
        ld      hl, KEYBOARD_ENTRY
chosen: ld      (KEYBOARD_DCB + DCB_DRIVER), hl
        ld      (BOOT_KEYBOARD_DRIVER), hl

; Keys that are down now count as seen, and so are not typed.
        ld      hl, KEY_IMAGE
        ld      de, KEYS_AT_TO_G
        ld      b, KEY_ROWS
see_row:
        ld      a, (de)
        ld      (hl), a
        inc     l
        rlc     e
        djnz    see_row
        ret

; Takes drives 1-7 from the configuration sector. In and out: B = the keys held, which gain CLEAR
; if there is no CONFIG/SYS to load.
read_configuration:
        ld      c, 0
        ld      de, CONFIG_SECTOR
        ld      hl, SYSTEM_BUFFER
        call    DOS_RDSEC
        jr      nz, unconfigured
        push    bc
        ld      l, CONFIG_DRIVES
        ld      de, DRIVE_TABLE + DCT_SIZE
        ld      bc, (DRIVES - 1) * DCT_SIZE
        ldir
        pop     bc
        ld      a, (SYSTEM_BUFFER + CONFIG_FLAG)
        or      a
        ret     z
unconfigured:
        set     KEY_CLEAR, b
        ret

; Copies the AUTO line to COMMAND_LINE. In and out: B = the keys held that are to be obeyed.
; Out: C = the system flags that the line asks for.
read_auto_line:
        ld      hl, SYSTEM_BUFFER
        call    read_gat
        jp      nz, fail_error
        ld      l, GAT_AUTO
        ld      a, (hl)
        cp      '*'
        jr      nz, copy_line
        inc     l
        ld      c, 1 << FLAG_NO_BREAK
        res     KEY_ENTER, b
        res     KEY_D, b
copy_line:
        ld      de, COMMAND_LINE
copy:   ld      a, (hl)
        ld      (de), a
        inc     de
        inc     l
        jr      nz, copy
        ld      a, CR
        ld      (de), a
        ret

; What follows may load overlays, so it lies under the stack.
        .section .finish, "x"

; In: B, C = as from read_auto_line.
finish_starting:
        bit     KEY_D, b
        call    nz, DOS_DEBUG
        push    bc
        bit     KEY_CLEAR, b
        call    z, load_configuration
        call    mount_hard_disks
        pop     bc
        ld      hl, SYSTEM_FLAGS
        ld      a, (hl)
        or      c
        ld      (hl), a
        and     1 << FLAG_FAST
        jr      z, run_auto_line
        ld      a, 1
        out     (SPEED_PORT), a
run_auto_line:
        ld      hl, PROMPT_PLACE
        ld      (CURSOR), hl
        bit     KEY_ENTER, b
        jp      nz, DOS_CMD
        ld      hl, COMMAND_LINE
        ld      a, (hl)
        cp      CR
        call    nz, DOS_DSPLY
        jp      DOS_CMNDI

; The file turns interrupts off while it loads, and a failure would leave them so.
load_configuration:
        ld      de, configuration_fcb
        call    DOS_LOAD
        ld      hl, INTERRUPT_VECTOR
        ld      (hl), OPCODE_JP
        ret     z
        or      ERROR_RETURN
        jp      DOS_ERROR

configuration_fcb:
        phrase  "CONFIG/SYS.CC:0"

; This lies in CHAIN_FCB, and its filespec in COMMAND_FCB. Neither is in use yet.
        .section .mount, "x"

; Alters A, BC, DE, HL, IY.
mount_hard_disks:
        in      a, (HARD_STATUS)
        cp      NO_CONTROLLER
        ret     z
        ld      de, COMMAND_FCB
        call    DOS_LOAD
        ret     nz
        jp      (hl)

        .section .mounter, "d"
        phrase  "HARD/CMD:0"
