; What the cassette routines of both models do alike.
        .include "rom.inc"

; Turns the right-hand star on or off. Alters AF.
        pinned_in_model_1 022C, blink_star
        ld a,(STARS + 1)
        xor '*' ^ ' '
        ld (STARS + 1),a
        ret

; Writes A twice, the second time by going on into tape_write_byte.
        pinned 0261, tape_write_twice
        call tape_write_byte
