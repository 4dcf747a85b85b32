; What the parts of CHAIN share.

LINE_LIMIT      = 255                   ; characters in a line, before and after substitution

; A symbol. Both texts are padded with zeros.
SYMBOL_NAME_SIZE  = 8
SYMBOL_DEFINED    = SYMBOL_NAME_SIZE    ; not 0 if it is
SYMBOL_VALUE      = SYMBOL_DEFINED + 1
SYMBOL_VALUE_SIZE = 32
SYMBOL_SIZE       = SYMBOL_VALUE + SYMBOL_VALUE_SIZE + 1
