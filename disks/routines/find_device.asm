; Looking up a device control block.

        .include "dos.inc"

; In: DE = a devspec from DOS_FSPEC. Out: BC = its name, first letter in C and a space for a
; missing second; then as find_device_named.
        public  find_device
        ld      h, d
        ld      l, e
        inc     hl
        ld      c, (hl)
        inc     hl
        ld      a, (hl)
        cp      '0'
        jr      nc, named
        ld      a, ' '
named:  ld      b, a

; In: BC = a name, or 0 for a free slot. Out: Z and HL = the DCB, or NZ and ERROR_NO_DEVICE.
        public  find_device_named
        ld      hl, KEYBOARD_DCB + DCB_NAME
compare:
        ld      a, (hl)
        inc     l
        cp      c
        jr      nz, next
        ld      a, (hl)
        cp      b
        jr      z, found
next:   ld      a, l
        inc     a
        jr      z, missing
        add     a, DCB_NAME
        ld      l, a
        cp      (PRINTER_DCB + DCB_SIZE + DCB_NAME) & 0xFF
        jr      nz, compare
        ld      hl, JOB_LOG_DCB + DCB_NAME
        jr      compare
found:  ld      a, l
        sub     DCB_NAME + 1
        ld      l, a
        xor     a
        ret
missing:
        or      ERROR_NO_DEVICE
        ret
