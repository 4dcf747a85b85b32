; What the files that turn numbers into text share.
;
; Text is built from right to left. While it is, HL is at its first character so far, B counts down
; once for each character put, D holds how many zeros come before the digits in ACC, and E holds
; the flags of PRINT USING, or 0.
        .include "package.inc"

FORMAT_SIGN     = FORMAT_FLAGS + 1
TEXT_END        = DOUBLE_WORK + 8 ; the longest text reaches back into ARG, which is free by then

COMMAS_BIT      = 6
STARS_BIT       = 5
DOLLAR_BIT      = 4
PLUS_BIT        = 3
TRAILING_BIT    = 2
EXPONENT_BIT    = 0

SINGLE_DIGITS   = 6
DOUBLE_DIGITS   = 16
