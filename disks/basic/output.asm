; Writing sequential files. PRINT# is the ROM's PRINT, with its characters sent to the file.
        .include "basic.inc"

; HOOK_PRINT, with A = the character at HL. Starts PRINT# unless the number is a tape's.
        public  on_print
        call    is_disk_file
        ret     nz
        ld      c, MODE_OUTPUT
        call    read_file_in_mode
        dec     hl
        rst     NEXT_CHAR
        jr      z, print_to_file
        expect  ','
; Sends what is printed to the file IX, until on_output_end.
        public  print_to_file
        ld      (output_file), ix
        ret

; Out: Z if HL is at a # that no minus follows; A = the character at HL.
        public  is_disk_file
        ld      a, (hl)
        cp      '#'
        ret     nz
        push    hl
        rst     NEXT_CHAR
        pop     hl
        cp      T_MINUS
        ld      a, (hl)
        jr      z, 1f
        cp      a
        ret
1:      or      a
        ret

; HOOK_OUTPUT_END. Alters AF.
        public  on_output_end
        xor     a
        ld      (output_file + 1), a
        ret

; Out: NZ while a file is being printed to. Alters A.
is_printing:
        ld      a, (output_file + 1)
        or      a
        ret

; HOOK_CHARACTER, with C = the character, and the caller's BC under the return address.
        public  on_character
        call    is_printing
        ret     z
        ex      (sp), ix
        ld      ix, (output_file)
        ld      a, c
        call    write_byte
        pop     ix
        ld      a, c
        pop     bc
        ret

; HOOK_NUMBER: a file's lines have no limit.
        public  on_number
        call    is_printing
        ret     z
        pop     hl
        jp      number_fits

; HOOK_TAB, with E = the column that TAB wants.
        public  on_tab
        call    is_printing
        ret     z
        pop     bc
        ld      a, c
        cp      COMMA_RETURN & 0xFF
        ld      ix, (output_file)
        ld      a, (ix + FILE_COLUMN)
        jp      z, to_next_zone
        jp      to_column

; Writes A to the file IX. Alters AF.
        public  write_byte
        inc     (ix + FILE_COLUMN)
        cp      CR
        jr      nz, 1f
        ld      (ix + FILE_COLUMN), 0
1:      push    de
        call    count_byte
        call    de_from_ix
        call    device_put
        pop     de
        jp      check_dos

; LOC is the number of sectors that the bytes read or written so far have touched. Alters E.
        public  count_byte
        inc     (ix + FILE_BYTES)
        ld      e, (ix + FILE_BYTES)
        dec     e
        ret     nz
        inc     (ix + FILE_POSITION)
        ret     nz
        inc     (ix + FILE_POSITION + 1)
        ret

output_file:
        .word   0                       ; its high byte is 0 if there is none
