; CAVERN: sound, through the cassette output.
;
; An effect plays while the game runs, because there is a sound_beat about every 350 T-states.

        .include "cavern.inc"

OUTPUT_MASK     = 3
CLOCK_HZ        = 1774080
TUNE_LOOP_T     = 26                    ; T-states in one pass of `hold`

; Starts the effect at HL, unless one that comes later in the list is playing. Alters A, HL.
        public  start_sound
        push    de
        ld      a, (frames_left)
        or      a
        jr      z, take_over
        ld      de, (playing)
        sbc     hl, de
        add     hl, de
        jr      c, started
take_over:
        ld      (playing), hl
        push    bc
        ld      de, frames_left
        ld      bc, EFFECT_SIZE
        ldir
        pop     bc
started:
        pop     de
        ret

; Sets the pitch and the noise for the coming frame. Alters A.
        public  next_sound_frame
        exx
        ld      c, 0
        ld      d, c
        ld      hl, frames_left
        ld      a, (hl)
        or      a
        jr      z, set_noise_source
        dec     (hl)
        inc     hl
        ld      c, (hl)
        ld      a, (slide)
        add     a, c
        and     0x7F                    ; a pitch that slides off one end comes in at the other
        ld      (hl), a
        ld      a, (noise)
        ld      d, a
set_noise_source:
        ld      hl, PROGRAM_AREA        ; code is random enough
        ld      l, b
        exx
        ret

; Ends any effect, and gives the port back as the ROM had it. Alters A.
        public  silence
        xor     a
        ld      (frames_left), a
        ld      a, (PORT_IMAGE)
        out     (CASSETTE_PORT), a
        ret

; Plays the notes at HL, while all else waits. Alters A, BC, DE, HL.
        public  play_tune
        ld      a, (hl)
        or      a
        jr      z, silence
        inc     hl
        ld      e, (hl)
        inc     hl
        ld      d, (hl)
        inc     hl
        push    hl
        ld      l, a
        ld      h, OUTPUT_LOW
        di
half_wave:
        ld      a, h
        out     (CASSETTE_PORT), a
        xor     OUTPUT_MASK
        ld      h, a
        ld      c, l
        ld      b, 0
hold:   dec     bc
        ld      a, b
        or      c
        jr      nz, hold
        dec     de
        ld      a, d
        or      e
        jr      nz, half_wave
        ei
        pop     hl
        jr      play_tune

        .macro  note hertz, milliseconds
        .byte   CLOCK_HZ / (2 * \hertz * TUNE_LOOP_T) - 2
        .word   2 * \hertz * \milliseconds / 1000
        .endm

        public  launch_tune
        note    262, 90
        note    392, 90
        note    523, 90
        note    659, 90
        note    784, 240
        .byte   0

        public  farewell_tune
        note    392, 300
        note    349, 300
        note    311, 300
        note    294, 300
        note    262, 200
        note    247, 200
        note    262, 900
        .byte   0

; Pitch is in steps of about 20 Hz, and changes by `slide` with each frame.
        .macro  effect name, frames, pitch, slide, noise
        public  \name
        .byte   \frames, \pitch, \slide, \noise
        .endm
EFFECT_SIZE = 4

        effect  shot_sound, 5, 64, -10, 0x00
        effect  bolt_sound, 4, 20, -3, 0x00
        effect  launch_sound, 12, 4, 2, 0x07
        effect  clang_sound, 3, 90, -24, 0x0F
        effect  hit_sound, 8, 16, -2, 0x3F
        effect  ring_sound, 6, 32, 10, 0x00
        effect  alarm_sound, 60, 24, 8, 0x00
        effect  wreck_sound, 36, 36, -1, 0x5F
        effect  victory_sound, 48, 8, 21, 0x03

frames_left:    .byte   0               ; these four are a copy of the effect
pitch:          .byte   0
slide:          .byte   0
noise:          .byte   0
playing:        .word   0
