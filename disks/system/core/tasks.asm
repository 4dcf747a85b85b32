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
        jp      write_plain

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

; DOS_RPTSK. This and DOS_KLTSK return from run_task.
        public  resume_task_here
        pop     de
        pop     hl
        pop     hl
        push    hl
        call    word_at_hl
        jr      store_for_task

; DOS_KLTSK.
        public  kill_this_task
        pop     hl
        pop     hl
        pop     hl
        push    hl
        ld      de, IDLE_TASK
store_for_task:
        ld      (hl), e
        inc     hl
        ld      (hl), d
        pop     hl
        ret

; DOS_RMTSK.
        public  remove_task
        ld      de, IDLE_TASK

; DOS_ADTSK.
        public  add_task
        cp      TASK_SLOTS
        ret     nc
        add     a, a
        ld      l, a
        ld      h, TASK_TABLE >> 8
        di
        ld      (hl), e
        inc     l
        ld      (hl), d
        ei
        public  do_nothing
        ret

; Jumps to the address stored at HL. Alters A.
        public  jump_through_hl
        call    word_at_hl
        jp      (hl)
