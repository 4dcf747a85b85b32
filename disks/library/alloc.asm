; ALLOC: reserving space for a file.

        .include "dos.inc"

        command ALLOC
        ld      de, fcb
        call    require_file_spec
        ld      de, parameters
        call    parse_parameters
        ld      hl, (kilobytes)
        add     hl, hl
        jp      c, fail_parameter
        add     hl, hl
        jp      c, fail_parameter
        ld      b, h
        ld      c, l
        ld      de, fcb
        ld      hl, buffer
        jp      preallocate

parameters:
        parameter SIZE, kilobytes
        parameter S, kilobytes
        .byte   0

kilobytes:
        .word   0

        .bss
fcb:    .space  FCB_SIZE
buffer: .space  SECTOR_SIZE
