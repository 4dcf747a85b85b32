; Writing a disk's allocation and hash tables.

        .include "dos.inc"

; In: C = drive, HL = buffer. Out: Z, or NZ and ERROR_GAT_WRITE, ERROR_HIT_WRITE or
; ERROR_WRITE_PROTECTED. Alters A.
        public  write_gat
        xor     a
        jr      write_table

        public  write_hit
        ld      a, HIT_SECTOR
write_table:
        push    de
        ld      e, a
        call    DOS_DIRCYL
        call    DOS_WRSYS
        call    z, DOS_VERSEC
        sub     ERROR_SYSTEM_RECORD
        jr      z, done
        add     a, ERROR_SYSTEM_RECORD
        cp      ERROR_WRITE_PROTECTED
        jr      z, failed
        ld      a, e
        add     a, a
        add     a, ERROR_GAT_WRITE
failed: or      a
done:   pop     de
        ret
