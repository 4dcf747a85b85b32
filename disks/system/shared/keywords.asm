; Looking a word up in a table.

        .include "system.inc"

KEYWORD_SIZE    = 6

; Reads a word and finds it in a table of entries made by the `parameter` macro.
; In: HL = text, DE = table. Out: HL at the delimiter; Z and BC = the entry's word, or NZ. Alters A.
        public  find_keyword
        push    de
        push    de
        call    read_keyword
        ex      (sp), hl
entry:  ld      a, (hl)
        sub     1
        jr      c, done
        ld      de, keyword
        ld      bc, KEYWORD_SIZE << 8   ; C gathers the differences
compare:
        ld      a, (de)
        xor     (hl)
        or      c
        ld      c, a
        inc     de
        inc     hl
        djnz    compare
        ld      c, (hl)
        inc     hl
        ld      b, (hl)
        inc     hl
        jr      nz, entry
done:   pop     hl
        pop     de
        ret

; Takes in the word at HL, which moves to its delimiter. Alters A, B, DE.
        public  read_keyword
        ld      de, keyword
        ld      b, KEYWORD_SIZE
        call    copy_word
        inc     b                       ; a space follows even the longest
        jp      pad_word

        .bss
        public  keyword
        .space  KEYWORD_SIZE + 1
