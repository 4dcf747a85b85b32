; What every source file of the ROM includes.
        .include "layout.inc"
        .include "hardware.inc"
        .include "ram.inc"
