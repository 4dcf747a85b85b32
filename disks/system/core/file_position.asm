; Where an open file is, where it ends, and moving about in it.

        .include "system.inc"

; In these routines IX = FCB, and a place in the file is a sector in HL with an offset in C.

; Called first by each file service. The rest of the service runs with IX = DE, if the file is open,
; and with A and the flags of its FCB_LRL. Then the caller's BC, DE, HL and IX are restored.
        public  enter_file
        ex      (sp), ix
        push    hl
        push    de
        push    bc
        call    enter_service
        pop     bc
        public  leave_file
        pop     de
        pop     hl
        pop     ix
        ret
enter_service:
        push    ix
        push    de
        pop     ix
        ld      (LAST_FCB), de
        ld      a, (de)
        rlca
        ld      a, (ix + FCB_LRL)
        jr      c, with_flags
        pop     hl
        ld      a, ERROR_NOT_OPEN
        jr      with_flags

; DOS_REW.
        public  rewind_file
        call    enter_file
        ld      hl, 0
        ld      c, l
        jr      move_to

; DOS_POSN.
        public  position_file
        call    enter_file
        ld      h, b
        ld      l, c
        call    nz, DOS_MULT
        ld      c, a
        set     FCB_KEEP_END, (ix + FCB_FLAGS)

; Moves to a place, keeping the buffer if it lies within.
; Out: Z within a sector, and as compare_with_end at the start of one.
        public  move_to
        ex      de, hl
        ld      b, c
        call    present_place
        ld      c, b
        jr      nz, other_sector
        ld      a, c
        or      a
        jr      z, other_sector
        sbc     hl, de
        jr      z, set_offset
other_sector:
        push    de
        push    bc
        call    flush
        pop     bc
        pop     hl
        ret     nz
        call    set_next_sector
        set     FCB_STALE, (ix + FCB_FLAGS)
set_offset:
        ld      (ix + FCB_OFFSET), c
        ld      a, c
        or      a
        jr      z, compare_with_end
        xor     a
        ret

; DOS_CKEOF.
        public  test_end
        call    enter_file

; Out: Z before the end, else NZ and ERROR_END_OF_FILE or ERROR_PAST_END. Alters BC, DE, HL.
        public  compare_with_end
        call    present_place
        ex      de, hl
        ld      b, c
        call    end_place
        or      a
        sbc     hl, de
        jr      nz, compared
        ld      a, c
        sub     b
compared:
        jr      c, past_end
        ld      a, ERROR_END_OF_FILE
        jr      z, with_flags
        xor     a
        ret
        public  past_end
        ld      a, ERROR_PAST_END
with_flags:
        or      a
        ret

; Out: HL, C, and the flags of holds_place. Alters A.
        public  present_place
        call    next_sector
        ld      c, (ix + FCB_OFFSET)
        call    holds_place
        ret     nz
        dec     hl
        ret

; Out: HL, C. Alters A.
        public  end_place
        ld      l, (ix + FCB_ERN)
        ld      h, (ix + FCB_ERN + 1)
        ld      a, h
        or      l
        ld      c, a
        ret     z
        ld      c, (ix + FCB_EOF)
        inc     c
        dec     c
        ret     z
        dec     hl
        ret

; Out: Z if the buffer holds the present place, in which case FCB_NRN is one ahead. Alters A.
        public  holds_place
        ld      a, (ix + FCB_FLAGS)
        and     1 << FCB_BYTE_MODE | 1 << FCB_STALE
        xor     1 << FCB_BYTE_MODE
        ret

        .section .gap4, "x"

        public  set_next_sector
        ld      (ix + FCB_NRN), l
        ld      (ix + FCB_NRN + 1), h
        ret

        .section .gap3, "x"

; Out: HL = FCB_NRN.
        public  next_sector
        ld      l, (ix + FCB_NRN)
        ld      h, (ix + FCB_NRN + 1)
        ret
