; INPUT, READ and RESTORE. Both take items from a list, whose pointer rests on the separator
; before the next one.
        .include "basic.inc"

TAPE_LINE_LIMIT = 250

        pinned 1D91, do_restore
        ld de,(PROGRAM)
        dec de
        ld (DATA_POINTER),de
        ret

; Prints the prompt whose quote, A, is at HL, and steps over its semicolon.
        piece print_quoted_prompt
        ld b,a
        ld d,a
        call measure_literal
        expect QUOTE
        expect ';'
        push hl
        ex de,hl
        ld a,c
        or a
        call print_characters
        pop hl
        ret

        pinned 219A, do_input
        call require_program
        ld a,(hl)
        call HOOK_INPUT
        entry 21A1
        xor '#'
        ld (INPUT_SOURCE),a
        jr nz,input_typed
        call data_start_reading
        push hl
        ld hl,(INPUT_BUFFER)
        ld b,TAPE_LINE_LIMIT
2:      call tape_read_byte
        ld (hl),a
        cp ENTER
        jr z,4f
        inc hl
        djnz 2b
4:      ld (hl),0
        call tape_stop
; As input_items, for the items in the input buffer.
        entry 21C3
        ld hl,(INPUT_BUFFER)
        dec hl
        jr input_items

; INPUT from the keyboard, with HL at any prompt.
        entry 21C9, input_typed
        ld a,(hl)
        jr prompt_and_input

; If A is a quote, prints the prompt at HL and steps over its semicolon.
        entry 21CD, print_prompt
        cp QUOTE
        ret nz
        jp print_quoted_prompt

        pinned_data 21D8, prompt_and_input
        call print_prompt
; The same after the prompt.
        entry 21DB
        push hl
        push hl
        call ask_for_items
        pop de
        jr input_items

; Asks for a line. Out: HL is just before it. BREAK stops the program, and an empty line ends the
; statement: the stack holds the return address, one more word, and the text pointer.
        piece ask_for_items
        call ask_for_line
        jp c,break
        inc hl
        ld a,(hl)
        ld (COMMAND_LOST),a
        dec hl
        or a
        ret nz
        pop hl
        pop hl
        pop hl
        jp skip_statement

; In: HL is just before the items, and the text pointer is on the stack.
        pinned 21EB, input_items
        ld (hl),','
        jr typed_items
        entry 21EF, do_read
        push hl
        ld hl,(DATA_POINTER)
        ld a,h
        jr 1f
typed_items:
        xor a
1:      ld (READING_DATA),a
next_target:
        ex (sp),hl
        call find_variable
        ex (sp),hl
        push de
        ld a,(hl)
        cp ','
        call nz,find_more_items
        jr take_item

; Super BASIC makes a delimiter out of this hook's return address.
        pinned_data 222D, take_item
        call HOOK_ITEM
        entry 2230
        rst TEST_TYPE
        push af
        call read_item
        jr item_read

; ACC = the item after HL, for a variable whose type is in the flags.
        piece read_item
        jr z,1f
        push af
        rst NEXT_CHAR
        pop af
        jp c,parse_number
        jp parse_double
1:      rst NEXT_CHAR
        cp QUOTE
        jp z,quoted_literal
        dec hl
        ld b,','
        ld d,':'
        jp delimited_literal

; On the stack: the variable's type as RST TEST_TYPE gives it, its address, the text pointer.
        pinned 2243, item_read
        pop af
        pop de
        call assign_to_de
        call at_separator
        jp nz,bad_item
        ex (sp),hl
        call pass_comma
        ex (sp),hl
        jr nz,next_target
        ld a,(READING_DATA)
        or a
        jr z,input_ends
        ld (DATA_POINTER),hl
        pop hl
        ret

assign_to_de:
        push de
        jp assign_stacked

; In: A = 0, HL after the last item taken.
        pinned 2278, input_ends
        call HOOK_EXTRA
        entry 227B
        or (hl)
        ld hl,extra_text
        call nz,print_text
        entry 2282
        pop hl
        jp end_output

        piece extra_text
        .asciz "?Extra ignored\r"

        piece redo_text
        .asciz "?REDO\r"

        piece bad_item
        ld a,(READING_DATA)
        or a
        jr z,1f
        ld hl,(DATA_LINE)
        ld (CURRENT_LINE),hl
        jp syntax_error
1:      ld a,(INPUT_SOURCE)
        or a
        raise_if z, BAD_FILE_DATA
        ld hl,redo_text
        call print_text
        pop hl
        ld hl,(STATEMENT)
        ret

; Out: HL is just before the next items: those of a DATA statement, or of another typed line.
        piece find_more_items
        ld a,(READING_DATA)
        or a
        jr nz,2f
        ld a,(INPUT_SOURCE)
        or a
        jr z,3f
        ld a,'?'
        call print_character
        jp ask_for_items
1:      rst NEXT_CHAR
        cp T_DATA
        ret z
2:      call skip_statement
        or a
        jr nz,1b
        call enter_line
        ld (DATA_LINE),de
        jr nz,1b
3:      raise OUT_OF_DATA
