; Pictures written as text.

; One row of a picture, # being a lit pixel: eight pixels to a byte, the first in bit 7.
        .macro  pixels row
.Lbits = 1
        .irpc   bit, "\row"
.Lbits = .Lbits * 2 + 1
        .ifc    "\bit", "."
.Lbits = .Lbits - 1
        .endif
        .if     .Lbits > 0xFF
        .byte   .Lbits & 0xFF
.Lbits = 1
        .endif
        .endr
        .if     .Lbits > 1
        .rept   7
        .if     .Lbits < 0x100
.Lbits = .Lbits * 2
        .endif
        .endr
        .byte   .Lbits & 0xFF
        .endif
        .endm
