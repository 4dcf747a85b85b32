; The cassette at 500 baud. A bit is a clock pulse and, for a 1, another pulse 1 ms later.
        .include "rom.inc"

LEVEL_BITS      = 0x03
LEADER_SIZE     = 255

; Counts of DJNZ, 13 T-states each.
PULSE_HALF      = 9
PULSE_REST      = 80
NO_PULSE        = 135
CLOCK_PASSED    = 68
DATA_PASSED     = 122

; Writes a pulse, and waits out 1 ms in all. Alters AF, B.
        pinned 01D9, write_pulse
        ld a,LEVEL_HIGH
        call hold_level
        ld a,LEVEL_LOW
        call hold_level
        xor a
        call hold_level
        ld b,PULSE_REST
1:      djnz 1b
        ret

        piece hold_level
        ld b,a
        ld a,(PORT_IMAGE)
        and ~LEVEL_BITS
        or b
        call set_port
        ld b,PULSE_HALF
1:      djnz 1b
        ret

; Alters AF.
        pinned 01F8, tape_stop
        ld a,(PORT_IMAGE)
        jp motor_off

        piece motor_off
        and ~TAPE_MOTOR
        jp set_port

        piece motor_on
        or TAPE_MOTOR
        jp set_port

; Starts deck A, 0 or 1. Alters AF.
        pinned 0212, tape_start
        ld (TAPE_SELECT),a
        entry 0215
        ld a,(PORT_IMAGE)
        jp motor_on

; A Model III shows a message here. Programs that call it on a Model I skip the rest of the caller.
        entry 021B
        jp pop_text

; Clears the latch that a pulse sets. Alters A.
        entry 021E
        jp clear_latch
; Keeps the port's bits H and sets its bits L. Alters AF.
        entry 0221
        ld a,(PORT_IMAGE)
        and h
        or l
; Sends A to the port.
        public set_port
        ld (PORT_IMAGE),a
        out (TAPE_PORT),a
        ret

        piece clear_latch
        ld a,(PORT_IMAGE)
        out (TAPE_PORT),a
        ret

; Out: A = the next byte.
        pinned 0235, tape_read_byte
        push bc
        ld b,8
1:      call read_bit
        djnz 1b
        pop bc
        ret

; Shifts the next bit into A from the right.
        pinned 0241, read_bit
        push bc
        ld c,a
1:      in a,(TAPE_PORT)
        rla
        jr nc,1b
        ld b,CLOCK_PASSED
2:      djnz 2b
        call clear_latch
        ld b,DATA_PASSED
3:      djnz 3b
        in a,(TAPE_PORT)
        rla
        rl c
        call clear_latch
        ld a,c
        pop bc
        ret

; Writes A. Alters nothing.
        pinned 0264, tape_write_byte
        jp write_bits

; Endings that Super BASIC borrows.
        pinned 0279
        pop af
        entry 027A
        pop de
        pop bc
        pop hl
        ret

        piece write_bits
        push af
        push bc
        scf
        rla
        ld c,a                  ; the 1 shifted in marks the end of the bits
1:      push af
        call write_pulse
        pop af
        jr nc,2f
        call write_pulse
        jr 3f
2:      ld b,NO_PULSE
4:      djnz 4b
3:      sla c
        jr nz,1b
        pop bc
        pop af
        ret

; As write_leader, after starting the deck that the BASIC text at HL names.
        pinned 0284, tape_start_writing
        public data_start_writing
        call tape_select
; Writes the leader and the sync byte. Alters AF, B.
        entry 0287, write_leader
        ld b,LEADER_SIZE
        call write_zeros
        ld a,SLOW_SYNC
        jr tape_write_byte
; As find_sync, after starting the deck that the BASIC text at HL names.
        entry 0293, tape_start_reading
        public data_start_reading
        call tape_select
; Reads up to the end of the sync byte, and shows two stars. Alters AF.
        entry 0296, find_sync
        xor a
1:      call read_bit
        cp SLOW_SYNC
        jr nz,1b
        entry 029F
        ld a,'*'
        ld (STARS),a
        ld (STARS + 1),a
        ret

; Writes B zeros. Alters AF, B.
        piece write_zeros
1:      xor a
        call tape_write_byte
        djnz 1b
        ret
