; Strings: INSTR, MID$=, LSET, RSET, and numbers as strings of their bytes.
        .include "basic.inc"

; Evaluates a string and gives it up: it can be read until another is made.
; Out: DE = its text, A = BC = its length, Z if that is 0.
        public  read_string
        call    evaluate
; The same for the string in ACC.
        public  take_string
        push    hl
        call    release_string
        call    text_of
        pop     hl
        ret

; In: HL = a descriptor. Out: as read_string. Alters HL.
text_of:
        ld      c, (hl)
        inc     hl
        ld      e, (hl)
        inc     hl
        ld      d, (hl)
        xor     a
        ld      b, a
        or      c
        ret

; Copies BC bytes, which may be none, from HL to DE. Alters A.
copy_bytes:
        ld      a, b
        or      c
        ret     z
        ldir
        ret

; Out: HL = `scratch`, which holds the BC characters at DE and a CR.
        public  copy_to_scratch
        ld      hl, scratch
        push    hl
        ex      de, hl
        call    copy_bytes
        ld      a, CR
        ld      (de), a
        pop     hl
        ret

; ACC = a new string of the B characters at DE, which are not in string space.
        public  string_from_text
        push    hl
        push    de
        ld      a, b
        call    new_string
        ld      hl, NEW_STRING
        call    text_of
        pop     hl
        call    copy_bytes
        jp      return_new_string

        public  function_mki
        ld      a, INTEGER
        jr      1f
        public  function_mks
        ld      a, SINGLE
        jr      1f
        public  function_mkd
        ld      a, DOUBLE
1:      call    convert_value
        ld      hl, scratch
        push    hl
        call    store_value
        pop     de
        ld      a, (VALUE_TYPE)
        ld      b, a
        jr      string_from_text

        public  function_cvi
        ld      a, INTEGER
        jr      1f
        public  function_cvs
        ld      a, SINGLE
        jr      1f
        public  function_cvd
        ld      a, DOUBLE
1:      push    af
        call    take_string
        pop     bc
        cp      b
        jp      c, illegal_call_error
        ld      a, b
        ld      (VALUE_TYPE), a
        ex      de, hl
        jp      load_value

; INSTR([start,] string, sought), with HL at the keyword.
        public  operand_instr
        rst     NEXT_CHAR
        call    evaluate_opening
        rst     TEST_TYPE
        ld      a, 1
        jr      z, 1f
        call    byte_in_e
        or      a
        jp      z, illegal_call_error
        push    af
        expect  ','
        call    evaluate
        call    require_string
        pop     af
1:      push    af
        ld      de, (ACC)
        push    de
        expect  ','
        call    evaluate
        expect  ')'
        call    take_string
        ex      (sp), hl
        push    de
        push    bc
        call    release_hl
        call    text_of
        pop     hl
        ld      b, l
        pop     ix
        pop     hl
        pop     af
        push    hl
        call    search
        ld      l, a
        ld      h, 0
        call    return_integer
        pop     hl
        ret

; Seeks the B characters at IX among the C at DE, from place A on. Out: A = their place, or 0.
search: ld      l, a
        ld      h, 0
        add     hl, de
        dec     hl
        ld      d, a
1:      ld      a, c
        sub     d
        jr      c, 2f
        inc     a
        cp      b
        jr      c, 2f
        call    matches
        ld      a, d
        ret     z
        inc     hl
        inc     d
        jr      nz, 1b
2:      xor     a
        ret

; Out: Z if the B characters at IX are those at HL. Alters A.
matches:
        push    hl
        push    de
        push    bc
        call    de_from_ix
        inc     b
1:      dec     b
        jr      z, 2f
        ld      a, (de)
        cp      (hl)
        inc     de
        inc     hl
        jr      z, 1b
2:      pop     bc
        pop     de
        pop     hl
        ret

; Out: DE = the descriptor of the string variable at HL, whose text may now be changed: if it was
; a literal of the program, it is a copy.
string_to_change:
        call    find_variable
        call    require_string
        push    hl
        push    de
        ex      de, hl
        call    text_of
        ld      hl, (STRING_FLOOR)
        rst     COMPARE
        jr      c, 1f
        ld      hl, (PROGRAM)
        rst     COMPARE
        jr      nc, 1f
        pop     hl
        push    hl
        call    copy_string
        pop     de
        push    de
        call    copy_new_string
1:      pop     de
        pop     hl
        ret

; Copies the descriptor NEW_STRING to DE. Alters BC, HL.
copy_new_string:
        ld      hl, NEW_STRING
        ld      bc, DESCRIPTOR_SIZE
        ldir
        ret

; Reads "= string". Out: as read_string.
read_source:
        expect  T_EQUAL
        jp      read_string

; HOOK_MID, with HL at the keyword: MID$(variable, start [, length]) = string
        public  do_mid
        rst     NEXT_CHAR
        expect  '('
        call    string_to_change
        push    de
        expect  ','
        call    evaluate_byte
        dec     a
        push    af
        ld      a, (hl)
        cp      ','
        ld      a, LONGEST_STRING
        call    z, evaluate_next_byte
        push    af
        expect  ')'
        call    read_source
        pop     af
        call    at_most_c
        pop     bc
        ex      (sp), hl
        push    de
        push    bc
        push    af
        call    text_of
        pop     hl                      ; H = how many characters there are to put
        ld      a, c
        pop     bc                      ; B = how many to pass over
        sub     b
        jp      c, illegal_call_error
        jp      z, illegal_call_error
        ld      c, h
        ld      l, b
        ld      h, 0
        ld      b, h
        add     hl, de
        ex      de, hl
; Copies at most A of the C characters whose address is on the stack to DE, and pops HL.
copy_source:
        call    at_most_c
        ld      c, a
        pop     hl
        call    copy_bytes
        pop     hl
        ret

; Out: A = the smaller of A and C.
at_most_c:
        cp      c
        ret     c
        ld      a, c
        ret

; LSET and RSET variable = string
        public  do_lset
        or      a
        jr      1f
        public  do_rset
        scf
1:      push    af
        call    string_to_change
        push    de
        call    read_source
        push    hl
        push    bc
        call    copy_to_scratch         ; the source may be part of the target
        pop     bc
        pop     ix
        pop     hl
        pop     af
        push    ix
        ld      de, scratch
        push    de
        push    af
        push    bc
        call    text_of
        ld      h, d
        ld      l, e
        push    af
        ld      a, ' '
        call    nz, fill_memory
        pop     af
        pop     bc
        call    at_most_c
        ld      c, a
        pop     af
        ld      a, c
        jr      nc, copy_source
        or      a
        sbc     hl, bc
        ex      de, hl
        jr      copy_source
