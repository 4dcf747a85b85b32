; LIB: the names of the commands. O!: the system's notice.

        .include "dos.inc"

NAME_WIDTH    = 6
NAMES_ON_LINE = 4

        command LIB
        ld      hl, names
next_line:
        ld      a, SPACES + 2
        call    ROM_DISPLAY
        ld      c, NAMES_ON_LINE
next_name:
        ld      b, NAME_WIDTH
next_letter:
        ld      a, (hl)
        inc     hl
        call    ROM_DISPLAY
        djnz    next_letter
        ld      a, SPACES + 8
        call    ROM_DISPLAY
        dec     c
        jr      nz, next_name
        ld      a, CR
        call    ROM_DISPLAY
        ld      a, (hl)
        or      a
        jr      nz, next_line
        ret

        command NOTICE
        ld      hl, notice
        jp      DOS_DSPLY

names:  .ascii  "ALLOC APPENDATTRIBAUTO  "
        .ascii  "BOOT  BUILD CHAIN CLOCK "
        .ascii  "COPY  DATE  DEBUG DEVICE"
        .ascii  "DIR   DUMP  FILTERFREE  "
        .ascii  "KILL  LIB   LINK  LIST  "
        .ascii  "LOAD  MEMORYPRINT PROT  "
        .ascii  "PURGE RENAMERESET ROUTE "
        .ascii  "RUN   SET   SPOOL SYSTEM"
        .ascii  "TIME  TRACE VERIFYXFER  "
        .byte   0

notice: text_line "GRANULE DOS IS FREE SOFTWARE, UNDER THE MIT LICENSE"
