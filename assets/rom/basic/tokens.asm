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
        jp z,tokenised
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
1:      call put
        jp after_word

; What follows DATA, REM or an apostrophe is copied as it stands; A is the token just written.
        piece after_word
        ld c,':'
        cp T_DATA
        jr z,1f
        ld c,0
        cp T_APOSTROPHE
        jr z,1f
        cp T_REM
        jp nz,next_word
1:      ld a,(hl)
        or a
        jr z,tokenised
        cp QUOTE
        jr nz,2f
        call copy_quoted
        jr 1b
2:      cp c
        jp z,next_word
        inc hl
        call put
        jr 1b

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
        piece put_colon
        ex de,hl
        ld (hl),':'
        ex de,hl
        inc de
        ret

; Writes A at DE and advances.
        piece put
        ld (de),a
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
        cp ' '
        ret z
        cp '?'
        ld b,a
        ld a,T_PRINT
        ret z
        ld a,b
        cp '<'
        jr nc,1f
        cp '0'
        ret nc
1:      call to_capital
        cp 'G'                  ; but for GO TO, a keyword's first letter has a second straight after it
        jr z,2f
        ld b,a
        call test_letter_in_a
        jr c,2f
        ld a,(hl)
        cp 'A'
        ld a,b
        ret c
2:      push de
        dec hl
        ld b,T_END - 1
        ld de,spellings - 1
        call find_spelling
        ex de,hl
        inc hl
        ld a,c
        pop de
        ret

; Seeks the word at HL in a table like `spellings`, which starts after DE and is numbered from
; B + 1. Out: C = its number and DE = its last character; or A = 0, C = the first character as a
; capital and DE = its address. Alters B, HL.
        pinned 1C00, find_spelling
        ex de,hl
        ld a,(de)
        call to_capital
        ld c,a
next_spelling:
        inc b
1:      inc hl
        ld a,(hl)
        xor 0x80
        jp m,1b
        ret z
        cp c
        jr nz,next_spelling
        push de
2:      inc hl
        bit 7,(hl)
        jr nz,4f
        ld a,b
        cp T_GOTO               ; the one keyword that may have blanks in it
        inc de
        ld a,(de)
        jr nz,3f
        ex de,hl
        dec hl
        rst NEXT_CHAR
        ex de,hl
3:      call to_capital
        cp (hl)
        jr z,2b
        pop de
        jr next_spelling
4:      pop af
        ld c,b
        ret

; Writes the tokenised text at HL into the input buffer as it was typed, ended by 0. Alters all.
        pinned 2B7E, expand_line
        ld bc,(INPUT_BUFFER)
        ld d,LONGEST_LINE
; The same to BC, for at most D characters.
        entry 2B85
        ex de,hl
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
1:      inc de
        ld a,(de)
        xor 0x80
        jp m,1b
        dec l
        jr nz,1b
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
