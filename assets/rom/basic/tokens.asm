; Turning a typed line into tokens, and back.
        .include "basic.inc"

LINE_OVERHEAD   = 5             ; a stored line's link, number and final 0
LONGEST_LINE    = 255

; Tokenises the text at HL, to two bytes before the input buffer, and ends it like a program.
; Out: HL is just before the result, BC = the size it would have as a stored line.
        pinned 1BC0, tokenise
        ld de,(INPUT_BUFFER)
        dec de
        dec de
        push de
next_word:
        ld a,(hl)
        or a
        jr z,tokenised
        cp QUOTE
        jr nz,1f
        call copy_quoted
        jr next_word
1:      call read_keyword
        cp T_ELSE
        call z,put_colon
        cp T_APOSTROPHE
        jr nz,1f
        call put_colon
        ld a,T_REM
        call put
        ld a,T_APOSTROPHE
        call put
        jr 2f
1:      call put
        ld c,':'
        cp T_DATA
        jr z,3f
        cp T_REM
        jr nz,next_word
2:      ld c,0
3:      ld a,(hl)               ; copied as it stands, up to C
        or a
        jr z,tokenised
        cp c
        jr z,next_word
        cp QUOTE
        jr z,4f
        inc hl
        call put
        jr 3b
4:      call copy_quoted
        jr 3b

tokenised:
        ld (COMMAND_LOST),a
        ld h,d
        ld l,e
        call put
        call put
        ld (de),a
        pop de
        sbc hl,de
        ld bc,LINE_OVERHEAD
        add hl,bc
        ld b,h
        ld c,l
        ex de,hl
        dec hl
        ret

; Writes a colon at DE and advances. Keeps AF.
put_colon:
        ex de,hl
        ld (hl),':'
        ex de,hl
        inc de
        ret

; Writes A at DE and advances.
put:    ld (de),a
        inc de
        ret

; Copies from the quote at HL to DE, up to and including its partner. Alters AF.
        piece copy_quoted
        ld a,QUOTE
1:      ld (de),a
        inc de
        inc hl
        ld a,(hl)
        or a
        ret z
        cp QUOTE
        jr nz,1b
        ld (de),a
        inc de
        inc hl
        ret

; Out: A = the token of the keyword at HL, or else the character there as a capital; HL after it.
; Alters BC.
        piece read_keyword
        ld a,(hl)
        inc hl
        cp '?'
        jr nz,1f
        ld a,T_PRINT
        ret
1:      cp '<'
        jr nc,1f
        cp '0'
        ret nc
1:      call to_capital
        or a
        ret m
        push de
        ld c,a
        set 7,c
        ld b,T_END - 1
        ld de,spellings - 1
next_spelling:
        call to_next_spelling
        inc b
        cp 0x80
        jr z,3f
        cp c
        jr nz,next_spelling
        push hl
        dec hl
1:      inc hl
        inc de
        ld a,(de)
        or a
        jp m,2f
        ld a,b
        cp T_GOTO               ; the one keyword that may have blanks in it
        jr nz,4f
        dec hl
        rst NEXT_CHAR
4:      ld a,(hl)
        call to_capital
        ex de,hl
        cp (hl)
        ex de,hl
        jr z,1b
        pop hl
        jr next_spelling
2:      pop de
        ld a,b
        pop de
        ret
3:      xor c
        pop de
        ret

; Moves DE on to the start of the next spelling. Out: A = its first byte.
        piece to_next_spelling
1:      inc de
        ld a,(de)
        rla
        jr nc,1b
        rra
        ret

; Writes the tokenised text at HL into the input buffer as it was typed, ended by 0. Alters all.
        pinned 2B7E, expand_line
        ld bc,(INPUT_BUFFER)
        ex de,hl
        ld h,LONGEST_LINE
next_byte:
        ld a,(de)
        inc de
        ld (bc),a
        or a
        ret z
        jp m,1f
        call keep_character
        jr next_byte
1:      push de
        call drop_hidden
        call spell_token
        pop de
        jr next_byte

; Takes back the colon stored before ELSE, or the ":REM" before an apostrophe; A is the token.
drop_hidden:
        ld l,1
        cp T_ELSE
        jr z,1f
        cp T_APOSTROPHE
        ret nz
        ld l,4
1:      inc h                   ; packed graphics may hold these tokens with nothing before them
        jr z,2f
        dec bc
        dec l
        jr nz,1b
        ret
2:      dec h
        ret

; Writes the keyword of the token A at BC. Alters AF, DE, L.
        piece spell_token
        cp T_APOSTROPHE + 1
        ret nc
        sub T_END - 1
        ld l,a
        ld de,spellings - 1
1:      call to_next_spelling
        dec l
        jr nz,1b
        and 0x7F
2:      ld (bc),a
        call keep_character
        inc de
        ld a,(de)
        or a
        jp p,2b
        ret

; Steps BC past the character just written, if H says that there is room for more.
        piece keep_character
        inc h
        dec h
        ret z
        dec h
        inc bc
        ret
