; BUILD: a new text file from lines typed at the keyboard.

        .include "dos.inc"

LINE_LIMIT      = 255
buffer          = free_memory
text            = free_memory + SECTOR_SIZE

        command BUILD
        ld      de, fcb
        call    require_file_spec
        call    require_end_after_spec
        call    choose_prompt
        ld      de, fcb
        ld      hl, buffer
        ld      b, 0
        call    DOS_INIT
        jp      nz, fail_error
        ld      hl, already_exists
        jp      nc, fail

; The lines are kept in memory, because keys typed during a disk write would be lost.
        ld      hl, text
next_line:
        call    read_line
        jr      c, finish
        ld      a, (HIGH_MEMORY + 1)
        sub     h
        cp      2
        call    c, write_text
        jr      next_line
finish: call    write_text
        call    DOS_CLOSE
        ret     z
        jp      fail_error

; Turns the lettered prompt off, unless the spec in `fcb` has the extension KSM.
choose_prompt:
        ld      hl, fcb
search: ld      a, (hl)
        cp      ETX
        jr      z, no_prompt
        push    hl
        ld      de, key_extension
        ld      b, 1 + EXT_SIZE
        call    compare_bytes
        pop     hl
        ret     z
        inc     hl
        jr      search
no_prompt:
        ld      (prompt), a
        ret

; Reads a line to HL, which advances past its CR. Out: carry if the text has ended instead.
read_line:
        call    show_prompt
        ret     c
        ld      b, LINE_LIMIT
        call    ROM_READ_LINE
        ld      c, b
        inc     b
        dec     b
        jr      nz, keep
        ret     c
keep:   ld      b, 0
        add     hl, bc
        inc     hl
        ret

; Out: carry if the letters have run out. Alters A, DE.
show_prompt:
        ld      a, (prompt)
        cp      ETX
        ret     z
        cp      'Z' + 1
        ccf
        ret     c
        push    hl
        ld      hl, prompt
        call    DOS_DSPLY
        inc     (hl)
        pop     hl
        or      a
        ret

; Writes the text that ends before HL. If that fails, the file keeps what it had room for.
; Out: HL = `text`, DE = the FCB.
write_text:
        ld      (hl), 0
        ld      hl, text - 1
        ld      de, fcb
write:  inc     hl
        ld      a, (hl)
        or      a
        jr      z, written
        call    ROM_PUT
        jr      z, write
        push    af
        call    DOS_CLOSE
        pop     af
        jp      fail_error
written:
        ld      hl, text
        ret

prompt: phrase  "A=> "
key_extension:
        .ascii  "/KSM"
already_exists:
        text_line "FILE ALREADY EXISTS"

        .bss
fcb:    .space  FCB_SIZE
