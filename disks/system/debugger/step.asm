; Executing one instruction. It runs from a copy, so that this works in the ROM too.

        .include "system.inc"

OPCODE_CALL     = 0xCD
PREFIX_ED       = 0xED
FIRST_RAM_PAGE  = 0x40
LONGEST         = 4

; What an opcode is: its length, and how it passes control.
LENGTH_MASK     = 3
INDEXED         = 1 << 2                ; one byte longer after DDH or FDH
RELATIVE        = 1 << 3
JUMPS           = 1 << 4
CALLS           = 1 << 5
RETURNS         = 1 << 6
THROUGH_HL      = 1 << 7

; Executes the instruction at saved_pc, then jumps to HL.
        public  step
        ld      (after_step + 1), hl
        ld      hl, 0
        ld      (copy), hl
        ld      (copy + 2), hl
        call    decode
        ld      b, 0
        push    de
        ld      de, copy
        ldir
        ld      (saved_pc), hl
        pop     de
        call    redirect
        ld      hl, copy
        jp      resume_at

; Out: Z if a breakpoint can follow the call at saved_pc, and HL = its place.
        public  is_call_in_ram
        call    decode
        ld      b, 0
        add     hl, bc
        ld      a, h
        cp      FIRST_RAM_PAGE
        ret     c
        ld      a, e
        cpl
        and     CALLS
        ret

; Out: HL = saved_pc, C = the instruction's length, E = its kind, D = its first byte.
decode: ld      hl, (saved_pc)
        ld      d, (hl)
        inc     hl
        ld      b, (hl)
        dec     hl
        ld      a, d
        cp      PREFIX_ED
        jr      z, extended
        or      0x20
        inc     a
        cp      0xFE                    ; DDH or FDH
        ld      a, d
        jr      nz, classify
        ld      a, b
        call    classify
        inc     c
        bit     2, e                    ; INDEXED
        ret     z
        inc     c
        ret
extended:
        ld      c, 2
        ld      e, 0
        ld      a, b
        and     0xC7
        cp      0x45                    ; RETN and RETI
        jr      z, returning
        cp      0x43                    ; a pair, to or from memory
        ret     nz
        ld      c, LONGEST
        ret
returning:
        ld      de, OPCODE_RET << 8 | RETURNS
        ret

; In: A = opcode. Out: C = length, E = kind.
classify:
        push    hl
        ld      c, a
        ld      hl, opcodes - 1
try:    inc     hl
        ld      a, c
        and     (hl)
        inc     hl
        cp      (hl)
        inc     hl
        jr      nz, try
        ld      e, (hl)
        ld      a, e
        and     LENGTH_MASK
        ld      c, a
        pop     hl
        ret

; Makes the copy of a branch lead back here. In: D, E from decode; HL = the next instruction.
redirect:
        ld      a, e
        add     a, a
        jr      c, through_register
        add     a, a
        jr      c, redirect_return
        add     a, a
        jr      c, redirect_call
        add     a, a
        ld      bc, jumped
        jr      c, redirect_absolute
        add     a, a
        ret     nc
        ld      a, (copy + 1)
        ld      c, a
        rlca
        sbc     a, a
        ld      b, a
        add     hl, bc
        ld      a, jumped - (copy + 2)
        ld      (copy + 1), a
        jr      set_target

through_register:
        ld      hl, (saved_hl)
        bit     4, d                    ; a prefix
        jr      z, jump_to
        ld      hl, (saved_ix)
        bit     5, d
        jr      z, jump_to
        ld      hl, (saved_iy)
jump_to:
        ld      bc, jumped
        ld      d, OPCODE_JP
        jr      replace

; RET becomes JP, and RET cc becomes JP cc.
redirect_return:
        ld      bc, returned
        inc     d
        inc     d
        bit     0, d
        jr      z, replace
        ld      d, OPCODE_JP
        jr      replace

redirect_call:
        ld      bc, called
        bit     1, e
        jr      nz, redirect_absolute
        ld      a, d                    ; a restart, which is one byte long
        and     0x38
        ld      l, a
        ld      h, 0
        ld      d, OPCODE_CALL
        jr      replace
redirect_absolute:
        ld      hl, (copy + 1)
replace:
        ld      a, d
        ld      (copy), a
        ld      (copy + 1), bc
set_target:
        ld      (target + 1), hl
        ret

; From here to the saving of AF, nothing may change the program's registers.
copy:   .space  LONGEST
        jr      stepped
called: ex      (sp), hl
        ld      hl, (saved_pc)
        ex      (sp), hl
jumped: push    hl
target: ld      hl, 0
        ex      (sp), hl
returned:
        ex      (sp), hl
        ld      (saved_pc), hl
        pop     hl
stepped:
        ld      (saved_hl), hl
        push    af
        pop     hl
        ld      (saved_af), hl
        call    save_registers
after_step:
        jp      0

; Each is a mask, what the opcode is under it, and its kind.
opcodes:
        .byte   0xFF, 0xC3, 3 | JUMPS
        .byte   0xC7, 0xC2, 3 | JUMPS
        .byte   0xFF, 0xCD, 3 | CALLS
        .byte   0xC7, 0xC4, 3 | CALLS
        .byte   0xC7, 0xC7, 1 | CALLS
        .byte   0xFF, 0xC9, 1 | RETURNS
        .byte   0xC7, 0xC0, 1 | RETURNS
        .byte   0xFF, 0xE9, 1 | THROUGH_HL
        .byte   0xF7, 0x10, 2 | RELATIVE
        .byte   0xE7, 0x20, 2 | RELATIVE
        .byte   0xCF, 0x01, 3           ; LD rr,nn
        .byte   0xE7, 0x22, 3           ; HL or A, to or from memory
        .byte   0xFF, 0xCB, 2 | INDEXED
        .byte   0xFF, 0x36, 2 | INDEXED ; LD (HL),n
        .byte   0xFE, 0x34, 1 | INDEXED ; INC and DEC (HL)
        .byte   0xF8, 0x70, 1 | INDEXED ; LD (HL),r
        .byte   0xC7, 0x46, 1 | INDEXED ; LD r,(HL)
        .byte   0xC7, 0x86, 1 | INDEXED ; arithmetic with (HL)
        .byte   0x07, 0x06, 2           ; the rest of that column take a number
        .byte   0xF7, 0xD3, 2           ; IN and OUT
        .byte   0x00, 0x00, 1
