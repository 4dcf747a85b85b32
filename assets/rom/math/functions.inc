; What the numeric functions share. They take and give a single in ACC, and alter all registers.
;
; Each table of coefficients is the polynomial that equals the function named above it at the
; Chebyshev nodes of the interval given there, one node for each coefficient. The equations were
; solved in exact fractions and the results rounded to singles. The highest power comes first.
        .include "package.inc"

SERIES_X        = MATH_WORK
BASE            = MATH_WORK + 4
POWER           = MATH_WORK + 8
WHOLE           = MATH_WORK + 12 ; 2 bytes
