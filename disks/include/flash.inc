; The flashing prompts for a change of disk. These macros use no address of their own, so that a
; copy of their code runs anywhere.

FLASH_ON_TICKS  = 18
FLASH_TICKS     = 26
SYS1_DEC        = 3

; Flashes the text at HL on the cursor's line until ENTER or BREAK is pressed.
; Out: Z for ENTER. Alters A, B, DE.
        .macro  flash_text
.Lheld\@:
        call    ROM_POLL_KEY            ; an ENTER that repeats, or was typed ahead, must not count
        ld      b, a
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_ENTER
        or      b
        jr      nz, .Lheld\@
        erase_prompt
.Lshow\@:
        call    DOS_DSPLY
        ld      a, (TICKS)
        ld      b, a
.Lpoll\@:
        ld      a, (TICKS)
        sub     b
        cp      FLASH_TICKS
        jr      nc, .Lshow\@
        cp      FLASH_ON_TICKS
        jr      nz, .Lkey\@
        erase_prompt
.Lkey\@:
        call    ROM_POLL_KEY
        cp      BREAK_CODE
        jr      z, .Lpressed\@
        cp      CR
        jr      nz, .Lpoll\@
.Lpressed\@:
        ld      b, a
        erase_prompt
        ld      a, b
        cp      CR
        .endm

        .macro  erase_prompt
        ld      a, LINE_START
        call    ROM_DISPLAY
        ld      a, ERASE_LINE
        call    ROM_DISPLAY
        .endm

; Out: Z if the disk in drive 0 holds a system. Alters A, BC, HL.
        .macro  test_system_disk
        ld      bc, SYS1_DEC << 8
        call    DOS_DIRRD
        jr      nz, .Ltested\@
        ld      a, (hl)
        cpl
        and     1 << DIR_IN_USE | 1 << DIR_SYSTEM
.Ltested\@:
        .endm

        .macro  disk_request name
        phrase  "INSERT \name DISK  (ENTER)"
        .endm
