; Reading the JCL file, whose lines may end with CR, LF or both.

        .include "system.inc"

; The file's buffer is SYSTEM_BUFFER, so its sector has to be read again whenever anything else may
; have run. That includes this overlay's being loaded, which is why buffer_is_ours starts as 0.
        public  forget_buffer
        xor     a
        ld      (buffer_is_ours), a
        ret

; Out: A = the first character of a line. At the end of the file the chain is complete. Alters DE.
        public  first_in_line
        call    next_character
        or      a
        ret     nz
        jp      complete_chain

; Out: A = the next character of a line that has begun. Alters DE.
        public  next_in_line
        call    next_character
        or      a
        ret     nz
        or      CR
        ret

; In: A = a line's first character. Out: HL = COMMAND_LINE, holding as much of the line as fits.
; Alters A, B, DE.
        public  read_rest_of_line
        ld      hl, COMMAND_LINE
        push    hl
        ld      b, COMMAND_LINE_LIMIT + 1
store:  ld      (hl), a
        cp      CR
        jr      z, stored
        inc     hl
        djnz    more
        dec     hl
        inc     b
more:   call    next_in_line
        jr      store
stored: pop     hl
        ret

; Out: A = the next character, or 0 at the end of the file. Alters DE.
next_character:
        push    ix
        ld      ix, CHAIN_FCB
        ld      a, (buffer_is_ours)
        or      a
        call    z, reclaim_buffer
read:   ld      de, CHAIN_FCB
        call    ROM_GET
        jr      nz, no_character
        ld      e, (ix + FCB_PREVIOUS)
        ld      (ix + FCB_PREVIOUS), a
        cp      LF
        jr      nz, done
        ld      a, CR
        cp      e
        jr      z, read
done:   pop     ix
        ret
no_character:
        sub     ERROR_END_OF_FILE
        jr      z, done
        add     a, ERROR_END_OF_FILE
        jp      fail_error

reclaim_buffer:
        push    hl
        call    holds_place
        call    z, last_sector
        call    z, set_next_sector
        set     FCB_STALE, (ix + FCB_FLAGS)
        ld      hl, buffer_is_ours
        inc     (hl)
        pop     hl
        ret

buffer_is_ours:
        .byte   0
