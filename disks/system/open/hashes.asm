; The hashes of names and passwords.

        .include "system.inc"

; REQUEST_HASH_NAME.
        public  name_hash
        ld      b, NAME_SIZE + EXT_SIZE
        xor     a
mix_name:
        xor     (hl)
        rlca
        inc     hl
        djnz    mix_name
        cp      1
        adc     a, b                    ; 0 becomes 1
        ret

; REQUEST_HASH_PASSWORD. With t = L XOR (L x 32), each character, from the last, makes the high byte
; t XOR t / 16 XOR itself, and the low byte H XOR t x 16 XOR t / 8.
        public  password_hash
        push    bc
        ld      hl, PASSWORD_SIZE
        ld      b, l
        add     hl, de
        ex      de, hl
        ld      hl, 0xFFFF
mix_password:
        ld      a, l
        rrca
        rrca
        rrca
        and     0xE0
        xor     l
        ld      c, a                    ; t
        push    hl
        ld      l, a
        ld      h, 0
        .rept   4
        add     hl, hl
        .endr
        dec     de
        ld      a, (de)
        xor     c
        xor     h
        ld      c, a
        ld      a, l
        add     hl, hl
        xor     h
        pop     hl
        xor     h
        ld      l, a
        ld      h, c
        djnz    mix_password
        pop     bc
        ret
