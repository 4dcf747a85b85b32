; The program's own functions: DEF FN and FN, DEFUSR and USR.
;
; A function is a variable whose first letter has bit 7 set, and whose value starts with the address
; of its definition (for a string, after a length of 0).
        .include "basic.inc"

FUNCTION_MARK   = 0x80
USR_COUNT       = 10

        public  do_def
        cp      T_USR
        jr      z, define_usr
        call    require_program
        call    find_function
        ex      de, hl
        call    store_de
        ex      de, hl
        ld      a, (hl)
        cp      '('
        jr      nz, 2f
1:      rst     NEXT_CHAR               ; made now, as a new variable moves the arrays
        call    find_variable
        ld      a, (hl)
        cp      ','
        jr      z, 1b
2:      jp      skip_statement

define_usr:
        call    find_usr
        push    de
        expect  T_EQUAL
        call    evaluate_integer
        ex      (sp), hl
        call    store_de
        pop     hl
        ret

; Alters HL.
store_de:
        ld      (hl), e
        inc     hl
        ld      (hl), d
        ret

; Reads USR and its digit, if it has one. Out: DE = where its routine's address is kept.
find_usr:
        ld      de, USR_VECTOR
        rst     NEXT_CHAR
        ret     nc
        sub     '0'
        jr      z, 1f
        add     a, a
        ld      e, a
        ld      d, 0
        push    hl
        ld      hl, usr_vectors - 2
        add     hl, de
        ex      de, hl
        pop     hl
1:      rst     NEXT_CHAR
        ret

; HOOK_USR. The routine gets A = the argument's type, HL = ACC's address, and for a string
; DE = its descriptor.
        public  on_usr
        pop     de
        call    find_usr
        push    de
        call    evaluate_bracketed
        ex      (sp), hl
        ld      de, restore_text
        push    de
        ld      e, (hl)
        inc     hl
        ld      d, (hl)
        push    de
        rst     TEST_TYPE
        call    z, release_string
        ex      de, hl
        ld      hl, ACC
        ld      a, (VALUE_TYPE)
        ret

restore_text:
        pop     hl
        ret

; Reads FN and a name. Out: DE = where its definition's address is kept; VALUE_TYPE = its type.
find_function:
        expect  T_FN
        or      FUNCTION_MARK
        ld      b, a
        ld      (NO_SUBSCRIPTS), a
        call    find_marked_variable
        xor     a
        ld      (NO_SUBSCRIPTS), a
        rst     TEST_TYPE
        ret     nz
        inc     de
        ret

; FN, with HL at the keyword. Every argument is evaluated into a frame on the stack. The frames and
; the parameters then exchange values, before the function is evaluated and again after.
        public  operand_fn
        call    find_function
        ld      a, (VALUE_TYPE)
        push    af
        ld      bc, (NEXT_TEMPORARY)
        push    bc
        ex      de, hl
        ld      a, (hl)
        inc     hl
        ld      h, (hl)
        ld      l, a
        or      h
        jp      z, undefined_function_error
        xor     a                       ; a type of 0 ends the frames
        push    af
        ld      a, (hl)
        cp      '('
        jr      nz, evaluate_body
next_argument:                          ; HL is in the definition, and DE in the call
        ld      a, (de)
        cp      (hl)
        jp      nz, syntax_error
        cp      ')'
        jr      z, arguments_done
        push    de
        rst     NEXT_CHAR
        call    find_variable
        ex      (sp), hl
        push    de
        ld      a, (VALUE_TYPE)
        push    af
        rst     NEXT_CHAR
        call    evaluate
        pop     af
        push    af
        call    convert_value
        call    own_string
        ex      de, hl
        pop     af
        pop     bc
        pop     hl
        .irp    offset, 6, 4, 2, 0
        ld      ix, (ACC_DOUBLE + \offset)
        push    ix
        .endr
        push    bc
        push    af
        jr      next_argument

arguments_done:
        rst     NEXT_CHAR
        ex      de, hl
        rst     NEXT_CHAR
        ex      de, hl
evaluate_body:
        expect  T_EQUAL
        call    exchange_frames
        push    de
        call    evaluate
        call    own_string
        pop     de
        call    exchange_frames
        ld      sp, ix
        ex      de, hl
        pop     bc
        ld      (NEXT_TEMPORARY), bc
        pop     af
        call    convert_value
        rst     TEST_TYPE
        ret     nz
        push    hl
        ld      hl, (ACC)
        ld      de, NEW_STRING
        ld      bc, DESCRIPTOR_SIZE
        ldir
        jp      return_new_string

; If ACC is a variable's string, makes it a temporary copy. Garbage collection looks after the
; temporaries, so it finds a parameter's old value there.
own_string:
        rst     TEST_TYPE
        ret     nz
        ld      a, (ACC + 1)
        cp      TEMPORARIES >> 8
        ret     z
        push    hl
        ld      hl, (ACC)
        call    copy_string
        jp      return_new_string

; A frame is a type (in a high byte), a parameter's address, and a copy of the accumulator.
FRAME_TYPE      = 1
FRAME_PARAMETER = 2
FRAME_DOUBLE    = 4
FRAME_ACC       = FRAME_DOUBLE + ACC - ACC_DOUBLE
FRAME_SIZE      = FRAME_DOUBLE + DOUBLE

; Exchanges the values in the frames under the return address with their parameters'.
; Out: IX = the stack under the frames. Keeps DE, HL.
exchange_frames:
        ld      ix, 2
        add     ix, sp
        push    hl
        push    de
1:      ld      a, (ix + FRAME_TYPE)
        or      a
        jr      z, 2f
        call    exchange_frame
        ld      de, FRAME_SIZE
        add     ix, de
        jr      1b
2:      inc     ix
        inc     ix
        pop     de
        pop     hl
        ret

; The same for the frame at IX, of the type A. Alters all.
exchange_frame:
        ld      b, a
        ld      de, FRAME_DOUBLE
        cp      DOUBLE
        jr      z, 1f
        ld      e, FRAME_ACC
1:      call    ix_plus_de
        cp      STRING
        jr      nz, 2f
        ld      l, (ix + FRAME_ACC)
        ld      h, (ix + FRAME_ACC + 1)
2:      ld      e, (ix + FRAME_PARAMETER)
        ld      d, (ix + FRAME_PARAMETER + 1)
3:      ld      a, (de)
        ld      c, (hl)
        ld      (hl), a
        ld      a, c
        ld      (de), a
        inc     de
        inc     hl
        djnz    3b
        ret

usr_vectors:                            ; USR0 has Level II's USR_VECTOR
        .rept   USR_COUNT - 1
        .word   undefined_function_error
        .endr
