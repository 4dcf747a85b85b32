; Polynomials, and the reduction of an argument to their range.
        .include "functions.inc"

; ACC = x P(x^2), where x is ACC and HL points to P: a count and that many coefficients.
        piece odd_series
        call push_single
        push hl
        call square
        pop hl
        call series
        pop bc
        pop de
        jp multiply_singles

        forward 149A, odd_series
        forward 14A9, series

; ACC = P(x).
        piece series
        push hl
        ld hl,SERIES_X
        call store_single
        pop hl
        ld a,(hl)
        inc hl
        call load_single
1:      dec a
        ret z
        push af
        push hl
        ld hl,SERIES_X
        call multiply_stored
        pop hl
        call load_bcde
        push hl
        call add_singles
        pop hl
        pop af
        jr 1b

; ACC = ACC - INT(ACC). Out: WHOLE = INT(ACC), if an integer holds it.
        piece fraction
        call set_single
        call push_single
        call function_int
        ld (WHOLE),hl
        call to_single
        pop bc
        pop de
        jp subtract_singles
