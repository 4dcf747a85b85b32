; Sending text to a device or a file.

        .include "system.inc"

; DOS_LOGER.
        public  log_text
        push    hl
        push    bc
        ld      hl, time_stamp
        push    hl
        call    format_time
        pop     hl
        pop     bc
        ld      de, JOB_LOG_DCB
        call    send_text
        pop     hl
        jr      send_text

; DOS_PRINT.
        public  print_text
        ld      de, PRINTER_DCB
        jr      send_text

; DOS_DSPLY.
        public  display_text
        ld      de, DISPLAY_DCB

; DOS_MSG. Only a file can fail: the flags from a device's driver mean nothing.
        public  send_text
        push    hl
next:   ld      a, (hl)
        cp      ETX
        jr      z, done
        call    ROM_PUT
        jr      z, sent
        ex      de, hl
        bit     FCB_OPEN, (hl)
        ex      de, hl
        jr      nz, done
sent:   ld      a, (hl)
        inc     hl
        cp      CR
        jr      nz, next
done:   pop     hl
        ret
