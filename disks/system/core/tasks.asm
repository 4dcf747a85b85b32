; The task table, and the timer tick that runs it.

        .include "system.inc"

FIRST_FAST_SLOT = 8

        based   TASK_TABLE
        pin     TASK_TABLE
        .rept   SLOT_TIME
        .word   IDLE_TASK
        .endr
        .word   time_task
        .rept   TASK_SLOTS - SLOT_TIME - 1
        .word   IDLE_TASK
        .endr
        pin     IDLE_TASK
        .word   do_nothing
        pin     CLOCK_TASK
        .word   show_clock
        pin     TRACE_TASK
        .word   show_trace
        pin     DOS_WRITE_PLAIN
        xor     a
        jp      write_record

; Runs the four fast slots and one of the eight slow ones.
        public  timer_interrupt
        ld      l, FIRST_FAST_SLOT * 2
fast:   call    run_task
        inc     l
        inc     l
        ld      a, l
        cp      TASK_SLOTS * 2
        jr      c, fast
        ld      hl, TICKS
        inc     (hl)
        ld      a, (hl)
        and     FIRST_FAST_SLOT - 1
        add     a, a
        ld      l, a

; In: L = slot x 2, which is kept. The slot's address lies on the stack under the task's return.
run_task:
        ld      h, TASK_TABLE >> 8
        push    hl
        call    word_at_hl
        push    hl
        pop     ix
        call    jump_through_hl
        pop     hl
        ret

; Jumps to the address stored at HL. Alters A.
        public  jump_through_hl
        call    word_at_hl
        jp      (hl)

; Out: HL = the word at HL. Alters A.
        public  word_at_hl
        ld      a, (hl)
        inc     hl
        ld      h, (hl)
        ld      l, a
        public  do_nothing
        ret
