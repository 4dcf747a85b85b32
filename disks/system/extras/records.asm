; Counting the records of an open file, and moving by one or to the end.

        .include "system.inc"

; DOS_LOF.
        public  count_records
        call    enter_file
        call    end_place
        jr      records_before

; DOS_LOC.
        public  present_record
        call    enter_file
        call    present_place

; Ends the service with BC = the whole records that lie before a place.
records_before:
        ld      a, (ix + FCB_LRL)
        or      a
        jr      z, counted
        ld      e, a
        call    DOS_DIVIDE
        ld      b, l
        ld      h, a
        ld      l, c
        ld      a, e
        call    DOS_DIVIDE
        ld      h, b
counted:
        pop     bc
        pop     bc
        ld      b, h
        ld      c, l
        xor     a
        jp      leave_file

; DOS_PEOF.
        public  position_at_end
        call    enter_file
        call    end_place
        jp      move_to

; DOS_SKIP.
        public  skip_one_record
        push    bc
        call    present_record
        inc     bc
        jr      go_to_record

; DOS_BKSP. At the start of the file it stays there.
        public  back_one_record
        push    bc
        call    present_record
        ld      a, b
        or      c
        jr      z, go_to_record
        dec     bc
go_to_record:
        call    position_file
        pop     bc
        ret
