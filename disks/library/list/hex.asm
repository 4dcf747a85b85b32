; LIST and PRINT with HEX: each record as rows of bytes and characters.

        .include "dos.inc"

ROW_SIZE        = 16
HALF_ROW        = ROW_SIZE / 2
CELL_WIDTH      = 3
CHARACTER_INDENT = 12

        public  list_hex
        ld      de, fcb
        ld      bc, (first_record)
        call    DOS_POSN
        call    z, DOS_CKEOF
        jp      nz, fail_error
        ld      (record), bc
next_record:
        xor     a
        ld      (offset), a
next_row:
        ld      a, (offset)
        ld      (row_offset), a
        call    read_row
        push    af
        inc     c
        dec     c
        call    nz, put_row
        call    stop_on_break
        pop     af
        jp      c, new_line
        jr      nz, next_row
        call    put_space
        call    new_line
        ld      hl, (record)
        inc     hl
        ld      (record), hl
        jr      next_record

; Out: C = the bytes now in `row`; carry if the file has ended, or else Z if the record has.
read_row:
        ld      hl, row
        ld      bc, ROW_SIZE << 8
read:   call    read_byte
        ret     c
        ld      (hl), a
        inc     hl
        inc     c
        ld      a, (offset)
        inc     a
        ld      (offset), a
        ld      e, a
        ld      a, (record_length)
        xor     e
        ret     z
        djnz    read
        ret

; Here and below, C = the bytes in the row.
put_row:
        ld      hl, (record)
        call    put_number
        ld      a, ':'
        call    put
        ld      a, (row_offset)
        call    put_hex
        ld      a, '='
        call    put
        call    put_space
        call    put_bytes
        ld      hl, row
        ld      a, (device)
        cp      PRINTER_DCB & 0xFF
        call    z, put_characters_beside
        call    nz, put_characters_below
        jp      new_line

put_bytes:
        ld      hl, row
        ld      b, 0
next_byte:
        ld      a, (hl)
        inc     hl
        call    put_hex
        inc     b
        ld      a, b
        cp      HALF_ROW
        call    z, put_space
        ld      a, b
        cp      c
        jr      nz, next_byte
        ret

; In: HL = the row. Out: Z.
put_characters_beside:
        ld      a, ROW_SIZE + 1
        sub     c
        ld      b, a
        add     a, a
        add     a, b                    ; a cell for each missing byte, and one more
        ld      b, a
        ld      a, c
        cp      HALF_ROW + 1
        call    c, put_space
        call    put_spaces
beside: call    put_character
        dec     c
        jr      nz, beside
        ret

; In: HL = the row.
put_characters_below:
        call    new_line
        ld      b, CHARACTER_INDENT
        call    put_spaces
below:  call    put_character
        ld      b, CELL_WIDTH - 1
        call    put_spaces
        ld      a, c
        cp      HALF_ROW + 1
        call    z, put_space
        dec     c
        jr      nz, below
        ret

; Sends the byte at HL, which advances, or a full stop if it is not plain text.
put_character:
        ld      a, (hl)
        call    upper_case
        sub     ' '
        cp      'Z' + 1 - ' '
        ld      a, (hl)
        inc     hl
        jp      c, put
        ld      a, '.'
        jp      put

; Sends B spaces.
put_spaces:
        call    put_space
        djnz    put_spaces
        ret

; Sends A as two digits and a space. Alters A, DE.
put_hex:
        push    hl
        ld      hl, cell
        call    DOS_HEX8
        ld      hl, cell
        call    put_text
        pop     hl
        ret

cell:   phrase  "00 "

        .bss
record: .space  2
offset: .space  1                       ; of the next byte, within its record
row_offset:
        .space  1
row:    .space  ROW_SIZE
