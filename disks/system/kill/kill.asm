; SYS10: deleting a file.

        .include "system.inc"

        overlay
        cp      REQUEST_OPEN_DEVICE
        jp      z, open_device
        cp      REQUEST_LOAD_KILL
        ret     z
        call    enter_file
        ld      b, LEVEL_KILL + 1
        call    check_level
        call    z, read_entry_in_slot
        ret     nz
        ld      de, 0
        ld      (hl), e
        call    release_granules
        ret     nz
        ld      (ix + FCB_TYPE), 0
        ret
