; KILL: deleting a file.

        .include "dos.inc"

        command KILL
        ld      de, fcb
        call    require_file_spec
        call    require_end_after_spec
        ld      hl, buffer
        ld      b, 0
        call    DOS_OPEN
        call    z, DOS_KILL
        ret     z
        jp      fail_error

        .bss
fcb:    .space  FCB_SIZE
buffer: .space  SECTOR_SIZE
