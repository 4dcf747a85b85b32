; Reading sequential files, and LINE INPUT.
        .include "basic.inc"

; Fetches the byte that will be read next from the file IX. Alters AF, DE.
        public  read_ahead
        call    de_from_ix
        call    device_get
        ld      (ix + FILE_AHEAD), a
        ret     z
        call    check_unless_end
        ld      (ix + FILE_ENDED), a
        ret

; As check_dos, but returns, with NZ and A kept, if the error is the end of the file.
        public  check_unless_end
        ret     z
        cp      ERROR_END_OF_FILE
        jr      z, 1f
        cp      ERROR_PAST_END
        call    check_dos
1:      or      a
        ret

; Out: A = the next byte of the file IX, which is left unread; carry if there is none.
        public  peek_byte
        xor     a
        cp      (ix + FILE_ENDED)
        ld      a, (ix + FILE_AHEAD)
        ret

; The same, but it is read.
        public  read_byte
        call    peek_byte
        ret     c
        push    af
        push    de
        call    count_byte
        call    read_ahead
        pop     de
        pop     af
        ret

; Reads the next byte if it is C. Out: Z if so.
read_if_c:
        call    peek_byte
        jr      c, 1f
        cp      c
        ret     nz
        call    read_byte
        xor     a
        ret
1:      sbc     a, a
        ret

; Passes over blanks. Alters AF, C.
skip_blanks:
        ld      c, ' '
1:      call    read_if_c
        jr      z, 1b
        ret

; Reads the file IX into `scratch`, as far as the byte D or E, which is taken too, or the end, or
; the longest string. Unless D is E, a CR ends the text too and a line feed is left out. A CR
; that follows a line feed ends nothing, and shares its fate.
; Out: B = the length, and 0 follows the text; A = what ended it; carry if it was the length.
        public  read_text
        push    hl
        ld      hl, scratch
        ld      bc, 0                   ; C = the byte before
1:      call    read_byte
        ccf
        jr      nc, 3f
        cp      d
        call    z, unless_continued
        jr      z, 3f
        ld      c, a
        ld      a, d
        cp      e
        ld      a, c
        jr      z, 2f
        cp      e
        jr      z, 3f
        cp      CR
        jr      z, 3f
        cp      LF
        jr      nz, 2f
        ld      c, CR
        call    read_if_c
        jr      1b
2:      ld      (hl), a
        inc     hl
        inc     b
        ld      a, b
        cp      LONGEST_STRING
        jr      c, 1b
        ld      c, d                    ; a text that just fits takes its end with it
        call    read_if_c
        jr      z, 3f
        scf
3:      ld      (hl), 0
        pop     hl
        ret

; In: A = the byte that would end a text, C = the one before. Out: NZ for a line feed and a CR.
unless_continued:
        ld      a, c
        add     a, d
        cp      LF + CR
        ld      a, d
        jr      z, 1f
        cp      a
        ret
1:      or      a
        ret

; Reads up to the next CR, and a line feed after it, as read_text does.
        public  read_line
        ld      de, CR << 8 | CR
        call    read_text
skip_line_feed:
        push    af
        ld      c, LF
        call    read_if_c
        pop     af
        ret

; Reads one item of INPUT#, as read_text does. In: Z if it is for a string.
read_item:
        push    af
        call    skip_blanks
        call    require_more
        pop     af
        ld      de, ',' << 8 | ' '
        jr      nz, 1f
        ld      e, CR
        ld      c, QUOTE
        call    read_if_c
        jr      nz, 1f
        ld      d, c
        ld      e, c
1:      call    read_text
        cp      ','
        ret     z
        cp      CR
        jr      z, skip_line_feed
        call    skip_blanks             ; after a blank or a quote, a separator may follow
        ld      c, ','
        call    read_if_c
        ret     z
        ld      c, CR
        call    read_if_c
        jr      z, skip_line_feed
        ret

; An error if the file IX has ended. Alters AF.
require_more:
        call    peek_byte
        ret     nc
        jp      past_end_error

; HOOK_INPUT: carries out INPUT#, unless the number is a tape's.
        public  on_input
        call    is_disk_file
        ret     nz
        pop     bc
        call    read_input_file
1:      call    read_target
        call    input_item
        ld      a, (hl)
        cp      ','
        jr      z, 1b
        ret

; Assigns the next item of the file IX to the variable at DE, of VALUE_TYPE.
input_item:
        push    de
        rst     TEST_TYPE
        push    af
        call    read_item
        pop     af
        push    af
        ld      de, scratch
        jr      z, assign_text
        push    hl
        ex      de, hl
        call    parse_for_type
        pop     hl
        jp      assign_pushed

; With the flags of RST TEST_TYPE for the variable.
parse_for_type:
        jp      c, parse_number
        jp      parse_double

; Out: IX = the input file whose number is at HL.
read_input_file:
        ld      c, MODE_INPUT
        jp      read_file_in_mode

; Steps over a comma, and goes on as find_variable. Keeps IX.
read_target:
        expect  ','
        push    ix
        call    find_variable
        pop     ix
        ret

; LINE INPUT ["prompt";] string, and LINE INPUT# number, string
        public  do_line_input
        expect  T_INPUT
        call    require_program
        ld      a, (hl)
        cp      '#'
        jr      nz, line_from_keyboard
        call    read_input_file
        call    read_target
        call    require_string
        push    de
        push    af
        call    require_more
        call    read_line
        ld      de, scratch
; Assigns the B characters at DE. The stack is as assign_pushed wants it.
assign_text:
        call    string_from_text
        jp      assign_pushed

line_from_keyboard:
        call    print_prompt
        call    find_variable
        call    require_string
        push    de
        push    af
        push    hl
        call    input_line
        jr      c, 2f
        inc     hl
        ld      d, h
        ld      e, l
        xor     a
        ld      b, a
        ld      c, a
        cpir
        ld      a, c
        cpl
        ld      b, a
        pop     hl
        jr      assign_text
2:      pop     hl
        pop     hl
        pop     hl
        jp      stop
