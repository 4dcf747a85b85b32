; SYSTEM (JKL): printing the screen when J, K and L are held together.

        .include "dos.inc"
        .include "options.inc"

JKL_SIZE        = 78
KEYS_J_K_L      = 0x1C                  ; in KEYS_H_TO_O
HELD            = 0                     ; bit numbers in `state`: one print for one press
PRINTING        = 1                     ; the task lets interrupts in, and so can meet itself

        public  set_screen_print
        ld      a, (screen_print)
        or      a
        ret     z
        call    require_command_level
        ld      a, (graphic)
        or      a
        jr      z, install
        xor     a
        ld      (unprintable), a
install:
        ld      a, SLOT_JKL
        ld      hl, task
        ld      bc, JKL_SIZE
        jp      install_task

task:   .word   run
        relocated
state:  .byte   0
unprintable:
        .byte   0x80                    ; a cell with this bit set is printed as a full stop
run:    ld      hl, state
        relocated
        ld      a, (KEYS_H_TO_O)
        sub     KEYS_J_K_L
        jr      z, pressed
        res     HELD, (hl)
pressed:
        or      (hl)
        ret     nz
        ld      (hl), 1 << HELD | 1 << PRINTING
        push    hl
        ei
        ld      hl, SCREEN
next_row:
        ld      a, CR
        call    ROM_PRINT
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_BREAK
        jr      nz, done
        bit     6, h                    ; past the end of the screen
        jr      nz, done
next_cell:
        ld      a, (hl)
        and     (ix + (unprintable - task))
        ld      a, '.'
        jr      nz, print
        ld      a, (hl)
        cp      ' '
        jr      nc, print
        add     a, '@'                  ; the ROM stores capitals as codes 00H-1FH
print:  call    ROM_PRINT
        inc     hl
        ld      a, l
        and     SCREEN_COLUMNS - 1
        jr      nz, next_cell
        jr      next_row
done:   pop     hl
        res     PRINTING, (hl)
        ret
        block_fits task, JKL_SIZE

        .global screen_print, graphic
screen_print:   .word   0
graphic:        .word   0
