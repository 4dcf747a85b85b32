; Bringing a head back to cylinder 0.

        .include "dos.inc"

; In: C = drive. Out: IY = its entry, and the result of DOS_TSTBSY once the head is there.
        public  restore_head
        push    bc
        call    DOS_GETDCT
        ld      b, DISK_RESTORE
        call    enter_driver
        pop     bc
        jp      DOS_TSTBSY

enter_driver:
        jp      (iy)
