; SYS4: reporting an error.

        .include "system.inc"

; The report is made in a frame on the stack, which outlives this overlay's being loaded again.
; Above the frame lie the saved registers, two words of overlay_request, the caller's AF and the
; caller's address.
NAME_ROOM       = 16
SAVED_AF        = NAME_ROOM + 6
CALLERS_AF      = SAVED_AF + 8
CALLERS_ADDRESS = CALLERS_AF + 2
BRIEF_BIT       = 6
RETURN_BIT      = 7
WORD_MARK       = 0x80

        overlay
        push    ix
        push    af
        push    bc
        push    de
        push    hl
        ld      ix, -NAME_ROOM
        add     ix, sp
        ld      sp, ix
        call    take_callers_af
        bit     BRIEF_BIT, b
        call    z, name_last_file
        ld      de, DISPLAY_DCB
        call    report
        ld      hl, nothing
        call    DOS_LOGER               ; the time
        ld      de, JOB_LOG_DCB
        call    report
        bit     RETURN_BIT, b
        jr      z, abort
        ld      hl, NAME_ROOM
        add     hl, sp
        ld      sp, hl
        pop     hl
        pop     de
        pop     bc
        pop     af
        pop     ix
        ret
abort:  call    leave_overlay
        jp      DOS_ABORT

; Leaves the address of a RET in its place, so that the overlay returns as any other. Out: B = A.
take_callers_af:
        ld      c, (ix + CALLERS_AF)
        ld      b, (ix + CALLERS_AF + 1)
        ld      (ix + SAVED_AF), c
        ld      (ix + SAVED_AF + 1), b
        ld      hl, do_nothing
        ld      (ix + CALLERS_AF), l
        ld      (ix + CALLERS_AF + 1), h
        ret

; Puts in the frame what the last FCB names, less any password. Keeps B.
name_last_file:
        push    bc
        push    ix
        pop     de
        ld      hl, (LAST_FCB)
        bit     FCB_OPEN, (hl)
        jr      z, copy_spec
        ld      bc, FCB_DRIVE
        add     hl, bc
        ld      c, (hl)
        inc     hl
        ld      b, (hl)
        call    DOS_FNAME
        jr      nz, end_name
        pop     bc
        ret
copy_spec:
        ld      bc, NAME_ROOM - 1
copy:   ld      a, (hl)
        cp      '.'
        jr      z, end_name
        cp      '*'
        jr      c, end_name
        ldi
        jp      pe, copy
end_name:
        ld      a, ETX
        ld      (de), a
        pop     bc
        ret

; In: B = the error and its flags, DE = the device to tell. Keeps B, DE.
report: bit     BRIEF_BIT, b
        jr      z, in_full
        call    send_message
end_line:
        ld      a, CR
        jp      ROM_PUT

in_full:
        ld      hl, before_number
        call    DOS_MSG
        ld      a, b
        and     ERROR_NUMBER_MASK
        ld      c, '0' - 1
tens:   inc     c
        sub     10
        jr      nc, tens
        add     a, '0' + 10
        push    af
        ld      a, c
        call    ROM_PUT
        pop     af
        call    ROM_PUT
        ld      hl, before_message
        call    DOS_MSG
        call    send_message
        ld      hl, before_file
        call    DOS_MSG
        push    ix
        pop     hl
        call    DOS_MSG
        push    de
        ld      e, (ix + CALLERS_ADDRESS)
        ld      d, (ix + CALLERS_ADDRESS + 1)
        dec     de                      ; back over the CALL
        dec     de
        dec     de
        ld      hl, address
        call    DOS_HEX16
        pop     de
        ld      hl, before_address
        jp      DOS_MSG

; Sends the message of error B to DE. Alters C, HL.
send_message:
        ld      a, b
        and     ERROR_NUMBER_MASK
        cp      ERROR_NOT_OPEN + 1
        jr      c, known
        sub     ERROR_NO_DOUBLER - 1
        cp      ERROR_WRONG_DRIVE - (ERROR_NO_DOUBLER - 1) + 1
        jr      c, ours
        xor     a
ours:   add     a, ERROR_NOT_OPEN + 1   ; their messages follow that for an unknown error
known:  ld      hl, messages
        call    pass_items
        jr      send_word
next_word:
        ld      a, ' '
        call    ROM_PUT
send_word:
        push    hl
        ld      a, (hl)
        and     ~WORD_MARK & 0xFF
        ld      hl, words
        call    pass_items
letter: ld      a, (hl)
        and     ~WORD_MARK & 0xFF
        call    ROM_PUT
        bit     7, (hl)
        inc     hl
        jr      z, letter
        pop     hl
        bit     7, (hl)
        inc     hl
        jr      z, next_word
        ret

; Moves HL past A items, each of which ends with a byte that has WORD_MARK.
pass_items:
        or      a
        ret     z
pass:   bit     7, (hl)
        inc     hl
        jr      z, pass
        dec     a
        jr      pass_items

before_number:
        phrase  "*** ERRCOD="
before_message:
        .ascii  ", "
nothing:
        .byte   ETX
before_file:
        .ascii  " ***"
        .byte   LF
        phrase  "<FILE="
before_address:
        .ascii  "> REFERENCED AT X'"
address:
        text_line "0000'"
