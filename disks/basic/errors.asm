; Errors: Disk BASIC's own, the DOS's as BASIC's, and full messages for all.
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

; HOOK_ERROR: reports the error whose ERR is E in words.
        public  on_error
        pop     hl
        ld      a, e
        srl     a
        inc     a
        ld      hl, messages
1:      ld      b, (hl)
        inc     hl
        cp      b
        jr      z, 3f
        inc     b
        dec     b
        jr      z, 3f
2:      ld      b, (hl)
        inc     hl
        inc     b
        djnz    2b
        jr      1b
3:      jp      finish_report

        .macro  message number, text
        .byte   \number
        .asciz  "\text"
        .endm

messages:
        message 1, "NEXT without FOR"
        message 2, "Syntax error"
        message 3, "RETURN without GOSUB"
        message 4, "Out of DATA"
        message 5, "Illegal function call"
        message 6, "Overflow"
        message 7, "Out of memory"
        message 8, "Undefined line number"
        message 9, "Subscript out of range"
        message 10, "Redimensioned array"
        message 11, "Division by zero"
        message 12, "Illegal direct"
        message 13, "Type mismatch"
        message 14, "Out of string space"
        message 15, "String too long"
        message 16, "String formula too complex"
        message 17, "Can't continue"
        message 18, "No RESUME"
        message 19, "RESUME without error"
        message 21, "Missing operand"
        message 22, "Bad file data"
        message 24, "Undefined user function"
        message 51, "FIELD overflow"
        message 53, "Bad file number"
        message 54, "File not found"
        message 55, "Bad file mode"
        message 56, "File already open"
        message 58, "Disk I/O error"
        message 62, "Disk full"
        message 63, "Input past end"
        message 64, "Bad record number"
        message 65, "Bad file name"
        message 67, "Direct statement in file"
        message 68, "Too many files"
        message 69, "Disk write protected"
        message 70, "File access denied"
        message 0, "Unprintable error"  ; any other
