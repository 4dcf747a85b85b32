; The hashes of names and passwords.

        .include "system.inc"

POLYNOMIAL      = 0x8810

; REQUEST_HASH_NAME.
        public  name_hash
        ld      b, NAME_SIZE + EXT_SIZE
        xor     a

; Mixes the B bytes at HL into the hash in A. Out: A, which is not 0; B = 0; HL past them.
        public  mix_into_hash
        xor     (hl)
        rlca
        inc     hl
        djnz    mix_into_hash
        cp      1
        adc     a, b                    ; 0 becomes 1
        ret

; REQUEST_HASH_PASSWORD: a CRC, into whose high byte each character goes, from the last.
        public  password_hash
        push    bc
        ld      hl, PASSWORD_SIZE
        ld      c, l
        add     hl, de
        ld      de, 0xFFFF
mix_character:
        ld      b, 8
mix_bit:
        srl     d
        rr      e
        jr      nc, mixed
        ld      a, e
        xor     POLYNOMIAL & 0xFF
        ld      e, a
        ld      a, d
        xor     POLYNOMIAL >> 8
        ld      d, a
mixed:  djnz    mix_bit
        dec     hl
        ld      a, (hl)
        xor     d
        ld      d, a
        dec     c
        jr      nz, mix_character
        ex      de, hl
        pop     bc
        ret
