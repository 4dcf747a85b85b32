; RST 28H: fetching overlays and running them.

        .include "system.inc"

SYSTEM_FILE     = ENTRY_IN_USE | 1 << DIR_SYSTEM
SECOND_ROW      = 0x20 - 8              ; SYS6 and later have DECs from 20H

; One overlay may call another, knowingly or by writing to a device that is routed to a file. It is
; then loaded again before it carries on, and its variables are lost.
        public  overlay_request
        ex      (sp), hl
        pop     hl                      ; drops the address after the RST
        or      a
        jp      p, low_request
        push    hl
        push    af
        ld      hl, BREAK_TRAP
        ld      a, (hl)
        ld      (hl), OPCODE_RET
        ld      hl, (active_request)
        ld      h, a
        pop     af
        cp      REQUEST_LIBRARY
        jr      z, run_member
        ld      (active_request), a
        ex      (sp), hl
        call    fetch_overlay
overlay_entry = . + 1
        call    OVERLAY_AREA
        ex      (sp), hl
        push    af
        ld      a, h
        ld      (BREAK_TRAP), a
        ld      a, l
        ld      (active_request), a
        or      a
        call    nz, fetch_overlay
        pop     af
        pop     hl
        ret

run_member:
        call    load_system_file
        ex      (sp), hl
        ret

low_request:
        push    hl
        ld      hl, SYSTEM_FLAGS
        bit     FLAG_NO_BREAK, (hl)
        ld      hl, (LOW_REQUEST_VECTOR)
        ex      (sp), hl
        ret     z
        dec     a                       ; BREAK_CODE
        ret     z
        inc     a
        ret

; Loads the overlay for request A, unless it is there, when it is entered at its first byte.
; Alters only the flags.
fetch_overlay:
        push    hl
        ld      h, a
        ld      a, (LAST_REQUEST)
        xor     h
        and     REQUEST_OVERLAY_MASK
        ld      a, h
        ld      hl, OVERLAY_AREA
        call    nz, load_system_file
        ld      (overlay_entry), hl
        ld      (LAST_REQUEST), a
        pop     hl
        ret

; In: A = request, B = member. Out: HL = entry address. Does not return if it fails.
load_system_file:
        push    ix
        push    de
        push    bc
        push    af
        ld      ixl, b
        and     REQUEST_OVERLAY_MASK
        add     a, SECOND_ROW
        and     DEC_OFFSET_STEP | 7
        ld      b, a
        ld      c, 0
        call    DOS_DIRRD
        jr      nz, system_error
        ld      a, (hl)
        ld      bc, DIR_ERN
        add     hl, bc
        ld      de, OVERLAY_FCB + FCB_ERN
        ld      c, 4                    ; the size and the first extent
        ldir
        ld      (OVERLAY_FCB + FCB_NRN), bc
        ld      c, ixl
        ld      ix, OVERLAY_FCB
        cpl
        and     SYSTEM_FILE
        inc     (hl)                    ; there must be no second extent
        or      (hl)
        ld      a, ERROR_NO_PROGRAM
        call    z, load_module
        jr      nz, system_error
        pop     af
        pop     bc
        pop     de
        pop     ix
        ret

; If it is DOS_ABORT's own overlay that has failed, the user needs time to put the disk right.
system_error:
        pop     bc
        ld      sp, SYSTEM_STACK
        ld      hl, error_digits
        call    DOS_HEX8
        xor     a
        ld      (LAST_REQUEST), a
        ld      (active_request), a
        ld      hl, system_error_text
        call    DOS_LOGOT
        ld      a, (DOS_ABORT + 1)
        cp      b
        call    z, ROM_WAIT_KEY
        jp      DOS_ABORT

        .section .message, "d"
system_error_text:
        .byte   LF
        .ascii  "SYSTEM ERROR "
error_digits:
        text_line "00"
