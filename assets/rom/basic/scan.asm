; Reading the BASIC text: characters, line numbers, and the ends of statements.
        .include "basic.inc"

; Out: the flags of HL - DE. Alters A.
        pinned 1C90, compare_hl_de
        ld a,h
        cp d
        ret nz
        ld a,l
        sub e
        ret
; The work of the macro `expect`. Alters AF.
        entry 1C96, expect_character
        ex (sp),hl
        ld a,(hl)
        inc hl
        ex (sp),hl
        cp (hl)
        jp nz,syntax_error
        jp next_character

; Out: A = the next character that is not a blank, tab or line feed, and HL its address;
; carry for a digit, Z at the end of a statement.
        pinned 1D78, next_character
        inc hl
; The same from HL itself on.
        entry 1D79, this_character
        ld a,(hl)
        cp '0'
        jr c,1f
        cp ':'                  ; it follows the digits, so this gives both flags
        ret
1:      .irp blank, 0x20, TAB, LINE_FEED
        cp \blank
        jr z,next_character
        .endr
        or a
        ret

; Out: Z if a comma or the end of the statement is at HL. Alters A.
        piece at_separator
        dec hl
        rst NEXT_CHAR
        ret z
        cp ','
        ret

; Out: Z if the statement ends at HL; otherwise steps over the comma that must be there. Alters A.
        piece pass_comma
        dec hl
        rst NEXT_CHAR
        ret z
        expect ','
        or h
        ret

; Out: A = (HL), with carry unless it is a capital letter.
        pinned 1E3D, test_letter
        ld a,(hl)
; The same for A.
        entry 1E3E, test_letter_in_a
        cp 'Z' + 1
        ccf
        ret c
        cp 'A'
        ret

; Out: A as a capital, if it is a letter.
        piece to_capital
        cp 'a'
        ret c
        cp 'z' + 1
        ret nc
        sub 'a' - 'A'
        ret

; As line_number, but "." stands for the line last used.
        pinned 1E4F, line_number_or_dot
        ld de,(DOT_LINE)
        ld a,(hl)
        cp '.'
        jp z,next_character
        nop
; Out: DE = the line number at HL, or 0 if there are no digits; AF as RST NEXT_CHAR. Keeps BC.
        entry 1E5A, line_number
        dec hl
; The same for the digits after HL.
        entry 1E5B
        call read_decimal
        jr c,1f
        ld a,LAST_LINE_NUMBER & 0xFF
        sub e
        ld a,LAST_LINE_NUMBER >> 8
        sbc a,d
1:      jp c,syntax_error
        dec hl
        rst NEXT_CHAR
        ret

; Out: DE = the digits after HL, or 0; A = the character after them, at HL; carry if they do not
; fit. Keeps BC.
        piece read_decimal
        ld de,0
1:      rst NEXT_CHAR
        ret nc
        sla e
        rl d
        ret c
        push bc
        push hl
        sub '0'
        ld l,a
        ld h,0
        ld b,5
2:      add hl,de
        jr c,3f
        djnz 2b
3:      ex de,hl
        pop hl
        pop bc
        jr nc,1b
        ret

; Out: HL at the colon or 0 that ends the statement, which is in A, with Z. Keeps DE.
        pinned 1F05, skip_statement
        jr 1f
; The same, to the end of the line.
        entry 1F07, skip_line
        ld c,0
        jr 2f
1:      ld c,':'
2:      dec hl
3:      call next_unquoted
        ret z
        cp c
        jr nz,3b
        ret

; Out: A = the next byte that is not in quotes, and HL its address; Z at the end of the line.
        piece next_unquoted
1:      inc hl
        ld a,(hl)
        cp QUOTE
        jr z,2f
        or a
        ret
2:      inc hl
        ld a,(hl)
        cp QUOTE
        jr z,1b
        or a
        jr nz,2b
        ret

; In: HL at the 0 that ends a line. Out: Z at the end of the program; otherwise DE = the next
; line's number, and HL is just before its text. Keeps BC.
        piece enter_line
        inc hl
        ld a,(hl)
        inc hl
        or (hl)
        ret z
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ret
