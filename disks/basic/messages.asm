; The errors in words. To leave programs their memory, the words that recur are stored once.
        .include "basic.inc"

MARK            = 0x80                  ; with its number, starts a message
SHARED_MARK     = 0xE0                  ; with its code, which is below a blank's, a shared text

; HOOK_ERROR: reports the error whose ERR is E.
        public  on_error
        pop     hl
        ld      a, e
        scf
        rra                             ; MARK + ERR / 2
        inc     a
        ld      de, scratch
        push    de
        cp      SHARED_MARK
        jr      c, 1f
        ld      a, MARK
1:      call    expand
        xor     a
        ld      (de), a
        pop     hl
        jp      finish_report

; Copies the text that the byte A starts to DE, which advances. Alters AF, BC, HL.
expand: ld      hl, texts
        ld      bc, unprintable - texts
        cpir
1:      ld      a, (hl)
        inc     hl
        or      a
        ret     m
        ld      (de), a
        inc     de
        cp      ' '
        jr      nc, 1b
        dec     de
        push    hl
        or      SHARED_MARK
        call    expand
        pop     hl
        jr      1b

        .set    shared_count, 0
        .macro  shared name, text
\name = shared_count
        .set    shared_count, shared_count + 1
        .byte   SHARED_MARK + \name
        .ascii  "\text"
        .endm

texts:
        shared  BAD, "Bad"
        shared  DISK, "Disk "
        shared  ERROR, " error"
        shared  FILE, " file"
        shared  FUNCTION, " function"
        shared  ILLEGAL, "Illegal"
        shared  NUMBER, " number"
        shared  OUT_OF, "Out of "
        shared  STRING, "String "
        shared  THE_FILE, "File "
        shared  UNDEFINED, "Undefined "
        shared  WITHOUT, " without "

        defb    MARK + 1, "NEXT", WITHOUT, "FOR"
        defb    MARK + 2, "Syntax", ERROR
        defb    MARK + 3, "RETURN", WITHOUT, "GOSUB"
        defb    MARK + 4, OUT_OF, "DATA"
        defb    MARK + 5, ILLEGAL, FUNCTION, " call"
        defb    MARK + 6, "Overflow"
        defb    MARK + 7, OUT_OF, "memory"
        defb    MARK + 8, UNDEFINED, "line", NUMBER
        defb    MARK + 9, "Subscript out of range"
        defb    MARK + 10, "Redimensioned array"
        defb    MARK + 11, "Division by zero"
        defb    MARK + 12, ILLEGAL, " direct"
        defb    MARK + 13, "Type mismatch"
        defb    MARK + 14, OUT_OF, "string space"
        defb    MARK + 15, STRING, "too long"
        defb    MARK + 16, STRING, "formula too complex"
        defb    MARK + 17, "Can't continue"
        defb    MARK + 18, "No RESUME"
        defb    MARK + 19, "RESUME without", ERROR
        defb    MARK + 21, "Missing operand"
        defb    MARK + 22, BAD, FILE, " data"
        defb    MARK + 24, UNDEFINED, "user", FUNCTION
        defb    MARK + 51, "FIELD overflow"
        defb    MARK + 53, BAD, FILE, NUMBER
        defb    MARK + 54, THE_FILE, "not found"
        defb    MARK + 55, BAD, FILE, " mode"
        defb    MARK + 56, THE_FILE, "already open"
        defb    MARK + 58, DISK, "I/O", ERROR
        defb    MARK + 62, DISK, "full"
        defb    MARK + 63, "Input past end"
        defb    MARK + 64, BAD, " record", NUMBER
        defb    MARK + 65, BAD, FILE, " name"
        defb    MARK + 67, "Direct statement in", FILE
        defb    MARK + 68, "Too many", FILE, "s"
        defb    MARK + 69, DISK, "write protected"
        defb    MARK + 70, THE_FILE, "access denied"
        defb    MARK                    ; a search for any other error ends here
unprintable:
        defb    "Unprintable", ERROR, MARK
