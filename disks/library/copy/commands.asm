; COPY, APPEND and XFER: their operands, and opening their files.

        .include "dos.inc"
        .include "copy.inc"

        command COPY
        call    parse_operands
        jr      nz, no_destination
        call    open_source
        call    create_destination
        call    both_are_files
        jp      nz, copy_bytes
        ld      hl, (source + FCB_DRIVE) ; with its DEC
        ld      de, (destination + FCB_DRIVE)
        sbc     hl, de
        jp      nz, copy_sectors
no_destination:
        ld      hl, destination_required
        jp      fail

        command APPEND
        call    parse_operands
        jp      nz, fail_file_spec
        ld      a, (de)
        cp      '*'
        jp      z, fail_file_spec
        ld      hl, destination_buffer
        ld      b, 0
        call    DOS_OPEN
        call    check_destination
        call    open_source
        ld      de, destination
        call    DOS_PEOF
        ld      a, (destination + FCB_OFFSET)
        or      a
        call    z, both_are_files
        jp      z, copy_sectors
        jp      copy_bytes

        command XFER
        call    refuse_in_chain
        ld      de, source
        call    require_file_spec
        call    require_end_after_spec
        ld      c, 0
        call    default_drive
        cp      DRIVES
        jp      nc, fail_drive
        ld      hl, source
        ld      de, destination
        ld      bc, FCB_SIZE
        ldir
        call    start_swapping
        call    meet_source
        call    open_source
        call    meet_destination
        call    create_destination
        ld      a, REQUEST_LOAD_ALLOCATE
        call    fetch_overlay
        jp      copy_sectors

; Out: DE = the destination, or NZ if there is none.
parse_operands:
        ld      de, source
        call    DOS_FSPEC
        jp      nz, fail_file_spec
        ld      bc, source
        ld      de, destination
        jp      parse_second_spec

open_source:
        ld      de, source
        ld      hl, source_buffer
        ld      b, 0
        call    DOS_OPEN
        ret     z
        jp      fail_with_system_disk

; Out: Z, with no carry, unless one of them is a device.
both_are_files:
        ld      a, (source)
        ld      hl, destination
        and     (hl)
        cpl
        and     1 << FCB_OPEN
        ret

destination_required:
        text_line "DESTINATION FILE SPEC REQUIRED"

        .bss
        public  source
        .space  FCB_SIZE
