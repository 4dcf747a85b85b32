; Loading and running load modules.

        .include "system.inc"

; DOS_RUN.
        public  run_program
        push    hl
        ld      hl, SYSTEM_FLAGS
        set     FLAG_RUNNING, (hl)      ; SYS2 clears it
        call    load_program
        ex      (sp), hl
        jr      nz, not_run
        ld      a, (SYSTEM_FLAGS)
        and     1 << FLAG_DEBUG | 1 << FLAG_EXECUTE_ONLY
        cp      1 << FLAG_DEBUG
        jp      z, DOS_DEBUG
        ret
not_run:
        ld      b, a
        request REQUEST_NOT_RUN

; DOS_LOAD.
        public  load_program
        push    ix
        push    de
        call    open_program
        call    z, load_module
        pop     de
        pop     ix
        ret     z
        or      ERROR_BRIEF
        ret

; Out: IX and C, ready for load_module.
open_program:
        request REQUEST_OPEN_PROGRAM

; In: IX = an open FCB whose buffer is SYSTEM_BUFFER, C = member.
; Out: Z and HL = entry address, or NZ and an error. Alters B, DE.
        public  load_module
        push    hl                      ; becomes the member's entry address
        ld      de, SYSTEM_BUFFER + 0xFF
next_record:
        call    next_byte
record: cp      RECORD_MEMBER_END
        jr      z, finish
        cp      RECORD_DIRECTORY_END
        jr      z, bad_format
        cp      RECORD_LIMIT
        jr      nc, bad_format
        ld      l, a
        call    next_byte
        ld      b, a
        ld      a, l
        cp      RECORD_MEMBER
        jr      z, member
        dec     a
        cp      RECORD_ENTRY
        jr      c, addressed
skip:   call    next_byte
        djnz    skip
        jr      next_record

addressed:
        ld      h, a
        call    next_byte
        ld      l, a
        call    next_byte
        dec     h
        ld      h, a
        jr      nz, data
        ex      (sp), hl
finish: pop     hl
        ret

bad_format:
        ld      a, ERROR_LOAD_FORMAT
        or      a
        jr      finish

data:   dec     b
        dec     b
store:  call    next_byte
        ld      (hl), a
        cp      (hl)
        jr      nz, fault
        inc     hl
        djnz    store
        jr      next_record

fault:  ld      a, (hl)
        inc     (hl)
        cp      (hl)
        ld      a, ERROR_MEMORY_FAULT
        jr      nz, finish
        inc     a                       ; ERROR_LOAD_ROM
        jr      finish

member: call    next_byte
        dec     b
        cp      c
        jr      nz, skip
        call    next_byte
        ld      l, a
        call    next_byte
        ld      h, a
        ex      (sp), hl
        call    next_byte
        ld      l, a
        call    next_byte
        ld      h, a
        call    next_byte
        ld      b, a
        call    set_next_sector
        ld      e, 0xFF
        call    next_byte
        ld      e, b
        ld      a, (de)
        jr      record

; Out: A = the next byte. A failure ends load_module, which must be the direct caller.
next_byte:
        inc     e
        ld      a, (de)
        ret     nz
        push    bc
        push    de
        push    hl
        call    read_sector
        pop     hl
        pop     de
        pop     bc
        jr      nz, unreadable
        ld      a, (de)
        ret
unreadable:
        pop     hl
        ld      b, a
        and     0xFE
        cp      ERROR_END_OF_FILE       ; or ERROR_PAST_END
        ld      a, b
        jr      nz, finish
        jr      bad_format
