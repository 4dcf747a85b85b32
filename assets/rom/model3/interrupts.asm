; The maskable interrupts, and the timer's work: the cursor's blink and the calendar.
        .include "rom.inc"

CLOCK_PLACE     = VIDEO + 53
TAPE_EDGES      = 0x03          ; the interrupts of bits 0 and 1
FEBRUARY        = 2

; Calls the jump for the lowest interrupt that is pending. Its routine may alter any of AF to IY,
; and must clear the cause.
        forward 3018, take_interrupt

        piece take_interrupt
        push af
        push bc
        push de
        push hl
        push ix
        push iy
        call run_task
        pop iy
        pop ix
        pop hl
        pop de
        pop bc
        pop af
        ei
        ret

run_task:
        in a,(INTERRUPT_PORT)
        cpl
        ld c,a
        and TAPE_EDGES
        jr z,1f
        in a,(TAPE_PORT)
1:      ld a,c
        rrca
        rrca
        and 0xFF >> TIMER_BIT
        ret z
        ld hl,task_jumps - 2
2:      inc hl
        inc hl
        rrca
        jr nc,2b
        xor a
        call word_at
        jp (hl)

task_jumps:
        .word TASK_VECTORS + 9, TASK_VECTORS, SERIAL_VECTORS, SERIAL_VECTORS + 3
        .word TASK_VECTORS + 3, TASK_VECTORS + 6

; What the jumps lead to at first. Programs put this address back.
        pinned 35FA, no_task
        ret

; DOSes end their own timer tasks here.
        pinned 3529, timer_task
        in a,(MODE_PORT)
        call blink_cursor
        ld hl,CLOCK_TICKS
        dec (hl)
        ret nz
        ld (hl),TICKS_A_SECOND
        call count_second
        ld a,(PORT_IMAGE)
        bit CLOCK_BIT,a
        ret z
        ld hl,CLOCK_PLACE
        jp write_time

        piece blink_cursor
        ld a,(VIDEO_DCB + DCB_COVERED)
        or a
        ret z
        ld a,(STEADY_CURSOR)
        or a
        ret nz
        ld hl,BLINK_TICKS
        dec (hl)
        ret nz
        ld (hl),BLINK_TIME
        inc hl
        ld a,(hl)
        xor 1
        ld (hl),a
        rra
        ld a,(CURSOR_SHAPE)
        jr c,1f
        ld a,' '
1:      ld hl,(CURSOR)
        ld (hl),a
        ret

; In: HL = CLOCK_TICKS.
        piece count_second
        ld c,60
        call count_next
        call nc,count_next
        ld c,24
        call nc,count_next
        ret c
        call days_in_month
        ld hl,CLOCK_YEAR + 1
        inc (hl)
        cp (hl)
        ret nc
        ld (hl),1
        inc hl
        inc (hl)
        ld a,12
        cp (hl)
        ret nc
        ld (hl),1
        ld hl,CLOCK_YEAR
        inc (hl)
        ret

; Moves HL on, and counts that byte up. Out: carry, unless it reached C and went back to 0.
count_next:
        inc hl
        inc (hl)
        ld a,(hl)
        cp c
        ret c
        ld (hl),0
        ret

; Out: A. Long and short months take turns, and start again in August.
days_in_month:
        ld a,(CLOCK_YEAR + 2)
        cp FEBRUARY
        jr z,1f
        cp 8
        sbc a,-1
        and 1
        add a,30
        ret
1:      ld a,(CLOCK_YEAR)
        and 3
        cp 1
        ld a,28
        adc a,0
        ret

; Show and hide the time at the top of the screen. Alter AF.
        pinned 0298
        ld a,(PORT_IMAGE)
        or 1 << CLOCK_BIT
        jr 1f
        entry 02A1
        ld a,(PORT_IMAGE)
        and ~(1 << CLOCK_BIT)
1:      ld (PORT_IMAGE),a
        ret

; Write MM/DD/YY and HH:MM:SS from HL on, and leave HL after it. Alter AF, BC, DE.
        forward 3033, write_date
        forward 3036, write_time

        piece write_date
        ld de,CLOCK_YEAR + 2
        ld c,'/'
        jr 1f
        public write_time
        ld de,CLOCK_SECOND + 2
        ld c,':'
1:      call 2f
        call 2f
        jr two_digits
2:      call two_digits
        ld (hl),c
        inc hl
        dec de
        ret

; Writes the number at DE.
two_digits:
        ld a,(de)
        ld b,'0'
1:      cp 10
        jr c,2f
        sub 10
        inc b
        jr 1b
2:      ld (hl),b
        inc hl
        or '0'
        ld (hl),a
        inc hl
        ret
