; The memory map: program, variables, arrays, free memory, stack, string space. NEW and CLEAR.
        .include "basic.inc"

STACK_MARGIN    = 58            ; for routines that do not check, and for interrupts
LEAST_ROOM      = 40
END_MARK_SIZE   = 2

; An error unless C more words fit on the stack. Alters AF, B.
        pinned 1963, check_stack
        push hl
        ld hl,(FREE_MEMORY)
        ld b,0
        add hl,bc
        add hl,bc
        call check_address
        pop hl
        ret

; An error if HL is too near the stack. Alters AF.
        piece check_any_address
        or a
; The same, or if carry is set.
        public check_address
        push hl
        push de
        ld de,STACK_MARGIN
        jr c,1f
        add hl,de
        jr c,1f
        sbc hl,sp
        ccf
1:      jp c,memory_error
        pop de
        pop hl
        ret

; As move_up, but an error if HL is too near the stack.
        pinned 1955
        call check_any_address
        entry 1958
        jp move_up

; Moves the bytes from DE to BC, inclusive, up so that they end at HL. Out: BC = their new start,
; HL = DE. Alters AF.
        piece move_up
        push hl
        ld h,b
        ld l,c
        or a
        sbc hl,de
        ld b,h
        ld c,l
        inc bc
        add hl,de
        pop de
        lddr
        inc hl
        inc de
        ld b,d
        ld c,e
        ld d,h
        ld e,l
        ret

; Makes a gap of BC zeros at DE by moving up everything below FREE_MEMORY. Alters AF, HL.
        piece open_gap
        push bc
        ld hl,(FREE_MEMORY)
        push hl
        add hl,bc
        call check_address
        ld (FREE_MEMORY),hl
        pop bc
        call move_up
        pop bc
; Clears BC bytes from HL on. Alters AF, HL.
        public clear_bytes
        push bc
1:      ld (hl),0
        cpi
        jp pe,1b
        pop bc
        ret

        pinned 1B49, do_new
        ret nz
        entry 1B4A
        call clear_screen
; Erases the program, and goes on as clear_from_start.
        entry 1B4D, erase_program
        jp start_afresh

        piece start_afresh
        ld hl,(PROGRAM)
        ld bc,END_MARK_SIZE
        call clear_bytes
        ld (VARIABLES),hl
        xor a
        ld (TRACING),a
        ld (AUTO_ON),a
        jp clear_from_start

; Goes on as clear_from_start, for a program whose last byte is at HL.
        pinned 1B59
        inc hl
        entry 1B5A
        ld (VARIABLES),hl
; As clear_variables. Out: HL is just before the program.
        entry 1B5D, clear_from_start
        ld hl,(PROGRAM)
        dec hl
; Forgets variables, types, loops and error trapping. Keeps HL, and only the return address of
; the stack.
        entry 1B61, clear_variables
        ld (TARGET),hl
        call do_restore
        ld hl,(MEMORY_TOP)
        ld (STRING_NEXT),hl
        ld hl,LETTER_TYPES
        ld b,26
1:      ld (hl),SINGLE
        inc hl
        djnz 1b
        xor a
        ld h,a
        ld l,a
        ld (ERROR_HANDLER),hl
        ld (STOPPED_AT),hl
        ld (IN_HANDLER),a
        ld hl,(VARIABLES)       ; Super BASIC's hook relies on HL
        ld (FREE_MEMORY),hl
        ld (ARRAYS),hl
        call HOOK_CLOSE_FILES
; Empties the stack but for the return address, and goes on as drop_unfinished.
        entry 1B8F, reset_stack
        pop bc
        ld sp,(STRING_FLOOR)
        ld hl,0                 ; ends the search for a loop or a GOSUB
        push hl
        ld (STATEMENT_STACK),sp
        push bc
; Drops what a statement had under way. Out: HL = (TARGET). Keeps DE.
        public drop_unfinished
        call reset_output
        call end_output
        xor a
        ld (NO_SUBSCRIPTS),a
        ld hl,TEMPORARIES
        ld (NEXT_TEMPORARY),hl
        entry 1BAF
        ld hl,(TARGET)
        ret

        pinned 1E7A, do_clear
        jp z,clear_variables
        entry 1E7D
        call evaluate_positive
        dec hl
        rst NEXT_CHAR
        ret nz
; CLEAR DE.
        entry 1E83
        push hl
        call reserve_strings
        pop hl
        jp clear_variables

; Sets DE bytes aside for strings. Alters all.
        piece reserve_strings
        ld hl,(MEMORY_TOP)
        or a
        sbc hl,de
        jr c,1f
        ex de,hl
        ld hl,(VARIABLES)
        ld bc,LEAST_ROOM
        add hl,bc
        rst COMPARE
        ccf
1:      jp c,memory_error
        ld (STRING_FLOOR),de
        ret

; MEM, with HL at the keyword.
        pinned 27C9, operand_mem
        push hl
        call free_memory
        .if MODEL == 3          ; whose MEM is the same as FRE(0)
        dec hl
        dec hl
        .endif
        jp unsigned_operand

        pinned 27D4, function_fre
        rst TEST_TYPE
        jr z,1f
        call free_memory
        jr 2f
1:      call release_acc
        call collect_garbage
        ld hl,(STRING_NEXT)
        ld de,(STRING_FLOOR)
        call subtract_de
2:      jp single_from_unsigned

; Out: HL = the bytes between the arrays and the stack.
        piece free_memory
        ld hl,0
        add hl,sp
        ld de,(FREE_MEMORY)
subtract_de:
        or a
        sbc hl,de
        ret
