; CSAVE, CLOAD and SYSTEM.
        .include "basic.inc"

BASIC_MARK      = 0xD3          ; three of these, then a one-letter name and the program
SYSTEM_MARK     = 0x55          ; then a six-letter name and records
BLOCK_MARK      = 0x3C          ; then count, address, bytes and checksum
ENTRY_MARK      = 0x78          ; then the address to start at
NAME_SIZE       = 6
END_ZEROS       = 3             ; the end of a line and the end of the program
SYSTEM_STACK    = 0x4288
CHECKSUM_SIGN   = VIDEO + COLUMNS - 2

; Sets the label that a search goes back to from a recording that it does not want. At 1500 baud
; the next one is out of step with it.
        .macro search_from label
        .if MODEL == 3
        jr 7f
\label: call find_sync
7:
        .else
\label:
        .endif
        .endm

; Starts the deck that "#-1," or "#-2," at HL names, or else the first.
        pinned 01FE, tape_select
        ld a,(hl)
        cp '#'
        ld a,0
        call z,read_deck
        jr tape_start

        piece read_deck
        call evaluate_next_integer
        expect ','
        .if MODEL == 1
        ld a,e
        and d
        cpl
        cp 2
        ret c
        jp illegal_call_error
        .else
        ret
        .endif

; Out: A = the first letter of the string expression at HL.
        piece read_name
        call evaluate
        push hl
        call first_character
        pop hl
        ret

        pinned 2BF5, do_csave
        call tape_start_writing
        call read_name
        push hl
        push af
        ld a,BASIC_MARK
        call tape_write_twice
        call tape_write_byte
        pop af
        ld hl,(PROGRAM)
        ld de,(VARIABLES)
1:      call tape_write_byte
        rst COMPARE
        ld a,(hl)
        inc hl
        jr nz,1b
        pop hl
        jp tape_stop

; B is 0 to load, or else CLOAD? compares; C is the name wanted, or 0 for any.
        pinned 2C1F, do_cload
        call tape_select
        ld a,(hl)
        sub T_PRINT
        sub 1
        sbc a,a
        jr z,1f
        inc hl
1:      push af
        dec hl
        rst NEXT_CHAR
        ld a,0
        call nz,read_name
        pop bc
        ld c,a
        ld (SCRATCH),bc
        inc b
        dec b
        call z,erase_program
        call leave_program
        call find_sync
        search_from find_header
        ld b,3
2:      call tape_read_byte
        cp BASIC_MARK
        jr nz,find_header
        djnz 2b
        call tape_read_byte
        ld bc,(SCRATCH)
        inc c
        dec c
        jr z,1f
        cp c
        jr nz,find_header
1:      ld hl,(PROGRAM)
        call read_program
        jp z,program_loaded
        ld hl,bad_text
        call print_text
        jp ready

; Loads a program to HL, or compares it if B is not 0. Out: Z and HL after it, or NZ at a mismatch.
        piece read_program
1:      ld c,END_ZEROS
2:      call tape_read_byte
        inc b
        dec b
        jr nz,3f
        ld (hl),a
3:      cp (hl)
        ret nz
        call check_address
        ld a,(hl)
        inc hl
        or a
        jr nz,1b
        call blink_star
        dec c
        jr nz,2b
        ret

        piece bad_text
        .asciz "BAD\r"

; Some tapes start themselves by loading a jump into the hook.
        pinned 02B2, do_system
        call HOOK_SYSTEM
        entry 02B5
        ld sp,SYSTEM_STACK
; Takes the name of a file to load, or a slash and perhaps an address to start at.
        entry 02B8
        ld hl,system_prompt
        call print_to_zero
        call input_line
        jp c,return_to_basic
        rst NEXT_CHAR
        jp z,syntax_error
; The same for the text at HL, which starts with A.
        entry 02CA
        cp '/'
        jr z,start_system_file
; Loads the file named at HL, notes its entry, and prompts again.
        entry 02CE
        call tape_start_reading
        call find_system_file
        jr block_done

start_system_file:
        rst NEXT_CHAR
        ld de,(TARGET)
        call nz,line_number
        ex de,hl
        jp (hl)

; Loads blocks up to the entry address. A tape's own loader may come back here.
        pinned 02E7, block_done
        call blink_star
        entry 02EA
1:      call tape_read_byte
        cases
        case BLOCK_MARK, load_block
        case ENTRY_MARK, take_entry
        end_cases
        jr 1b

        piece system_prompt
        .asciz "\r*? "

; Reads up to the end of a name that starts with the text at HL. Alters AF, BC, DE.
        piece find_system_file
        search_from 1
        call tape_read_byte
        cp SYSTEM_MARK
        jr nz,1b
        ld d,h
        ld e,l
        ld b,NAME_SIZE
2:      call tape_read_byte
        ld c,a
        ld a,(de)
        or a
        jr z,3f
        cp c
        jr nz,1b
        inc de
3:      djnz 2b
        ret

        piece take_entry
        call tape_read_word
        ld (TARGET),hl
        call tape_stop
        jp do_system

; A bad checksum shows a C, and loading goes on.
        piece load_block
        call tape_read_byte
        ld b,a
        ld c,0
        call read_summed
        ld l,e
        call read_summed
        ld h,e
1:      call read_summed
        ld (hl),e
        inc hl
        djnz 1b
        call tape_read_byte
        cp c
        jr z,2f
        ld hl,CHECKSUM_SIGN
        ld (hl),'C'
2:      jp block_done

; Out: E = the next byte, which is added to C. Alters AF.
        piece read_summed
        call tape_read_byte
        ld e,a
        add a,c
        ld c,a
        ret

; Out: HL = the next two bytes. Alters AF.
        pinned 0314, tape_read_word
        call tape_read_byte
        ld l,a
        call tape_read_byte
        ld h,a
        ret
