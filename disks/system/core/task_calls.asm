; The calls that add, move and remove tasks.

        .include "system.inc"

; DOS_RPTSK. This and DOS_KLTSK return from run_task, in tasks.asm.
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
        ret
