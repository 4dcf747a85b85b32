; Arrays and DIM.
;
; An array is stored as a variable's header, the size of the rest, the number of dimensions, their
; lengths from last to first, and the elements, with the first subscript running fastest.
        .include "basic.inc"

DIMENSION_BIT   = 7             ; in the mode of find_in_mode
TYPE_BITS       = 0x0F
USUAL_BOUND     = 10

        piece do_dim
1:      ld c,1 << DIMENSION_BIT
        call find_in_mode
        call pass_comma
        jr nz,1b
        ret

; The rest of find_variable when a bracket is at HL. In: DE = name, C = mode and type.
        piece find_element
        ld b,0
1:      push de
        push bc
        call evaluate_next_positive
        pop bc
        ex de,hl
        ex (sp),hl              ; the subscripts pile up on the stack
        ex de,hl
        inc b
        ld a,(hl)
        cp ','
        jr z,1b
        expect ')'
        ld (POINT_WORK),hl
        ld a,c
        and TYPE_BITS
        ld (VALUE_TYPE),a
        push bc
        ld hl,(ARRAYS)
2:      ld bc,(FREE_MEMORY)
        or a
        sbc hl,bc
        add hl,bc
        jp z,make_array
        call match_header
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        jr z,3f
        add hl,bc
        jr 2b
3:      pop bc
        bit DIMENSION_BIT,c
        raise_if nz, REDIMENSIONED
        ld a,b
        xor (hl)
        jr nz,5f
; In: HL = an array's count of dimensions, the subscripts on the stack.
index_array:
        ld a,(hl)
        inc hl
        ld de,0
4:      ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ex (sp),hl
        push af
        or a
        sbc hl,bc
5:      jp nc,subscript_error
        add hl,bc
        call multiply_add
        ex de,hl
        pop af
        pop hl
        dec a
        jr nz,4b
        ld b,a
        ld a,(VALUE_TYPE)
        ld c,a
        call multiply_add
        ex de,hl
        ld hl,(POINT_WORK)
        ret

; Makes the array DE at HL, the start of free memory, and goes on with find_element. The
; subscripts stay on the stack meanwhile: DIM's are the bounds, and so pick the last element.
        piece make_array
        call write_header
        pop de
        ld c,d
        call check_stack
        inc hl
        inc hl
        ld (SCRATCH),hl
        call write_lengths
        ld hl,(SCRATCH)
        call size_of_elements
        push hl
        add hl,de
        jp c,subscript_error
        call check_address
        pop hl
        ld b,d
        ld c,e
        call clear_bytes
        ld (FREE_MEMORY),hl
        ld de,(SCRATCH)
        or a
        sbc hl,de
        ex de,hl
        dec hl
        ld (hl),d
        dec hl
        ld (hl),e
        inc hl
        inc hl
        jp index_array

; Writes the count of dimensions, D, at HL, and their lengths after it. In: E = the mode, and the
; subscripts under the return address. Alters all.
        piece write_lengths
        ld (hl),d
        ld b,d
        ld c,e
        ex de,hl
        ld hl,2
        add hl,sp
1:      push bc
        bit DIMENSION_BIT,c
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        jr nz,2f
        ld bc,USUAL_BOUND
2:      inc bc
        .irp half, c,b
        inc de
        ld a,\half
        ld (de),a
        .endr
        pop bc
        djnz 1b
        ret

; In: HL = an array's count of dimensions. Out: HL = its elements, DE = their size. Alters AF, BC.
        piece size_of_elements
        ld de,(VALUE_TYPE)
        ld d,0
        ld b,(hl)
1:      push bc
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        call multiply_sizes
        pop bc
        djnz 1b
        inc hl
        ret

; DE x= BC, unsigned; a subscript_error if that overflows. Alters AF.
        pinned 0BAA, multiply_sizes
        push hl
        push bc
        ld hl,0
        call multiply_add
        ex de,hl
        pop bc
        pop hl
        ret

; HL += DE x BC, unsigned; a subscript_error if that overflows. Alters AF, BC, DE.
        piece multiply_add
1:      srl d
        rr e
        jr nc,2f
        add hl,bc
        jr c,3f
2:      ld a,d
        or e
        ret z
        sla c
        rl b
        jr nc,1b
3:      jp subscript_error
