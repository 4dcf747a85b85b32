; The error messages. To fit the overlay area, a message is a list of the numbers of its words.

        .include "system.inc"

LAST            = 0x80                  ; marks a message's last word, and a word's last letter

        .set    word_count, 0

; Starts a word of the dictionary, which is gathered in .data.
        .macro  new_word name
        .set    word_\name, word_count
        .set    word_count, word_count + 1
        .data
        .endm

; Ends a word of the dictionary with the letters of `name`.
        .macro  letters name
        .set    previous, 0
        .irpc   letter, \name
        .if     previous
        .byte   previous
        .endif
        .set    previous, letter_\letter
        .endr
        .byte   previous | LAST
        .text
        .endm

        .set    code, 'A'
        .irpc   letter, ABCDEFGHIJKLMNOPQRSTUVWXYZ
        .set    letter_\letter, code
        .set    code, code + 1
        .endr

        .macro  message name, rest:vararg
        .ifndef word_\name
        new_word \name
        letters \name
        .endif
        .ifb    \rest
        .byte   word_\name | LAST
        .else
        .byte   word_\name
        message \rest
        .endif
        .endm

        .data
        public  words
        new_word LOCKED_DELETED
        .ascii  "LOCKED/"
        letters DELETED
        new_word CANT
        .ascii  "- CAN'"
        letters T
        new_word TRY_1
        .ascii  "- TRY DRIVE "
        .byte   '1' | LAST
        .text

        public  messages
        message NO, ERROR
        message PARITY, ERROR, DURING, HEADER, READ
        message SEEK, ERROR, DURING, READ
        message LOST, DATA, DURING, READ
        message PARITY, ERROR, DURING, READ
        message DATA, RECORD, NOT, FOUND, DURING, READ
        message ATTEMPTED, TO, READ, SYSTEM, DATA, RECORD
        message ATTEMPTED, TO, READ, LOCKED_DELETED, DATA, RECORD
        message DEVICE, NOT, AVAILABLE
        message PARITY, ERROR, DURING, HEADER, WRITE
        message SEEK, ERROR, DURING, WRITE
        message LOST, DATA, DURING, WRITE
        message PARITY, ERROR, DURING, WRITE
        message DATA, RECORD, NOT, FOUND, DURING, WRITE
        message WRITE, FAULT, ON, DISK, DRIVE
        message WRITE, PROTECTED, DISK
        message ILLEGAL, LOGICAL, FILE, NUMBER
        message DIRECTORY, READ, ERROR
        message DIRECTORY, WRITE, ERROR
        message ILLEGAL, FILE, NAME
        message GAT, READ, ERROR
        message GAT, WRITE, ERROR
        message HIT, READ, ERROR
        message HIT, WRITE, ERROR
        message FILE, NOT, IN, DIRECTORY
        message FILE, ACCESS, DENIED
        message DIRECTORY, SPACE, FULL
        message DISK, SPACE, FULL
        message END, OF, FILE, ENCOUNTERED
        message RECORD, NUMBER, OUT, OF, RANGE
        message DIRECTORY, FULL, CANT, EXTEND, FILE
        message PROGRAM, NOT, FOUND
        message ILLEGAL, DRIVE, NUMBER
        message NO, DEVICE, SPACE, AVAILABLE
        message LOAD, FILE, FORMAT, ERROR
        message MEMORY, FAULT
        message ATTEMPTED, TO, LOAD, READ, ONLY, MEMORY
        message ILLEGAL, ACCESS, ATTEMPTED, TO, PROTECTED, FILE
        message FILE, NOT, OPEN
        message UNKNOWN, ERROR, CODE
        message BLANK, DISK, OR, DOUBLE, DENSITY, WITH, NO, DOUBLER
        message DISK, NOT, READABLE, HERE, TRY_1
