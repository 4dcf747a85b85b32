; The string operators and functions.
        .include "basic.inc"

; ACC = the string with the descriptor at DE, followed by the one at HL.
        piece join_strings
        push de
        push hl
        ld a,(de)
        add a,(hl)
        raise_if c, STRING_TOO_LONG
        call new_string
        pop bc
        pop hl
        push hl
        push bc
        call append_string
        pop hl
        push hl
        call append_string
        pop de
        call release_de
        pop de
        call release_de
        jp keep_new_string

; Out: A = the sign of the string at HL less the one at DE, both descriptors. Gives them up.
        piece compare_strings
        push de
        call release_hl
        ex (sp),hl
        call release_hl
        call text_of
        ex (sp),hl
        push af
        call text_of
        pop af
        ld b,a
        pop de
        inc b
        inc c
1:      dec b
        jr z,2f
        dec c
        jr z,3f
        ld a,(de)
        cp (hl)
        inc de
        inc hl
        jr z,1b
        ld a,1
        ret c
3:      ld a,-1
        ret
2:      ld a,c
        dec a
        ret z
        ld a,1
        ret

        pinned 2A03, function_len
        jp length_as_integer

; Gives up the string in ACC. Out: A = its length, with Z if that is 0; HL = its descriptor; D = 0.
        pinned 2A07, string_length
        call release_string
        xor a
        ld d,a
        or (hl)
        ret

        pinned 2A0F, function_asc
        jp code_as_integer

; Gives up the string in ACC. Out: A = its first character, DE = that one's address. Alters all.
        pinned 2A13, first_character
        call string_length
        call z,illegal_call_error
; The same for the descriptor at HL. Keeps BC.
        entry 2A19
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld a,(de)
        ret

        piece length_as_integer
        call string_length
        jp return_byte

        piece code_as_integer
        call first_character
        jp return_byte

; The parser needs an end mark, so the byte after the string is borrowed for one.
        pinned 2AC5, function_val
        call release_string
        call text_of
        jp z,return_byte
        push hl
        add hl,bc
        ld c,(hl)
        ld (hl),b
        ex (sp),hl
        push bc
        call parse_double
        pop bc
        pop hl
        ld (hl),c
        ret

        pinned 2836, function_str
        call number_as_string
        call release_acc
        call copy_string
        jp keep_new_string

; Turns the number in ACC into a string, whose text is in NUMBER_TEXT. Alters all.
        piece number_as_string
        call format_number
        jp text_literal

; INKEY$, with HL at the keyword.
        pinned 019D, operand_inkey
        rst NEXT_CHAR
        push hl
        ld hl,LAST_KEY
        ld a,(hl)
        or a
        call z,poll_key
        ld (hl),0
        ld e,a
        or a
        jr z,repeat_character
        jr 1f

        public function_chr
        call byte_in_e
        push hl
1:      ld a,1
; ACC = A times the character E, with HL to come from the stack.
repeat_character:
        push de
        call new_string
        pop bc
        ex de,hl
        inc a
        jr 3f
2:      ld (hl),c
        inc hl
3:      dec a
        jr nz,2b
        jp return_new_string

; STRING$, with HL at the keyword.
        pinned 2A2F, operand_string
        rst NEXT_CHAR
        expect '('
        call evaluate_byte
        push af
        expect ','
        call evaluate
        expect ')'
        push hl
        rst TEST_TYPE
        push af
        call nz,byte_in_e
        pop af
        jr nz,1f
        call first_character
        ld e,a
1:      pop hl
        pop af
        push hl
        jp repeat_character

; LEFT$, RIGHT$ and MID$ are jumped to with their second argument on the stack, the string's
; descriptor under it, and DE at the text that follows. They leave HL after the closing bracket.
        pinned 2A9A, function_mid
        ex de,hl
        pop de
        pop bc
        ld a,e
        sub 1
        jp c,illegal_call_error
        push af
        push bc
        ld e,255
        ld a,(hl)
        cp ','
        call z,evaluate_next_byte
        pop bc
        pop af
        jp slice

        pinned 2A91, function_right
        ex de,hl
        pop de
        pop bc
        ld a,(bc)
        sub e
        jr nc,slice_at
        jr from_start

        pinned 2A61, function_left
        ex de,hl
        pop de
        pop bc
from_start:
        xor a
slice_at:
        jp slice

; ACC = at most E characters, after the first A, of the string with the descriptor at BC.
        piece slice
        ld d,a
        expect ')'
        ld a,(bc)
        sub d
        jr nc,1f
        xor a
1:      cp e
        jr c,2f
        ld a,e
2:      push hl
        push bc
        push de
        call new_string
        pop af
        pop hl
        push hl
        push af
        call text_of
        pop af
        ld c,a
        add hl,bc
        ld a,(NEW_STRING)
        ld c,a
        or a
        jr z,3f
        ldir
3:      pop de
        call release_de
        jp return_new_string
