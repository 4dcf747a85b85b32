; PRINT USING. While the format is read, HL points into it and B counts what is left of it.
        .include "basic.inc"

ALWAYS          = 0x80          ; the flags of format_using
COMMAS_BIT      = 6
STARS_BIT       = 5
DOLLAR_BIT      = 4
PLUS_BIT        = 3
TRAILING_BIT    = 2
MOST_PLACES     = 24

; Steps over `character` in the format if it is next. Out: Z if it was. Alters A.
        .macro accept character
        call accept_inline
        .byte \character
        .endm

        piece accept_inline
        ex (sp),hl
        ld a,(hl)
        inc hl
        ex (sp),hl
        inc b
        dec b
        jr z,1f
        cp (hl)
        ret nz
        inc hl
        dec b
        xor a
1:      or a
        ret

; In: HL at USING. The stack holds the text pointer, at the separator before the next item, and
; under it the format's descriptor.
        pinned 2CBD, print_using
        call evaluate_next
        call require_string
        push hl
        expect ';'
        ld hl,(ACC)
        ex (sp),hl
        push hl
start_format:
        xor a
        ld (FIELD_SEEN),a
        dec a
; In: A = how much of the format is left, at most. Its text may have moved since the last item.
resume_format:
        pop de
        pop hl
        push hl
        push de
        ld e,a
        call text_of
        sub e
        jr nc,1f
        ld e,c
        xor a
1:      ld c,a
        add hl,bc
        ld b,e
        inc b
        jr 3f
2:      push hl
        push bc
        call read_field
        jr z,field
        pop bc
        pop hl
        call print_and_advance
3:      djnz 2b
        ld a,(FIELD_SEEN)
        or a
        jp z,illegal_call_error
        pop hl
        call more_items
        jr z,finish
        push hl
        jr start_format

field:  pop hl
        pop hl
        pop hl
        ld a,(FIELD_SEEN)       ; the first field always takes an item
        or a
        jr z,1f
        call more_items
        jr z,finish
1:      ld a,h
        ld (FIELD_SEEN),a
        push bc
        call print_field
        call more_items         ; for its syntax check
        pop af
        push hl
        jr resume_format

finish: dec hl
        rst NEXT_CHAR
        call z,new_line
        dec hl
        rst NEXT_CHAR
        call nz,next_character
        ex (sp),hl
        call release_hl
        pop hl
        jp end_output

; Out: NZ if a separator at HL has an item after it.
        piece more_items
        dec hl
        rst NEXT_CHAR
        ret z
        cp ';'
        jr z,1f
        cp ','
        jp nz,syntax_error
1:      push hl
        rst NEXT_CHAR
        pop hl
        ret

; Prints the item after HL in the field that read_field found.
        piece print_field
        push de
        push bc
        call evaluate_next
        pop bc
        pop de
        push hl
        ld a,d
        or a
        jr z,1f
        ld a,e
        add a,c
        cp MOST_PLACES + 1
        jp nc,illegal_call_error
        rst TEST_TYPE
        jp z,type_error
        ld a,d
        ld b,e
        call format_using
        call print_to_zero
        pop hl
        ret
1:      push de
        call release_string
        call text_of
        pop de
        ld a,e
        sub c
        jr nc,2f
        ld c,e
        xor a
2:      push af
        inc c
        dec c
        call print_characters
        pop af
        pop hl
        jp print_blanks

; Reads a field. Out: Z if there is one. For a string D = 0 and E = its width; for a number D, E
; and C are the flags and places that format_using takes.
        piece read_field
        ld de,1
        accept '!'
        ret z
        accept '%'
        jp nz,read_number_field
1:      inc e
        accept ' '
        jr z,1b
        accept '%'
        ret

        piece read_number_field
        ld de,ALWAYS << 8
        ld c,e
        accept '+'
        jr nz,1f
        set PLUS_BIT,d
        inc e
1:      accept '#'
        jr z,place
        accept '.'
        jr nz,1f
        accept '#'
        ret nz
        inc c
        jr decimal
1:      inc e
        accept '$'
        jr z,1f
        accept '*'
        ret nz
        accept '*'
        ret nz
        set STARS_BIT,d
        accept '$'
        jr nz,place
        inc e
        jr 2f
1:      accept '$'
        ret nz
2:      set DOLLAR_BIT,d
place:  inc e
        accept '#'
        jr z,place
        accept ','
        jr nz,1f
        set COMMAS_BIT,d
        jr place
1:      accept '.'
        jr nz,1f
decimal:
        inc c
        accept '#'
        jr z,decimal
1:      jp read_field_end

; Reads any exponent and trailing sign. Out: Z.
        piece read_field_end
        push hl
        push bc
        ld c,4
1:      accept '['
        jr nz,2f
        dec c
        jr nz,1b
        inc d                   ; bit 0 asks for an exponent
        ld a,b
        pop bc
        ld b,a
        pop af
        jr 3f
2:      pop bc
        pop hl
3:      bit PLUS_BIT,d
        jr nz,5f
        accept '-'
        jr z,4f
        accept '+'
        jr nz,5f
        set PLUS_BIT,d
4:      set TRAILING_BIT,d
5:      xor a
        ret
