; Making sure that a drive's entry describes the disk that is in it now.

        .include "dos.inc"

; In: C = drive. Out: Z if it holds a disk whose files can be reached; else NZ and an error.
        public  check_disk
        call    DOS_CKDRV
        ret     nz
        or      a
        ret
