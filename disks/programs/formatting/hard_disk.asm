; FORMAT for a hard disk, whose tracks are there already: it needs only a boot sector and a
; directory. Its size is what HARD has found.

        .include "dos.inc"
        .include "formatting.inc"

; Gives up unless there is a disk that can be written. In: C = drive, IY = its entry.
        public  require_hard_disk
        ld      b, (iy + DCT_JUMP)
        ld      (iy + DCT_JUMP), OPCODE_JP
        call    DOS_TSTBSY
        ld      (iy + DCT_JUMP), b
        jp      nz, give_up
        bit     FDC_PROTECTED, a
        ld      a, ERROR_WRITE_PROTECTED
        jp      nz, give_up
        ld      a, (iy + DCT_LAST_CYLINDER)
        cp      STANDARD_CYLINDERS - 1
        ld      a, ERROR_NO_DEVICE
        jp      c, give_up
        ld      a, (iy + DCT_GRANULES)
        and     DCT_SECTORS_MASK
        inc     a
        ld      (granule_size), a
        ld      a, HARD_GRANULES
        ld      (side_granules), a
        ret

; A disk that HARD could not mount may hold another DOS's files, so the user is always asked.
; In: C = drive, and `gat` has its label.
        public  format_hard_disk
        call    find_label
        call    confirm_unless_absolute
        call    DOS_GETDCT
        ld      (iy + DCT_JUMP), OPCODE_JP
        ld      (iy + DCT_DIRECTORY), DIRECTORY_CYLINDER
        call    free_cylinders
        call    write_boot_sector
        call    entry_sectors
        add     a, FIRST_ENTRY_SECTOR
        push    af
        call    size_system_files
        pop     af
        ld      d, DIRECTORY_CYLINDER
        jp      write_directory_sectors

; A lock-out table is there only if the cylinders leave room for one.
free_cylinders:
        ld      a, (iy + DCT_LAST_CYLINDER)
        ld      b, a
        sub     STANDARD_CYLINDERS - 1
        ld      (gat + GAT_EXTRA_CYLINDERS), a
        inc     b
        ld      hl, gat
        push    bc
        call    clear
        pop     bc
        ld      a, GAT_CYLINDERS
        cp      b
        ret     c
        ld      l, GAT_LOCKOUT
clear:  ld      (hl), 0
        inc     l
        djnz    clear
        ret
