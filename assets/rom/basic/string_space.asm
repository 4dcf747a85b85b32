; String space, temporary descriptors and garbage collection.
;
; A descriptor is a length and an address. Strings are made downwards from MEMORY_TOP.
        .include "basic.inc"

DESCRIPTOR_SIZE = 3

; In: HL = a descriptor. Out: HL = its text, A = BC = its length, Z if that is 0.
        piece text_of
        ld c,(hl)
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        xor a
        ld b,a
        or c
        ret

; Copies the text of the descriptor at HL to DE, which advances. Alters AF, BC, HL.
        pinned 29C8, append_string
        call text_of
        ret z
        ldir
        ret

; Makes a copy of the string whose descriptor is at HL. Out: DE = NEW_STRING. Alters all.
        pinned 2843, copy_string
        push hl
        ld a,(hl)
        call new_string
        ex (sp),hl
        call append_string
        pop de
        ret

; Takes room for A characters and describes it in NEW_STRING. Out: DE = the room, HL = NEW_STRING.
; Alters BC.
        pinned 2857, new_string
        call allocate
; The same for the text at DE.
        entry 285A, describe_string
        ld hl,NEW_STRING
; The same in the descriptor at HL.
        entry 285D
        ld (hl),a
        push hl
        inc hl
; Stores DE at HL, with HL to come from the stack.
        entry 2860
        ld (hl),e
        inc hl
        ld (hl),d
        pop hl
        ret

; ACC = the text at HL, up to a quote or 0, where it stands. Out: HL after it.
        pinned 2865, text_literal
        dec hl
; The same for the text after HL.
        entry 2866, quoted_literal
        ld b,QUOTE
; The same, ended by B or 0.
        entry 2868
        ld d,b
; The same, ended by B, D or 0.
        entry 2869, delimited_literal
        call measure_literal
        cp QUOTE
        call z,next_character
        push hl
        ld a,c
        call describe_string
        jp return_new_string

; Out: DE = HL + 1, C = the characters from there to a B, D or 0, which is in A and at HL.
        piece measure_literal
        push hl
        ld c,-1
1:      inc hl
        inc c
        ld a,(hl)
        cp b
        jr z,2f
        cp d
        jr z,2f
        or a
        jr nz,1b
2:      pop de
        inc de
        ret

; ACC = a temporary copy of the descriptor NEW_STRING. Keeps HL.
        pinned 29C2, keep_new_string
        push hl
        jp return_new_string

; The same, with HL to come from the stack.
        piece return_new_string
        ld de,NEW_STRING
keep_descriptor:
        ld a,STRING
        ld (VALUE_TYPE),a
        ld hl,(NEXT_TEMPORARY)
        ld (ACC),hl
        call copy_value
        ld (NEXT_TEMPORARY),hl
        ld a,l
        pop hl
        cp (NEW_STRING + DESCRIPTOR_SIZE) & 0xFF
        ret c
        raise STRING_TOO_COMPLEX

; ACC = a temporary copy of the descriptor at DE. Out: HL = that address.
        pinned 2888
        push de
        jp keep_descriptor

; Disk BASIC ends a string function here, dropping the return to call_function.
        pinned 2A2B
        pop hl
        jp return_new_string

; Out: DE = room for A characters. Keeps A.
        pinned 28BF, allocate
        call try_to_allocate
        ret nc
        push af
        call collect_garbage
        pop af
        call try_to_allocate
        ret nc
        raise OUT_OF_STRING_SPACE

; The same, but with carry if there is no room.
        piece try_to_allocate
        ld c,a
        xor a
        ld b,a
        ld hl,(STRING_NEXT)
        sbc hl,bc
        ld de,(STRING_FLOOR)
        rst COMPARE
        ld a,c
        ret c
        ld (STRING_NEXT),hl
        inc hl
        ex de,hl
        ret

; As release_acc, but a type_error unless ACC is a string.
        pinned 29D7, release_string
        call require_string
; Gives up the string in ACC if it is temporary. It can be read until another is made.
; Out: HL = its descriptor.
        entry 29DA, release_acc
        ld hl,(ACC)
; The same for the descriptor at HL.
        entry 29DD, release_hl
        ex de,hl
; The same for the descriptor at DE.
        entry 29DE, release_de
        call drop_temporary
        ex de,hl
        ret nz
; Frees the text of the descriptor at HL, if it is the latest made.
        entry 29E3
        push hl
        call text_of
        dec hl
        ld de,(STRING_NEXT)
        rst COMPARE
        jr nz,1f
        add hl,bc
        ld (STRING_NEXT),hl
1:      pop hl
        ret

; As drop_temporary, and BC = the text of the descriptor at HL.
        pinned 29F5
        call drop_temporary
        push af
        push hl
        call text_of
        ld b,h
        ld c,l
        pop hl
        pop af
        ret

; Drops the descriptor at DE, but not its text, if it is the latest temporary. Out: Z if so;
; HL = the latest temporary. Alters A, BC.
        piece drop_temporary
        ld hl,(NEXT_TEMPORARY)
        ld bc,-DESCRIPTOR_SIZE
        add hl,bc
        rst COMPARE
        ret nz
        ld (NEXT_TEMPORARY),hl
        ret

; Packs the strings in use against MEMORY_TOP, the highest first. Alters all.
        pinned 28E6, collect_garbage
        ld hl,(MEMORY_TOP)
1:      ld (STRING_NEXT),hl
        call find_highest
        ld hl,(STRING_FLOOR)
        sbc hl,bc
        ret z
        ld hl,(SCRATCH)
        push hl
        call text_of
        add hl,bc
        dec hl
        ld de,(STRING_NEXT)
        lddr
        pop hl
        inc de
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        ex de,hl
        dec hl
        jr 1b

; Out: BC = the highest string not yet packed and SCRATCH = its descriptor, or BC = STRING_FLOOR;
; no carry.
        piece find_highest
        ld bc,(STRING_FLOOR)
        ld hl,TEMPORARIES
        ld de,(NEXT_TEMPORARY)
        call consider_strings
        ld hl,(VARIABLES)
1:      ld de,(FREE_MEMORY)
        rst COMPARE
        ret z
        ld de,(ARRAYS)
        rst COMPARE
        ld a,(hl)
        push af
        inc hl
        inc hl
        inc hl
        ld e,a
        ld d,0
        jr c,3f
        ld e,(hl)               ; an array: on to its elements, with DE = their size
        inc hl
        ld d,(hl)
        inc hl
        ld a,(hl)
        scf
        rla
2:      inc hl
        dec de
        dec a
        jr nz,2b
3:      ex de,hl
        add hl,de
        ex de,hl
        pop af
        cp STRING
        call z,consider_strings
        ex de,hl
        jr 1b

; The work of find_highest for the descriptors from HL up to DE. Alters AF, HL.
        piece consider_strings
1:      rst COMPARE
        ret z
        push de
        push hl
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        or a
        jr z,2f
        ld hl,(STRING_NEXT)
        rst COMPARE
        ccf
        jr nc,2f
        ld h,b
        ld l,c
        rst COMPARE
2:      pop hl
        jr nc,3f
        ld (SCRATCH),hl
        ld b,d
        ld c,e
3:      pop de
        inc hl
        inc hl
        inc hl
        jr 1b
