; Starting BASIC, READY, and taking commands and numbered lines.
        .include "basic.inc"

JUMP            = 0xC3
RETURN          = 0xC9
FIRST_STACK     = PROGRAM_START + 0x63
LEAST_MEMORY    = PROGRAM_START + 0x12B
USUAL_STRING_SPACE = 50
USUAL_STEP      = 10

; What USR_VECTOR to PROGRAM hold at first. Disk BASICs copy it from here too.
        pinned_data 1905, first_settings
        .word illegal_call_error
        .byte 0x40, 0xE6, 0x4D  ; RND_WORK
        in a,(0)
        ret
        out (0),a
        ret
        .byte 0, 0, 0, 0, COLUMNS, COLUMNS - 16, 0
        .word FIRST_STACK, -1, PROGRAM_START
settings_end:

; Disk BASICs print these from here, and copy the first blank to VIDEO_COLUMN.
        public error_text
        .asciz " Error"
        public in_text
        .asciz " in "
        public ready_text
        .asciz "READY\r"
        public break_text
        .asciz "Break"

        pinned 0072
        jp return_to_basic
        entry 0075, start_basic
        ld sp,FIRST_STACK       ; a DOS's stack lies among the hooks
        ld a,(KEYS_CONTROL)     ; an ENTER that is still down is no answer to the first question
        ld (KEY_IMAGE + CONTROL_ROW),a
        ld hl,first_settings
        ld de,USR_VECTOR
        ld bc,settings_end - first_settings
        ldir
        ld hl,LINE_BUFFER
        ld (INPUT_BUFFER),hl
        call clear_hooks
        .if MODEL == 1
        ld (hl),':'             ; a command follows this as a statement follows another
        .endif
        xor a
        ld (PROGRAM_START - 1),a
        call erase_program
        .if MODEL == 1
        call clear_screen
        .else
        call prepare_basic
        .endif
        jr choose_memory

        pinned 00B5, choose_memory
        ld hl,size_text
        call print_text
        call ask_for_line
        call nc,read_size
        call nc,find_memory_end
        jr c,choose_memory
        dec hl
        ld (MEMORY_TOP),hl
        ld de,USUAL_STRING_SPACE
        call reserve_strings
        call erase_program
        jp greet

        pinned_in_model_1 00FC, greet
        ld hl,banner_text
        call print_text
        jp ready

; Sets up DISK_WORDS and DISK_HOOKS for a machine without Disk BASIC. Out: HL = HOOKS_END.
        piece clear_hooks
        ld hl,DISK_WORDS
        ld de,disk_basic_error
        ld bc,(DISK_HOOKS - DISK_WORDS) / 3 << 8 | JUMP
        call fill_hooks
        ld bc,(HOOKS_END - DISK_HOOKS) / 3 << 8 | RETURN
        ld de,0
; Writes the opcode C and the operand DE, B times, from HL on.
fill_hooks:
        ld (hl),c
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        djnz fill_hooks
        ret

; Out: DE = the number after HL, 0 if there is none; carry if it is too large or no number.
        piece read_size
        call read_decimal
        ret c
        add a,0xFF
        ret

; Out: HL = the address before DE, or the first one past the RAM if DE is 0; carry if DE will not
; do.
        piece find_memory_end
        ld hl,LEAST_MEMORY
        ld a,d
        or e
        jr nz,2f
1:      inc hl
        call test_memory
        jr z,1b
        ret
2:      rst COMPARE
        ccf
        ret c
        ex de,hl
        dec hl
        call test_memory
        ret z
        scf
        ret

; Out: Z if there is RAM at HL; no carry. Alters A.
        piece test_memory
        ld a,(hl)
        cpl
        ld (hl),a
        cp (hl)
        cpl
        ld (hl),a
        scf
        ccf
        ret

; Programs read this text to tell a Model I from a Model III.
        pinned_data 0105, size_text
        .if MODEL == 1
        .asciz "MEMORY SIZE"
        .else
        .asciz "Memory Size"
        .endif

        piece banner_text
        .asciz "GRANULE BASIC\r"

