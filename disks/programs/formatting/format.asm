; FORMAT: its parameters and questions, and formatting each track.

        .include "dos.inc"
        .include "formatting.inc"

DOUBLE_CYLINDERS = 40                   ; the default in double density
NOT_GIVEN       = 1                     ; as the value of QUERY
ANSWER_SIZE     = 9

        program
        call    parse_drive
        push    af
        push    bc
        ld      de, parameters
        call    parse_parameters
        call    choose_layout
        pop     bc
        pop     af
        ld      hl, drive_question
        call    nc, ask_for_drive
        call    DOS_GETDCT
        bit     DCT_HARD_DISK, (iy + DCT_FLAGS)
        jr      nz, hard_disk
        call    require_hardware
        push    bc
        call    make_empty_table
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

        xor     a
next_track:
        push    af
        call    choose_track
        ld      hl, formatting
        call    show_progress
        call    format_track
        call    check_track
        ld      a, (cylinders)
        ld      de, (sides)
        call    DOS_MULTEA
        ld      b, a
        pop     af
        inc     a
        cp      b
        jr      nz, next_track
        call    write_empty_disk
done:   ld      hl, complete
        jp      succeed

; Its layout is not the user's to choose.
hard_disk:
        ld      hl, (cylinders)
        ld      a, (sides)
        dec     a
        or      h
        or      l
        ld      hl, density
        or      (hl)
        jp      nz, fail_parameter
        call    require_hard_disk
        push    bc
        call    make_empty_table
        call    decide_on_questions
        call    choose_label
        pop     bc
        call    format_hard_disk
        jr      done

choose_layout:
        ld      hl, (sides)
        dec     hl
        ld      a, l
        and     ~1 & 0xFF
        or      h
        ld      hl, bad_sides
        jp      nz, fail
        ld      a, (double_density)
        or      a
        ret     z
        ld      a, (single_density)
        or      a
        jp      nz, fail_parameter
        ld      hl, DOUBLE << 8 | DOUBLE
        ld      (density), hl           ; and first_density
        ld      hl, (DOUBLE_TRACK_SECTORS / DOUBLE_GRANULE_SECTORS) << 8 | DOUBLE_GRANULE_SECTORS
        ld      (granule_size), hl      ; and side_granules
        ld      a, DOUBLE_CYLINDERS
        ld      (usual_cylinders), a
        ret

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
        ld      de, gat + GAT_NAME
        call    take_label
        ld      de, (password)
        ld      hl, password_question
        ld      bc, default_password
        call    choose_text
        call    hash_label
        ld      (gat + GAT_PASSWORD), hl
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
        ld      (gat + GAT_EXTRA_CYLINDERS), a
        ld      de, -(GAT_CYLINDERS - STANDARD_CYLINDERS + 1)
        add     hl, de
        ret     nc
        ld      hl, bad_cylinders
        jp      fail

; The answer is parsed as the value of CYL.
ask_for_cylinders:
        ld      a, (usual_cylinders)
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

; Frees the granules of the chosen track that read back, and leaves the others locked out.
check_track:
        ld      a, (side_granules)
        ld      b, a
        call    chosen_side
        ld      h, 1
        jr      z, first_bit
to_second_side:
        sla     h
        djnz    to_second_side
first_bit:
        ld      e, 0
next_granule:
        push    hl
        call    check_granule
        pop     hl
        sla     h
        ld      a, (granule_size)
        add     a, e
        ld      e, a
        call    track_sectors
        cp      e
        jr      nz, next_granule
        ret

; In: E = its first sector, H = its bit in the GAT. The boot sector and the directory cannot move.
check_granule:
        ld      a, (granule_size)
        ld      b, a
        call    verify_sectors
        ld      b, h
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
        text_line "A DISK HAS 35 TO 96 CYLINDERS"
bad_sides:
        text_line "A DISK HAS 1 OR 2 SIDES"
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
usual_cylinders:
        .byte   STANDARD_CYLINDERS
        public  granule_size            ; in sectors
        .byte   GRANULE_SECTORS
        public  side_granules           ; on one side of a cylinder
        .byte   TRACK_SECTORS / GRANULE_SECTORS
