; The words that the command line knows.

        .include "system.inc"

PAST_LETTERS    = 'Z' + 1

; In: HL = text. Out: HL at the delimiter; Z and C = the member number (0 for BOOT), or NZ.
; Alters A, B, DE.
        public  find_command
        ld      de, commands

; The same for the table at DE.
        public  find_word
        push    de
        call    read_keyword
        ex      (sp), hl
next:   ld      de, keyword
        ld      b, 0                    ; gathers the differences
letter: ld      a, (hl)
        sub     PAST_LETTERS
        ld      c, a
        ld      a, (de)
        inc     de
        jr      nc, named
        xor     (hl)
        inc     hl
        or      b
        ld      b, a
        jr      letter
named:  xor     ' '
        or      b
        jr      z, done
        inc     hl
        ld      a, (hl)
        sub     1
        jr      nc, next
done:   pop     hl
        ret

; A name is ended by its member number, which is raised so that it cannot be taken for a letter.
        .macro  known text, member
        .ascii  "\text"
        .byte   \member + PAST_LETTERS
        .endm

commands:
        .irp    text, ALLOC, APPEND, ATTRIB, AUTO, BUILD, CHAIN, CLOCK, COPY, DATE, DEBUG, DEVICE
        known   \text, MEMBER_\text
        .endr
        .irp    text, DIR, DUMP, FILTER, FREE, KILL, LIB, LINK, LIST, LOAD, MEMORY, PRINT, PROT
        known   \text, MEMBER_\text
        .endr
        .irp    text, PURGE, RENAME, RESET, ROUTE, RUN, SET, SPOOL, SYSTEM, TIME, TRACE, VERIFY
        known   \text, MEMBER_\text
        .endr
        known   XFER, MEMBER_XFER
        known   BOOT, 0
        known   O, MEMBER_NOTICE
        .byte   0

        public  noise_words
        .irp    text, TO, ON, OVER, USING
        known   \text, 0
        .endr
        .byte   0
