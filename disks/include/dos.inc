; Everything that a program for Granule DOS may name. See docs/dos-internals.md.

        .include "hardware.inc"
        .include "entries.inc"
        .include "variables.inc"
        .include "structures.inc"
        .include "errors.inc"
        .include "overlays.inc"
        .include "macros.inc"
