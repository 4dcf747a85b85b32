; CMD: single letters, and commands for the DOS.
        .include "basic.inc"

SAVED_VARIABLES_SIZE = SYSTEM_BUFFER - MATH_WORK
EXITS_SIZE      = 6                     ; DOS_EXIT and DOS_ABORT
LEAST_HIGH      = 0x7000                ; a DOS command gets memory at least up to here

        public  do_cmd
        call    read_string
        jp      z, illegal_call_error
        dec     a
        jr      nz, dos_command
        ld      a, (de)
        call    upper_case
        cp      'S'
        jr      z, leave
        cp      'D'
        jr      z, debug
        cp      'E'
        jr      z, show_dos_error
        cp      'R'
        jr      z, start_clock
        cp      'T'
        jp      nz, illegal_call_error
        di
        ret

debug:  call    DOS_DEBUG
        ret

start_clock:
        ei
        ret

leave:  call    close_all
        ei
        jp      DOS_EXIT

show_dos_error:
        push    hl
        ld      a, (last_dos_error)
        or      ERROR_BRIEF | ERROR_RETURN
        call    DOS_ERROR
        pop     hl
        ret

; Has the DOS carry out the BC characters at DE. Its commands load where Disk BASIC is, so all of
; that, up to the end of the arrays, waits just under the stack, above a lowered HIGH$. The stack
; takes what the DOS alters in low memory, and the code that its exits lead to.
dos_command:
        push    hl
        call    copy_to_scratch
        ld      hl, -SAVED_VARIABLES_SIZE - RETURN_SIZE
        add     hl, sp
        ex      de, hl
        ld      hl, (FREE_MEMORY)
        ld      bc, -PROGRAM_AREA
        add     hl, bc
        ld      (moved_size), hl
        ex      de, hl
        ld      (landing), hl
        dec     h                       ; room for the stack, until the DOS sets its own
        or      a
        sbc     hl, de
        ld      (moved_to), hl
        jr      c, 1f
        ld      de, LEAST_HIGH
        rst     COMPARE
        jr      c, 1f
        ld      de, scratch + BUFFER_SIZE
        rst     COMPARE
1:      jp      c, memory_error
        ld      de, (landing)
        ld      sp, (landing)
        call    save_low_memory
        ld      hl, (moved_to)
        dec     hl
        ld      (HIGH_MEMORY), hl
        ld      bc, (moved_size)
        add     hl, bc
        ex      de, hl
        ld      hl, (FREE_MEMORY)
        dec     hl
        lddr
        ld      hl, scratch
        ei
        jp      DOS_CMNDI

; Copies return_code and the interpreter's variables to DE, and leads the DOS's exits there.
save_low_memory:
        push    de
        ld      hl, return_code
        ld      bc, RETURN_SIZE
        ldir
        ld      hl, MATH_WORK
        ld      bc, SAVED_VARIABLES_SIZE
        ldir
        ld      hl, (HIGH_MEMORY)
        ld      (saved_high), hl
        ld      hl, DOS_EXIT
        ld      de, saved_exits
        ld      c, EXITS_SIZE
        ldir
        pop     hl
        ld      a, OPCODE_JP
        .irp    exit, DOS_EXIT, DOS_ABORT
        ld      (\exit), a
        ld      (\exit + 1), hl
        .endr
        ret

; Runs from its copy on the stack.
return_code:
        ld      sp, 0
landing = . - 2
        ld      hl, 0
moved_to = . - 2
        ld      de, PROGRAM_AREA
        ld      bc, 0
moved_size = . - 2
        ldir
        jp      after_dos_command
RETURN_SIZE     = . - return_code

after_dos_command:
        ld      hl, RETURN_SIZE
        add     hl, sp
        ld      de, MATH_WORK
        ld      bc, SAVED_VARIABLES_SIZE
        ldir
        ld      sp, hl
        ld      hl, saved_exits
        ld      de, DOS_EXIT
        ld      c, EXITS_SIZE
        ldir
        ld      hl, (saved_high)
        ld      (HIGH_MEMORY), hl
        xor     a
        ld      (VIDEO_COLUMN), a
        pop     hl
        ret

        .bss
saved_high:
        .space  2
saved_exits:
        .space  EXITS_SIZE
