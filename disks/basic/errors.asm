; Errors: Disk BASIC's own, and the DOS's as BASIC's.
        .include "basic.inc"

LD_BC           = 0x01                  ; an opcode, to step over the next LD A,n

; Errors are known by their numbers, which are ERR / 2 + 1.
        .macro  raises name, number
        public  \name
        ld      a, \number
        .byte   LD_BC
        .endm

        raises  line_too_long_error, 15
        raises  undefined_function_error, 24
        raises  field_overflow_error, 51
        raises  file_number_error, 53
        raises  file_mode_error, 55
        raises  already_open_error, 56
        raises  past_end_error, 63
        raises  record_number_error, 64
        raises  file_name_error, 65
        public  direct_statement_error
        ld      a, 67
raise:  dec     a
        add     a, a
        ld      e, a
        jp      raise_error

; Returns if Z is set. Otherwise raises the error that stands for the DOS's error A.
        public  check_dos
        ret     z
        and     ERROR_NUMBER_MASK
        ld      (last_dos_error), a
        ld      hl, translations - 1
1:      inc     hl
        ld      b, (hl)
        inc     hl
        cp      b
        jr      z, 2f
        inc     b
        djnz    1b
2:      ld      a, (hl)
        jr      raise

translations:
        .byte   ERROR_NO_FILE, 54
        .byte   ERROR_DISK_FULL, 62
        .byte   ERROR_END_OF_FILE, 63
        .byte   ERROR_PAST_END, 63
        .byte   ERROR_FILE_NAME, 65
        .byte   ERROR_DRIVE_NUMBER, 65
        .byte   ERROR_DIRECTORY_FULL, 68
        .byte   ERROR_CANNOT_EXTEND, 68
        .byte   ERROR_WRITE_PROTECTED, 69
        .byte   ERROR_ACCESS_DENIED, 70
        .byte   ERROR_PROTECTED_FILE, 70
        .byte   0, 58                   ; any other

        public  last_dos_error
        .byte   0
