; FORMAT: its parameters and questions, and formatting each track.

        .include "dos.inc"
        .include "formatting.inc"

MOST_CYLINDERS  = 80
NOT_GIVEN       = 1                     ; as the value of QUERY
ANSWER_SIZE     = 9

        program
        call    parse_drive
        push    af
        push    bc
        ld      de, parameters
        call    parse_parameters
        call    check_layout
        pop     bc
        pop     af
        ld      hl, drive_question
        call    nc, ask_for_drive
        push    bc
        call    make_empty_directory
        call    decide_on_questions
        call    choose_label
        call    choose_cylinders
        pop     bc
        ld      a, c
        or      a
        jr      nz, in_place
        call    release_system
        call    insert_destination
in_place:
        call    claim_target

        ld      d, 0
next_cylinder:
        ld      hl, formatting
        call    show_progress
        call    format_track
        call    check_track
        inc     d
        ld      a, (cylinders)
        cp      d
        jr      nz, next_cylinder
        call    write_empty_disk
        ld      hl, complete
        jp      succeed

check_layout:
        ld      hl, (sides)
        dec     hl
        ld      a, (double_density)
        or      h
        or      l
        ret     z
        ld      hl, unsupported_layout
        jp      fail

; QUERY is on by default only if the name is missing.
decide_on_questions:
        ld      a, (query)
        cp      NOT_GIVEN
        ret     nz
        ld      a, (name + 1)
        or      a
        ret     z
        xor     a
        ld      (query), a
        ret

choose_label:
        ld      de, (name)
        ld      hl, name_question
        ld      bc, default_name
        call    choose_text
        ld      de, directory + GAT_NAME
        call    take_label
        ld      de, (password)
        ld      hl, password_question
        ld      bc, default_password
        call    choose_text
        call    hash_label
        ld      (directory + GAT_PASSWORD), hl
        ret

; In: DE = a parameter's value, HL = its question, BC = its default. Out: HL = the text to use.
choose_text:
        push    bc
        ld      a, (query)
        or      d
        or      e
        jr      z, use_default
        call    parameter_or_answer
        ld      a, (hl)
        cp      CR
        jr      z, use_default
        ex      (sp), hl
use_default:
        pop     hl
        ret

choose_cylinders:
        ld      hl, (cylinders)
        ld      a, h
        or      l
        call    z, ask_for_cylinders
        ld      hl, (cylinders)
        ld      de, -STANDARD_CYLINDERS
        add     hl, de
        ld      a, l
        ld      (directory + GAT_EXTRA_CYLINDERS), a
        ld      de, -(MOST_CYLINDERS - STANDARD_CYLINDERS + 1)
        add     hl, de
        ret     nc
        ld      hl, bad_cylinders
        jp      fail

; The answer is parsed as the value of CYL.
ask_for_cylinders:
        ld      a, STANDARD_CYLINDERS
        ld      (cylinders), a
        ld      a, (query)
        or      a
        ret     z
        ld      hl, cylinders_question
        call    require_answer
        call    skip_spaces
        cp      CR
        ret     z
        ld      de, cylinders_answer
        ld      bc, ANSWER_SIZE
        ldir
        ld      hl, cylinders_item
        ld      de, parameters
        jp      parse_parameters

; Frees the granules of cylinder D that read back, and leaves the others locked out. In: C = drive.
check_track:
        ld      e, 0
        ld      a, 1 << 0
        call    check_granule
        ld      e, GRANULE_SECTORS
        ld      a, 1 << 1

; In: E = its first sector, A = its bit in the GAT. The boot sector and the directory cannot move.
check_granule:
        ld      l, a
        call    verify_granule
        ld      b, l
        jp      z, free_granule
        cp      ERROR_NO_DEVICE
        jp      z, give_up
        ld      l, a
        ld      a, d
        or      a
        jr      z, vital
        cp      DIRECTORY_CYLINDER
vital:  ld      a, l
        jp      z, give_up
        ld      hl, flawed
        call    show_progress
        push    de
        ld      a, CR
        call    ROM_DISPLAY
        pop     de
        ret

formatting:
        phrase  "FORMATTING"
flawed: phrase  "FLAW LOCKED OUT ON"
complete:
        text_line "FORMATTING COMPLETE"
drive_question:
        phrase  "WHICH DRIVE IS TO BE USED ? "
name_question:
        phrase  "DISKETTE NAME ? "
password_question:
        phrase  "MASTER PASSWORD ? "
cylinders_question:
        phrase  "NUMBER OF CYLINDERS ? "
bad_cylinders:
        text_line "A DISK HAS 35 TO 80 CYLINDERS"
unsupported_layout:
        text_line "ONLY SINGLE DENSITY ON ONE SIDE IS SUPPORTED"
default_name:
        text_line "DATA"
default_password:
        text_line "PASSWORD"
cylinders_item:
        .ascii  "CYL="
cylinders_answer:
        .space  ANSWER_SIZE

parameters:
        parameter NAME, name
        parameter MPW, password
        parameter CYL, cylinders
        parameter QUERY, query
        parameter Q, query
        parameter ABS, absolute
        parameter SDEN, single_density
        parameter DDEN, double_density
        parameter SIDES, sides
        .byte   0

name:   .word   0
password:
        .word   0
cylinders:
        .word   0
query:  .word   NOT_GIVEN
single_density:
        .word   0
double_density:
        .word   0
sides:  .word   1
