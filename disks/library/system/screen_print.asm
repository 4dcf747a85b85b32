; SYSTEM (JKL): printing the screen when J, K and L are held together.

        .include "dos.inc"
        .include "options.inc"

JKL_SIZE        = 78
KEYS_J_K_L      = 0x1C                  ; in KEYS_H_TO_O
FIRST_GRAPHIC   = 0x80
OPCODE_JR       = 0x18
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
        ld      a, OPCODE_JR
        ld      (unless_graphic), a
install:
        ld      a, SLOT_JKL
        ld      hl, task
        ld      bc, JKL_SIZE
        jp      install_task

; A task is entered with HL at its routine.
task:   .word   run
        relocated
state:  .byte   0
run:    dec     hl                      ; state
        ld      a, (KEYS_H_TO_O)
        sub     KEYS_J_K_L
        jr      z, pressed
        res     HELD, (hl)
pressed:
        or      (hl)
        ret     nz

; A printer that is spooled or routed may need the disk, so it waits for the motors to stop: until
; then this interrupt may have come in the middle of a transfer.
        ld      a, (PRINTER_DCB + DCB_DRIVER + 1)
        cp      SCREEN >> 8
        jr      c, begin
        ld      a, (FDC_STATUS)
        rlca                            ; FDC_NOT_READY
        ret     nc
begin:  ld      (hl), 1 << HELD | 1 << PRINTING
        ei
        ld      bc, SCREEN
next_row:
        ld      a, CR
        call    ROM_PRINT
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_BREAK
        jr      nz, done
        bit     6, b                    ; past the end of the screen
        jr      nz, done
next_cell:
        ld      a, (bc)
        cp      ' '
        jr      nc, not_folded
        add     a, '@'                  ; the ROM stores capitals as codes 00H-1FH
not_folded:
        cp      FIRST_GRAPHIC
unless_graphic:
        jr      c, print
        ld      a, '.'
print:  call    ROM_PRINT
        inc     bc
        ld      a, c
        and     SCREEN_COLUMNS - 1
        jr      nz, next_cell
        jr      next_row
done:   res     PRINTING, (hl)
        ret
        block_fits task, JKL_SIZE

        .global screen_print, graphic
screen_print:   .word   0
graphic:        .word   0
