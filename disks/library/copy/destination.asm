; The file that a copy writes: opening it, and closing it after success or failure.

        .include "dos.inc"
        .include "copy.inc"

        public  create_destination
        ld      de, destination
        ld      hl, destination_buffer
        ld      b, 0
        call    DOS_INIT
        push    af
        sbc     a, a
        ld      (created), a
        pop     af

; Notes where the file ends, or fails. In: the result of opening it.
        public  check_destination
        jp      nz, fail_with_system_disk
        ld      hl, destination
        bit     FCB_OPEN, (hl)
        ret     z
        ld      hl, (destination + FCB_ERN)
        ld      (old_sectors), hl
        ld      a, (destination + FCB_EOF)
        ld      (old_last_bytes), a
        ld      a, (destination + FCB_FLAGS)
        and     LEVEL_MASK
        cp      LEVEL_WRITE + 1
        ret     c
        ld      a, ERROR_PROTECTED_FILE
        jp      fail_with_system_disk

; Ends the command.
        public  finish_copy
        call    close_destination
        jp      z, mount_system
        jp      fail_with_system_disk

; Reports error A, having deleted a new file or given an old one its former length.
        public  abandon_copy
        push    af
        ld      hl, (old_sectors)
        ld      (destination + FCB_ERN), hl
        ld      a, (old_last_bytes)
        ld      (destination + FCB_EOF), a
        ld      hl, destination + FCB_FLAGS
        res     FCB_DIRTY, (hl)
        ld      a, (created)
        or      a
        call    nz, kill_destination
        call    close_destination
        pop     af
        jp      fail_with_system_disk

kill_destination:
        ld      a, REQUEST_LOAD_KILL
        call    prepare
        jp      DOS_KILL

; Does nothing to a device, or to a file that has been killed. Out: Z, or NZ and an error.
close_destination:
        ld      hl, destination
        bit     FCB_OPEN, (hl)
        ret     z
        ld      a, REQUEST_LOAD_CLOSE
        call    prepare
        jp      DOS_CLOSE

; In: A = the request that loads an overlay. Out: DE = the destination, whose disk is in its drive.
prepare:
        call    fetch_overlay
        call    mount_destination
        ld      de, destination
        ret

created:
        .byte   0

        .bss
        public  destination
        .space  FCB_SIZE
old_sectors:
        .space  2
old_last_bytes:
        .space  1
