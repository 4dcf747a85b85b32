; What every source file of the ROM includes.
        .include "model.inc"    ; from model1 or model3
        .include "layout.inc"
        .include "hardware.inc"
        .include "ram.inc"
