; Reading a disk's allocation and hash tables.

        .include "dos.inc"

; In: C = drive, HL = buffer. Out: Z, or NZ and ERROR_GAT_READ or ERROR_HIT_READ. Alters A.
        public  read_gat
        xor     a
        jr      read_table

        public  read_hit
        ld      a, HIT_SECTOR
read_table:
        push    de
        ld      e, a
        call    DOS_DIRCYL
        call    DOS_RDSSEC
        ld      a, e
        pop     de
        ret     z
        add     a, a
        add     a, ERROR_GAT_READ
        ret
