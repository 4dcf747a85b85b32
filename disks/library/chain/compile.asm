; CHAIN: turning the lines of a job into SYSTEM/JCL.

        .include "dos.inc"
        .include "chain.inc"

; Compiles the open source. Does not return after a fault or //QUIT.
        public  compile
        call    create_output
next_line:
        call    read_line
        jp      nz, close_output
        call    compile_line
        jr      next_line

compile_line:
        ld      hl, line
        ld      a, '/'
        cp      (hl)
        jr      nz, ordinary_line
        inc     hl
        cp      (hl)
        jr      nz, ordinary_line
        inc     hl
        ld      a, (hl)
        cp      '.'
        jr      z, remark
        call    read_name
        call    skip_spaces
        ld      de, block_directives
        call    find_directive
        jr      z, obey
        ld      de, other_directives
        call    find_directive
        jr      nz, ordinary_line
        call    is_skipping
        ret     nz
obey:   push    de
        ret

remark: call    substitute_line
        ret     nz
        jp      DOS_DSPLY

ordinary_line:
        call    substitute_line
        ret     nz
        call    is_pause
        ld      hl, slashes
        call    z, write_text
        ld      hl, built
        jp      write_text

; Out: HL = the line with its symbols replaced; NZ if it is being skipped.
substitute_line:
        ld      hl, line
        call    substitute
        ld      hl, built

; Out: NZ inside a block whose condition is false. Alters A.
is_skipping:
        ld      a, (false_depth)
        or      a
        ret

; Out: Z if the line starts with PAUSE. Alters A, DE, HL.
is_pause:
        ld      de, pause
        ld      hl, line
next_letter:
        ld      a, (de)
        or      a
        ret     z
        cp      (hl)
        ret     nz
        inc     de
        inc     hl
        jr      next_letter

; Looks the name just read up in the table at DE. Out: Z and DE = its routine, or NZ. Alters A, BC.
find_directive:
        push    hl
        ex      de, hl
next_directive:
        call    compare_name
        ld      e, (hl)
        inc     hl
        ld      d, (hl)
        inc     hl
        jr      z, looked_up
        ld      a, (hl)
        or      a
        jr      nz, next_directive
        inc     a
looked_up:
        pop     hl
        ret

; Each directive is entered with HL at its operand.

if_directive:
        ld      a, (depth)
        inc     a
        jr      z, invalid
        ld      (depth), a
        call    is_skipping
        ret     nz
        call    evaluate
        ret     nz
start_skipping:
        ld      a, (depth)
set_false_depth:
        ld      (false_depth), a
        ret

else_directive:
        call    is_skipping
        push    af
        call    leave_branch
        pop     af
        jr      z, start_skipping
        ret

end_directive:
        call    leave_branch
        dec     (hl)
        ret

; Stops skipping if the innermost block is the cause. Out: HL = depth.
leave_branch:
        ld      hl, depth
        ld      a, (hl)
        or      a
        jr      z, invalid
        ld      a, (false_depth)
        sub     (hl)
        jr      z, set_false_depth
        ret

set_directive:
        call    require_symbol
        jp      define_symbol

reset_directive:
        call    require_symbol
        ld      (ix + SYMBOL_DEFINED), 0
        ld      (ix + SYMBOL_VALUE), 0
        ret

assign_directive:
        call    set_directive
        call    skip_spaces
        cp      '='
        jr      nz, invalid
        inc     hl
        call    skip_spaces
        call    read_value
        push    ix
        cp      '#'
        call    z, substitute_symbol
        pop     ix
        jp      assign_value

include_directive:
        call    include_source
        ret     z

; Shows the line at fault, and aborts. SYSTEM/JCL is left empty, so that half a job cannot be run.
        public  invalid
        call    show_faulty_line
        ld      hl, invalid_format
        call    DOS_LOGOT
        call    empty_output
        call    close_output
        jp      DOS_ABORT

quit_directive:
        ld      hl, line
        call    DOS_LOGOT
        call    close_output
        jp      DOS_EXIT

; In: HL = an expression. Out: NZ if it is true. Alters A, BC, DE, HL, IX.
evaluate:
        ld      a, (hl)
        sub     CR
        ret     z
next_alternative:
        ld      c, 1
next_term:
        push    bc
        call    term
        pop     bc
        and     c
        ld      c, a
        call    skip_spaces
        inc     hl
        cp      '.'
        jr      z, next_term
        bit     0, c
        ret     nz
        cp      ','
        jr      z, next_alternative
        cp      CR
        ret     z
        jr      invalid

; In: HL = a name, perhaps negated; it advances. Out: A = 1 if true, else 0.
term:   call    skip_spaces
        cp      '-'
        jr      nz, plain_term
        inc     hl
        call    term
        xor     1
        ret
plain_term:
        call    require_symbol
        ld      a, (ix + SYMBOL_DEFINED)
        ret

; Reads a name at HL, which advances, and finds it as find_symbol does.
        public  require_symbol
        call    read_name
        jr      z, invalid
        jp      find_symbol

; An entry of a table for find_directive.
        .macro  directive name, routine
.Lkeyword\@:
        .ascii  "\name"
        .fill   SYMBOL_NAME_SIZE - (. - .Lkeyword\@)
        .word   \routine
        .endm

block_directives:                       ; obeyed even while skipping
        directive IF, if_directive
        directive ELSE, else_directive
        directive END, end_directive
        .byte   0
other_directives:
        directive SET, set_directive
        directive RESET, reset_directive
        directive ASSIGN, assign_directive
        directive INCLUDE, include_directive
        directive QUIT, quit_directive
        .byte   0

pause:          .asciz  "PAUSE"
slashes:        phrase  "//"
invalid_format: text_line "INVALID JCL FORMAT, PROCESSING ABORTED"

depth:          .byte   0               ; blocks open
false_depth:    .byte   0               ; of the block that started the skipping, or 0
