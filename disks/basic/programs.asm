; Programs on disk: SAVE, LOAD, MERGE and RUN "name".
;
; A file holds either the tokenised program or its listing.
        .include "basic.inc"

TEXT_END_MARK   = 0x1A

; As read_program_name, for a file that will be replaced or deleted: "MY GAME" must not mean MY.
        public  read_whole_name
        call    read_program_name
        ret     z
        jp      file_name_error

; Puts the name at HL into file 0's FCB. Out: IX = file 0, and as read_file_name.
read_program_name:
        call    close_program
        call    read_file_name
        push    af
        push    hl
        ld      hl, files
        call    undot_bas
        pop     hl
        pop     af
        ret

; HOOK_READY: tidies up after a LOAD or a SAVE that failed.
        public  on_ready
        xor     a
        ld      (keeping_files), a
close_program:
        ld      ix, files
        jp      close_file

; Opens file 0 in the mode A, with the extension BAS unless its name has one. Out: as try_to_open.
; A file that does have the password BAS is opened by the name as it was written.
open_program:
        push    af
        call    open_with_extension
        pop     bc
        ret     z
        cp      ERROR_ACCESS_DENIED
        ret     nz
        push    bc
        call    take_name_again
        pop     af
open_with_extension:
        push    hl
        push    af
        ld      de, files
        ld      hl, basic_extension
        call    DOS_FEXT
        ex      de, hl
        call    next_mark
        call    next_mark
        ld      (mark_after_extension), a
        pop     af
        pop     hl
open_as_named:
        ld      b, 0
        jp      try_to_open

take_name_again:
        push    hl
        ld      hl, scratch
        ld      de, files
        call    DOS_FSPEC
        pop     hl
        ret

; Opens the program named at HL to be read. If NAME/BAS is not there, NAME will do.
open_to_load:
        call    read_program_name
        ld      a, MODE_INPUT
        call    open_program
        jr      z, check_start
        cp      ERROR_NO_FILE
        call    check_dos
        call    take_name_again
        ld      a, MODE_INPUT
        call    open_as_named
        call    check_dos
; A file that is no program, or cannot fit, is refused before the one in memory is lost.
check_start:
        call    is_tokenised
        jp      z, check_size
1:      call    peek_byte
        ret     c
        cp      ' ' + 1
        jr      nc, 2f
        call    read_byte
        jr      1b
2:      sub     '0'
        cp      10
        ret     c
        jp      direct_statement_error

; Reads a comma and the letter C, if they are there, and the end of the statement.
; Out: A = C if they were, or else 0, with Z.
read_option:
        dec     hl
        rst     NEXT_CHAR
        ld      a, 0
        ret     z
        expect  ','
        cp      c
        jr      nz, 1f
        rst     NEXT_CHAR
1:      jp      nz, syntax_error
        ld      a, c
        or      a
        ret

; SAVE name [,A]
        public  do_save
        call    read_whole_name
        ld      c, 'A'
        call    read_option
        push    hl
        push    af
        ld      a, MODE_OUTPUT
        call    open_program
        call    check_dos
        pop     af
        call    save_program
        call    close_program
        ld      hl, (CURRENT_LINE)
        ld      a, (mark_after_extension)
        sub     '.' + 1                 ; FFH for a password, as each byte of a command's line is
        and     h
        and     l
        inc     a
        ld      hl, password_notice
        call    z, print_to_zero
        pop     hl
        ret

; Writes the program to file 0: as it stands if Z is set, or else as a listing.
save_program:
        jp      z, save_tokenised
        ld      hl, (PROGRAM)
        call    print_to_file
1:      ld      e, (hl)
        inc     hl
        ld      d, (hl)
        inc     hl
        ld      a, d
        or      e
        jp      z, on_output_end
        push    de
        ld      e, (hl)
        inc     hl
        ld      d, (hl)
        inc     hl
        push    de
        call    expand_to_scratch
        pop     hl
        call    print_unsigned
        ld      a, ' '
        call    write_byte
        ld      hl, scratch
        call    print_to_zero
        ld      a, CR
        call    write_byte
        pop     hl
        jr      1b

; As expand_line, but sparing the input buffer, which may hold the rest of a command.
expand_to_scratch:
        ld      de, (INPUT_BUFFER)
        push    de
        ld      de, scratch
        ld      (INPUT_BUFFER), de
        call    expand_line
        pop     de
        ld      (INPUT_BUFFER), de
        ret

; HOOK_RUN, with carry if a line number follows. Otherwise RUN name [,R].
        public  on_run
        ret     c
        ld      a, 1
        jr      1f

; LOAD name [,R]. R runs the program and leaves the files open.
        public  do_load
        xor     a
1:      push    af
        call    open_to_load
        ld      c, 'R'
        call    read_option
        ld      (keeping_files), a
        pop     bc
        or      b
        ld      (running), a
        call    erase_program
        call    is_tokenised
        jr      nz, merge_listing
        call    load_tokenised
; Finds the end of the program that is in memory, and starts it or goes to READY.
        public  program_loaded
        call    relink_program
        inc     hl
        ld      (VARIABLES), hl
start_program:
        call    clear_from_start
        call    on_ready
        ld      a, (running)
        or      a
        jp      z, ready
        jp      next_statement

; MERGE name
        public  do_merge
        call    open_to_load
        call    is_tokenised
        jp      z, file_mode_error
        xor     a
        ld      (running), a
merge_listing:
        call    clear_from_start
        ld      ix, files
        call    peek_byte
        jr      c, start_program
        cp      TEXT_END_MARK
        jr      z, start_program
        call    read_line
        jp      c, line_too_long_error
        ld      hl, scratch - 1
        rst     NEXT_CHAR
        or      a
        call    nz, merge_line
        jr      merge_listing

password_notice:
        .asciz  "Saved with a password\r"
mark_after_extension:
        .byte   0
running:
        .byte   0
        public  keeping_files
        .byte   0
