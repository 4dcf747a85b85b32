; BACKUP (FILES): copying a disk's files to another of any layout, which keeps those that it has.

        .include "dos.inc"
        .include "formatting.inc"

KIND_MASK       = 1 << DIR_EXTENSION | 1 << DIR_SYSTEM | 1 << DIR_IN_USE
NAME_WIDTH      = 14

hash_table      = free_memory
file_buffer     = hash_table + SECTOR_SIZE

; Does not return.
        public  back_up_files
        call    is_one_drive
        ld      hl, two_drives
        jp      z, fail
        ld      a, (destination_drive)
        ld      c, a
        call    DOS_CKDRV
        ld      a, ERROR_WRITE_PROTECTED
        jp      c, fail_error
        call    check_disk
        jr      nz, refuse
        ld      a, (source_drive)
        ld      c, a
        ld      hl, hash_table
        call    check_disk
        call    z, read_gat
refuse: jp      nz, fail_error
        call    keeps_time_stamps
        ld      (has_time_stamps), a
        ld      hl, hash_table
        call    read_hit
        jr      nz, refuse
        ld      b, 0
next_entry:
        push    bc
        call    copy_entry
        pop     bc
        call    check_break
        jp      nz, cancel
        call    next_dec
        jr      nz, next_entry
        ld      a, (left_out)
        or      a
        jp      z, backup_complete
        ld      hl, incomplete
        jp      fail

; Copies the file whose entry is B on drive C, unless it is a system file, and says how that went.
copy_entry:
        ld      hl, hash_table
        ld      l, b
        ld      a, (hl)
        or      a
        ret     z
        call    DOS_DIRRD
        jr      nz, not_copied
        ld      a, (hl)
        and     KIND_MASK
        cp      1 << DIR_IN_USE
        ret     nz
        call    open_source
        call    name_destination
        jr      nz, not_copied
        ld      de, destination
        ld      b, 0
        call    DOS_INIT
        jr      nz, not_copied
        ld      hl, already_there
        jr      nc, end_line
        call    copy_sectors
        call    z, finish_copy
        ld      hl, copied
        jr      z, end_line
        push    af
        ld      de, destination
        call    DOS_KILL
        pop     af
not_copied:
        ld      (left_out), a
        or      ERROR_BRIEF | ERROR_RETURN
        jp      DOS_ERROR
end_line:
        jp      DOS_DSPLY

; The FCB is made by hand, since the copy is to have the same passwords and needs none of them.
; In: B, C, HL as from DOS_DIRRD. Keeps BC.
open_source:
        push    bc
        ld      de, entry
        ld      bc, DIR_ENTRY_SIZE
        ldir
        ld      hl, source_template
        ld      de, source
        ld      c, FCB_SIZE
        ldir
        pop     bc
        ld      (source + FCB_DRIVE), bc
        ld      hl, (entry + DIR_ERN)
        ld      (source + FCB_ERN), hl
        ret

; Shows the file's name, and leaves it in `destination` with that drive.
; Out: Z, or NZ and an error if a filespec cannot hold the name.
name_destination:
        ld      de, destination
        call    DOS_FNAME
        ret     nz
        ld      hl, destination
        ld      b, NAME_WIDTH
next_character:
        call    alphanumeric
        jr      c, show_character
        cp      '/'
        jr      nz, name_ended
show_character:
        call    ROM_DISPLAY
        inc     hl
        djnz    next_character
name_ended:
        ld      a, SPACES
        add     a, b
        call    ROM_DISPLAY
        ld      a, (hl)
        cp      ':'
        ld      a, ERROR_FILE_NAME
        ret     nz
        inc     hl
        ld      a, (destination_drive)
        add     a, '0'
        ld      (hl), a
        xor     a
        ret

; Fills memory from the source and empties it to the destination, until the file ends.
; Out: Z, or NZ and an error.
copy_sectors:
        ld      hl, (source + FCB_ERN)
        ld      de, (source + FCB_NRN)
        or      a
        sbc     hl, de
        ret     z
        ld      a, (HIGH_MEMORY + 1)
        ld      de, file_buffer
        sub     d
        ld      b, a
        inc     h
        dec     h
        jr      nz, sized
        cp      l
        jr      c, sized
        ld      b, l
sized:  ld      ix, source
        ld      iy, DOS_READ
        call    transfer
        ld      ix, destination
        ld      iy, DOS_WRITE
        call    z, transfer
        jr      z, copy_sectors
        ret

; Calls the routine at IY on the FCB at IX, for B sectors of file_buffer. Out: Z, or NZ and an error.
transfer:
        push    bc
        push    ix
        pop     de
        ld      hl, file_buffer
next_sector:
        ld      (ix + FCB_BUFFER), l
        ld      (ix + FCB_BUFFER + 1), h
        call    call_iy
        jr      nz, transferred
        inc     h
        djnz    next_sector
        xor     a
transferred:
        pop     bc
        ret

call_iy:
        jp      (iy)

; Closes the copy and gives it the source's attributes. Out: Z, or NZ and an error.
finish_copy:
        ld      bc, (destination + FCB_DRIVE)
        ld      de, destination
        call    DOS_CLOSE
        call    z, DOS_DIRRD
        ret     nz
        push    bc
        ex      de, hl
        ld      hl, entry
        ld      bc, DIR_ACCESS_HASH
        ld      a, (has_time_stamps)
        or      a
        jr      nz, copy_attributes
        ld      c, DIR_ERN
copy_attributes:
        ldir
        pop     bc
        jp      DOS_DIRWR

source_template:
        .byte   1 << FCB_OPEN, 1 << FCB_STALE | LEVEL_READ
        .fill   FCB_EXTENT - 2, 1, 0
        .fill   FCB_SIZE - FCB_EXTENT, 1, EXTENT_END

copied: text_line "COPIED"
already_there:
        text_line "ALREADY THERE"
two_drives:
        text_line "FILES NEEDS TWO DRIVES"
incomplete:
        text_line "SOME FILES WERE NOT COPIED"

left_out:
        .byte   0

        .bss
has_time_stamps:
        .space  1
entry:  .space  DIR_ENTRY_SIZE
source: .space  FCB_SIZE
destination:
        .space  FCB_SIZE
