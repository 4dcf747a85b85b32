; Everything that a program for Granule DOS may name. docs/dos-internals.md explains the conventions.

        .include "hardware.inc"
        .include "entries.inc"
        .include "variables.inc"
        .include "structures.inc"
        .include "errors.inc"
        .include "overlays.inc"
        .include "macros.inc"
