; The cassette. At 500 baud a bit is a clock pulse and, for a 1, another pulse 1 ms later. At 1500
; it is one cycle, of 376 us for a 1 and twice that for a 0, and a 0 comes before each byte.
;
; Interrupts are off from the leader until tape_stop. BREAK ends any wait for the tape.
        .include "basic.inc"

SLOW_LEADER     = 96            ; bytes
FAST_LEADER     = 0x55
FAST_SYNC       = 0x7F
MOTOR_DELAY     = 32000         ; about half a second

; Counts of DJNZ, 13 T-states each.
PULSE_HALF      = 13
PULSE_REST      = 118
NO_PULSE        = 155
CLOCK_PASSED    = 76
DATA_PASSED     = 142
ONE_HALF        = 22
ZERO_HALF       = 52
SECOND_HALF     = 6             ; longer, since the loop over the bits takes time from the first
LONGEST_ONE     = 28            ; turns of read_cycle's loops

; Stops the motor, and turns interrupts on. Alters AF.
        pinned 01F8, tape_stop
        jp motor_off

        forward 300C, motor_off
        forward 300F, motor_on

        piece motor_off
        ld a,(INTERRUPT_IMAGE)
        out (INTERRUPT_PORT),a
        ld a,(PORT_IMAGE)
        and ~(1 << MOTOR_BIT)
        call set_port
        ei
        ret

; There is one deck, which the leader's routines start.
        pinned 0212, tape_start
        xor a
        ret

; Starts the motor, and turns interrupts off. Alters AF.
        piece motor_on
        di
        ld a,(PORT_IMAGE)
        or 1 << MOTOR_BIT
        jp set_port

; Where WAIT_BROKEN leads at first.
        forward 022E, wait_broken

        piece wait_broken
        ld hl,'K' << 8 | 'B'
        ld (STARS),hl
        jp return_to_basic

; Goes to WAIT_BROKEN if BREAK is down. Alters AF.
        piece check_break
        call break_down
        ret z
        jp WAIT_BROKEN

; Out: Z for 500 baud. Keeps A and the carry.
        piece test_rate
        push hl
        ld hl,RUNNING_RATE
        inc (hl)
        dec (hl)
        pop hl
        ret

; As write_leader, after passing over any "#-1," in the BASIC text at HL.
        pinned 0284, tape_start_writing
        call tape_select
; Starts the motor, and writes the leader and the sync byte. Alters AF.
        entry 0287
        jp write_leader

; The same for PRINT#, whose data are always at 500 baud.
        piece data_start_writing
        call tape_select
        xor a
        jr 1f
        public write_leader
        ld a,(TAPE_RATE)
1:      ld (RUNNING_RATE),a
        push bc
        push de
        call motor_on
        ld bc,MOTOR_DELAY
        call delay
        ld b,SLOW_LEADER
        ld de,SLOW_SYNC
        call test_rate
        jr z,1f
        ld b,0
        ld de,FAST_LEADER << 8 | FAST_SYNC
1:      ld a,d
        call write_bits
        djnz 1b
        ld a,e
        call write_bits
        pop de
        pop bc
        call test_rate
        ret z
        push bc                 ; a reader is busy for a moment after the sync byte
        ld b,NO_PULSE
2:      djnz 2b
        pop bc
        ret

; Writes A. Alters nothing.
        pinned 0264, tape_write_byte
        push af
        or a
        jp write_either

; The same with no 0 first.
        piece write_bits
        push af
        scf
        public write_either
        push bc
        push de
        ld e,a
        ld d,8
        call test_rate
        jr z,2f
        call nc,write_cycle
1:      sla e
        call write_cycle
        dec d
        jr nz,1b
        jr 5f
2:      call write_pulse
        sla e
        call c,write_pulse
        jr c,4f
        ld b,NO_PULSE
3:      djnz 3b
4:      dec d
        jr nz,2b
5:      pop de
        pop bc
        pop af
        ret

; Writes the carry at 1500 baud. The level is high before and after. Alters AF, BC.
write_cycle:
        ld b,ZERO_HALF
        jr nc,1f
        ld b,ONE_HALF
1:      ld c,b
2:      djnz 2b
        ld a,LEVEL_LOW
        out (TAPE_PORT),a
        ld a,SECOND_HALF
        add a,c
        ld b,a
3:      djnz 3b
        ld a,LEVEL_HIGH
        out (TAPE_PORT),a
        ret

; Writes a pulse, and waits out 1 ms in all. Alters A, B.
write_pulse:
        ld a,LEVEL_HIGH
        call 1f
        ld a,LEVEL_LOW
        call 1f
        ld a,0
        ld b,PULSE_REST
        jr 2f
1:      ld b,PULSE_HALF
2:      out (TAPE_PORT),a
3:      djnz 3b
        ret

; As find_sync, after passing over any "#-1," in the BASIC text at HL.
        pinned 0293, tape_start_reading
        call tape_select
; Starts the motor, reads up to the end of the sync byte, and shows two stars. Alters AF.
        entry 0296, find_sync
        jr $ - 0x0296 + 0x028A

        pinned_data 028A, sync_step  ; 0296H has room only for a relative jump
        jp search_for_sync

; The same for INPUT#.
        piece data_start_reading
        call tape_select
        xor a
        jr 1f
        public search_for_sync
        ld a,(TAPE_RATE)
1:      ld (RUNNING_RATE),a
        push bc
        push hl
        call motor_on
        ld hl,0
        call test_rate
        jr z,2f
1:      call read_cycle
        adc hl,hl
        ld a,l
        cp FAST_SYNC
        jr nz,1b
        ld a,h
        cp FAST_LEADER
        jr nz,1b
        jr 3f
2:      call read_pulses
        rl l
        ld a,l
        cp SLOW_SYNC
        jr nz,2b
3:      ld hl,'*' << 8 | '*'
        ld (STARS),hl
        pop hl
        pop bc
        ret

; Out: A = the next byte.
        pinned 0235, tape_read_byte
        push bc
        ld c,1                  ; which leaves by the carry after eight bits
        call test_rate
        jr z,2f
        call read_cycle
1:      call read_cycle
        rl c
        jr nc,1b
        jr 3f
2:      call read_pulses
        rl c
        jr nc,2b
3:      ld a,c
        pop bc
        ret

; Waits for the signal to rise. Out: carry if that ended a short cycle. Alters A, B.
        piece read_cycle
        ld b,0
1:      inc b
        jr z,3f
        in a,(TAPE_PORT)
        rra
        jr c,1b
2:      inc b
        jr z,3f
        in a,(TAPE_PORT)
        rra
        jr nc,2b
        ld a,b
        cp LONGEST_ONE + 1
        ret
3:      in a,(TAPE_PORT)        ; a long wait, for which the count does not matter
        rra
        jr nc,4f
        call check_break
        jr 3b
4:      call check_break
        in a,(TAPE_PORT)
        rra
        jr nc,4b
        or a
        ret

; Out: carry = the next bit at 500 baud. Alters A, B.
        piece read_pulses
1:      call check_break
        in a,(TAPE_PORT)
        rla
        jr nc,1b
        ld b,CLOCK_PASSED
        call 2f
        ld b,DATA_PASSED
2:      djnz 2b
        in a,(TAPE_PORT)
        rla
        ld a,0
        out (TAPE_PORT),a       ; which clears the latch
        ret
