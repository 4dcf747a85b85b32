; DEVICE: the drives and the devices, a line each.

        .include "dos.inc"

; Shows the first text if a bit of the drive's entry is clear, and the second if it is set.
        .macro  show_choice field, number, texts
        ld      hl, \texts
        bit     \number, (iy + \field)
        call    show_either
        .endm

        command DEVICE
        ld      c, 0
next_drive:
        call    DOS_GETDCT
        ld      a, (iy + DCT_JUMP)
        cp      OPCODE_JP
        push    bc
        call    z, show_drive
        pop     bc
        inc     c
        ld      a, c
        cp      DRIVES
        jr      c, next_drive

        ld      hl, KEYBOARD_DCB
        ld      b, (PRINTER_DCB - KEYBOARD_DCB) / DCB_SIZE + 1
        call    show_devices
        ld      hl, JOB_LOG_DCB
        ld      b, (DCBS_END - JOB_LOG_DCB) / DCB_SIZE

; In: HL = the first DCB, B = how many.
show_devices:
        push    bc
        push    hl
        push    hl
        pop     ix
        ld      a, (hl)
        or      a
        call    nz, show_device
        pop     hl
        ld      bc, DCB_SIZE
        add     hl, bc
        pop     bc
        djnz    show_devices
        ret

; In: C = drive, IY = its entry.
show_drive:
        ld      a, c
        add     a, '0'
        ld      (drive_text + 1), a
        ld      hl, drive_text
        call    DOS_DSPLY
        show_choice DCT_FLAGS, DCT_EIGHT_INCH, sizes
        show_choice DCT_FLAGS, DCT_HARD_DISK, kinds
        bit     DCT_MAPPED, (iy + DCT_SELECT)
        call    nz, select_first_side
        ld      a, (iy + DCT_SELECT)
        ld      hl, address_digits
        call    DOS_HEX8
        ld      a, (address_digits + 1)
        call    ROM_DISPLAY
        call    show_cylinders
        bit     DCT_HARD_DISK, (iy + DCT_FLAGS)
        jr      z, show_floppy
        show_choice DCT_FLAGS, DCT_QUICK_START, mountings
        ret

show_floppy:
        show_choice DCT_FLAGS, DCT_DOUBLE_DENSITY, densities
        ld      a, (iy + DCT_SELECT)
        or      (iy + DCT_LAST_SECTOR)
        and     1 << DCT_TWO_SIDES      ; or DCT_TWO_HEADS
        ld      hl, sides
        call    show_either
        ld      a, (iy + DCT_FLAGS)
        and     DCT_STEP_MASK
        bit     DCT_EIGHT_INCH, (iy + DCT_FLAGS)
        jr      z, show_step
        add     a, DCT_STEP_MASK + 1
show_step:
        ld      hl, step_times
        ld      e, a
        ld      d, 0
        add     hl, de
        ld      l, (hl)
        ld      h, d
        ld      de, step_digits
        ld      bc, 2 << 8 | ' '
        call    format_decimal
        ld      hl, step_text
        call    DOS_DSPLY
        bit     DCT_EIGHT_INCH, (iy + DCT_FLAGS)
        ld      a, CR
        jp      nz, ROM_DISPLAY
        show_choice DCT_FLAGS, DCT_QUICK_START, delays
        ret

show_cylinders:
        ld      l, (iy + DCT_LAST_CYLINDER)
        ld      h, 0
        inc     hl
        bit     DCT_MAPPED, (iy + DCT_SELECT)
        call    nz, count_cylinders
        bit     DCT_HARD_DISK, (iy + DCT_FLAGS)
        jr      z, counted
        bit     DCT_WHOLE_CYLINDERS, (iy + DCT_SELECT)
        jr      nz, counted
        add     hl, hl
counted:
        ld      de, cylinder_digits
        ld      bc, 3 << 8 | ' '
        call    format_decimal
        ld      hl, cylinder_text
        jp      DOS_DSPLY

; In: HL = two texts; Z for the first.
show_either:
        jp      z, DOS_DSPLY
pass:   ld      a, (hl)
        inc     hl
        cp      ' '
        jr      nc, pass
        jp      DOS_DSPLY

; Here and below, IX = DCB.
show_device:
        call    show_name
        bit     DCB_ROUTED, (ix + DCB_TYPE)
        jr      nz, show_route
        call    show_arrow
        ld      hl, nil_text
        bit     DCB_NIL, (ix + DCB_TYPE)
        jp      nz, DOS_DSPLY
        call    driver_field
        ld      hl, address_digits
        call    DOS_HEX16
        ld      hl, address_text
        jp      DOS_DSPLY

show_route:
        call    driver_field
        push    de
        pop     ix
        bit     FCB_OPEN, (ix + FCB_TYPE)
        jr      nz, show_file
        call    show_arrow
        call    show_name
        bit     DCB_ROUTED, (ix + DCB_TYPE)
        jr      nz, show_route
end_line:
        ld      a, CR
        jp      ROM_DISPLAY

; In: IX = FCB.
show_file:
        ld      c, 1 << DCB_INPUT | 1 << DCB_OUTPUT
        call    show_directions
        ld      b, (ix + FCB_DEC)
        ld      c, (ix + FCB_DRIVE)
        ld      de, file_name
        call    DOS_FNAME
        jp      nz, fail_error
        ld      hl, file_name
        call    DOS_DSPLY
        jr      end_line

; Out: DE = the driver, or the target of the route.
driver_field:
        ld      e, (ix + DCB_DRIVER)
        ld      d, (ix + DCB_DRIVER + 1)
        ret

show_name:
        ld      l, (ix + DCB_NAME)
        ld      h, (ix + DCB_NAME + 1)
        ld      (name_text + 1), hl
        ld      hl, name_text
        jp      DOS_DSPLY

show_arrow:
        ld      c, (ix + DCB_TYPE)

; In: C = a device type.
show_directions:
        ld      hl, input_arrows
        bit     DCB_INPUT, c
        call    show_either
        ld      hl, output_arrows
        bit     DCB_OUTPUT, c
        jp      show_either

drive_text:
        phrase  ":0  "
sizes:  .byte   '5', '"', ETX, '8', '"', ETX
kinds:  phrase  " FLOPPY #"
        phrase  " RIGID  #"
cylinder_text:
        .ascii  ", CYL= "
cylinder_digits:
        phrase  "000, "
mountings:
        text_line "REMOVABLE"
        text_line "FIXED"
densities:
        phrase  "SDEN, SIDES="
        phrase  "DDEN, SIDES="
sides:  phrase  "1"
        phrase  "2"
step_text:
        .ascii  ", STEP="
step_digits:
        phrase  "00 MS"
step_times:
        .byte   6, 12, 20, 40           ; 5-inch
        .byte   3, 6, 10, 15            ; 8-inch
delays: text_line ", DLY= 1 S"
        text_line ", DLY=.5 S"

name_text:
        phrase  "*00"
input_arrows:
        phrase  "  ="
        phrase  " <="
output_arrows:
        phrase  "  "
        phrase  "> "
nil_text:
        text_line "NIL"
address_text:
        .ascii  "X'"
address_digits:
        text_line "0000'"

        .bss
file_name:
        .space  FCB_SIZE