; READY, from machine code that has used the stack for itself.
        pinned 06CC, return_to_basic
        call unwind
        jp ready

; Notes that no line of the program is running. Alters HL.
        piece leave_program
        ld hl,-1
        ld (CURRENT_LINE),hl
        ret

; Prints " IN " and the line number HL, unless that is a command's; then READY.
        pinned 1A11, ready_after_line
        call test_direct_line
        call nz,print_in_line
        push bc
        entry 1A18, pop_and_ready
        pop bc
        entry 1A19, ready
        call reset_output
        call HOOK_READY
        entry 1A1F
        call fresh_line
        call tape_stop
        entry 1A25
        ld hl,ready_text
; Programs that have a prompt of their own join here with it at HL, or after printing it.
        entry 1A28
        call print_text
        entry 1A2B
        call edit_faulty_line
        jr next_command

        pinned_data 1A30, command_after_change
        call HOOK_STORED_CLEARED
        entry 1A33, next_command
        call leave_program
        ld (STATEMENT_STACK),sp
        ld a,(AUTO_ON)
        or a
        jp nz,next_auto_line
        ld a,'>'
        call print_character
        jr read_command

; Disk BASICs know a command from other input by this call's return address.
        pinned 1A7B, read_command
        call input_line
        entry 1A7E
        jp c,next_command
; Takes the line after HL.
        entry 1A81
        rst NEXT_CHAR
        jp c,take_numbered_line
        ld de,0
        or a
        jr nz,take_line
        jr next_command

; Of the blanks between a line's number and its text, all but one are kept.
        piece take_numbered_line
        call line_number
        ld b,h
        ld c,l
        dec bc
1:      dec bc                  ; the text grows to the left while two blanks come before it
        dec hl
        ld a,(bc)
        cp ' '
        jr nz,2f
        cp (hl)
        jr z,1b
2:      inc hl
        scf
        jp take_line

; Takes the input buffer as line DE.
        pinned 2FEB, take_buffer
        ld hl,(INPUT_BUFFER)
        scf
        jp take_line

; Takes the text at HL as line DE if carry is set, or else as a command. It leads into store_line.
        pinned_data 1A97, take_line
        push de
        push af
        call tokenise
        ld (STATEMENT),hl
        pop af
        pop de
        call HOOK_TOKENISED
        entry 1AA4
        jp nc,run_statement

; The number is followed by a star if that line exists.
        piece next_auto_line
        ld hl,(AUTO_LINE)
        call print_unsigned
        ld de,(AUTO_LINE)
        push de
        call find_line
        sbc a,a
        and '*' - ' '
        add a,' '
        call print_character
        jp read_auto_line

; NEWDOS/90 knows AUTO by this call's return address, with the line's number under it.
        pinned_data 1A54, read_auto_line
        call input_line
        pop de
        jr nc,take_auto_line
        jp end_auto

        piece end_auto
        xor a
        ld (AUTO_ON),a
        jp ready

; Takes the input buffer as line DE, unless AUTO's next number would be too high.
        pinned 1A60, take_auto_line
        ld hl,(AUTO_STEP)
        add hl,de
        ld (AUTO_LINE),hl
        jr c,1f
        ld bc,-LAST_LINE_NUMBER
        add hl,bc
1:      jp c,end_auto
        jp take_buffer

        pinned 2008, do_auto
        ld de,USUAL_STEP
        ld b,d
        ld c,e
        call nz,line_number_or_dot
        ld (AUTO_LINE),de
        call nz,read_step
        ld a,b
        or c
        jp z,illegal_call_error
        ld (AUTO_ON),a
        ld (AUTO_STEP),bc
        pop hl
        jp next_command

; Out: BC = the step after the comma at HL, or the last one used if the statement ends there.
        piece read_step
        expect ','
        ld bc,(AUTO_STEP)
        ret z
        call line_number
        jp end_with_number
