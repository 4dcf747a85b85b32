; Copying a byte at a time, to or from a device or onto a part-filled sector.

        .include "dos.inc"

; Copies until the source ends or BREAK is pressed, and ends the command.
        public  copy_bytes
        call    take_byte
        jp      nz, finish_copy
        ld      hl, destination
        call    follow_route
        ex      de, hl
        ld      a, c
        jr      nz, to_file
        call    ROM_PUT
        jr      copy_bytes
to_file:
        call    ROM_PUT
        jr      z, copy_bytes
        jp      abandon_copy

; Out: Z and C = the source's next byte, or NZ if there are no more. Alters A, DE, HL.
take_byte:
        ld      hl, source
        call    follow_route
        ex      de, hl
        jr      z, await_device
        call    check_break_while_reading
        ret     nz
        call    ROM_GET
        ld      c, a
        ret     z
        cp      ERROR_END_OF_FILE
        jp      nz, abandon_copy
        or      a
        ret

; A device gives 0 while it has nothing, and ends with BREAK.
await_device:
        call    check_break
        ret     nz
        call    ROM_GET
        ld      c, a
        or      a
        jr      z, take_byte
        cp      BREAK_CODE + 1
        sbc     a, a
        ret
