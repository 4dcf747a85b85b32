; AUTO: the command that the system disk runs at start-up.

        .include "dos.inc"

        command AUTO
        ex      de, hl
        ld      c, 0
        ld      hl, gat
        call    read_gat
        jp      nz, fail_error
        call    store_line
        ld      hl, gat
        call    write_gat
        jr      nz, not_written
        ld      a, (de)
        cp      ' '
        ret     c
        ld      hl, cut_short
        jp      DOS_LOGOT

not_written:
        cp      ERROR_WRITE_PROTECTED
        ld      a, ERROR_WRITE_PROTECTED | ERROR_BRIEF | ERROR_RETURN
        call    z, DOS_ERROR
        ld      a, ERROR_GAT_WRITE
        jp      fail_error

; Copies the line at DE into `gat`. Out: DE at the first character not copied. Alters A, B, HL.
store_line:
        ld      hl, gat + GAT_AUTO
        ld      b, GAT_AUTO_SIZE
next:   ld      a, (de)
        cp      ' '
        jr      c, line_end
        ld      (hl), a
        inc     de
        inc     hl
        djnz    next
        ret
line_end:
        ld      a, CR
pad:    ld      (hl), a
        inc     hl
        ld      a, ' '
        djnz    pad
        ret

cut_short:
        text_line "ONLY THE FIRST 32 CHARACTERS FIT"

        .bss
gat:    .space  SECTOR_SIZE
