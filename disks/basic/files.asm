; The table of files: OPEN, CLOSE, KILL, EOF, LOC and LOF.
        .include "basic.inc"

; Out: IX = the file whose number, with or without #, is at HL; A = its mode, Z if it is closed.
        public  read_file_number
        ld      a, (hl)
        cp      '#'
        jr      z, 1f
        dec     hl
1:      call    evaluate_next_byte
; The same for the number A.
file_numbered:
        ld      b, a
        dec     a
        ld      de, (file_count)
        cp      e
        jp      nc, file_number_error
        ld      ix, files
        ld      de, FILE_SIZE
1:      add     ix, de
        djnz    1b
        ld      a, (ix + FILE_MODE)
        or      a
        ret

; As read_file_number, but an error unless the file has the mode C.
        public  read_file_in_mode
        push    bc
        call    read_file_number
        pop     bc
        cp      c
        ret     z
        jp      file_mode_error

; Calls the routine at HL, which must keep HL and IX, with IX = each numbered file.
for_each_file:
        ld      a, (file_count)
1:      or      a
        ret     z
        push    af
        call    file_numbered
        call    jump_to_hl
        pop     af
        dec     a
        jr      1b

        public  jump_to_hl
        jp      (hl)

; DE = IX, which for a file is its FCB. Alters nothing else.
        public  de_from_ix
        push    ix
        pop     de
        ret

; HL = IX + DE. Alters nothing else but carry.
        public  ix_plus_de
        push    ix
        pop     hl
        add     hl, de
        ret

; Puts the name that the string expression at HL gives into the FCB of the file IX. As under TRSDOS,
; it ends at the first character that cannot belong to it. Out: NZ if more than blanks follow.
        public  read_file_name
        push    ix
        call    read_string
        pop     ix
        push    hl
        call    copy_to_scratch
        call    de_from_ix
        call    DOS_FSPEC
        jp      nz, file_name_error
        call    skip_spaces
        cp      CR
        pop     hl
        ret

; OPEN mode, number, name [, record length]
        public  do_open
        call    read_string
        jp      z, file_mode_error
        ld      a, (de)
        call    upper_case
        push    af
        expect  ','
        call    read_file_number
        jp      nz, already_open_error
        expect  ','
        call    read_file_name
        ld      b, 0
        ld      a, (hl)
        cp      ','
        call    z, read_record_length
        pop     af
        call    try_to_open
        jp      check_dos

; Opens the file IX, whose FCB holds its name, in the mode A with the record length B.
; Out: NZ and A = the error if the DOS refuses.
        public  try_to_open
        push    hl
        ld      c, a
        ld      de, FILE_MODE
        call    ix_plus_de
        ld      a, STATE_SIZE
1:      ld      (hl), 0
        inc     hl
        dec     a
        jr      nz, 1b
        ld      de, FILE_SECTOR
        add     hl, de
        call    de_from_ix
        call    open_in_mode
        pop     hl
        ret

; In: DE = the FCB, HL = its buffer, B = the record length, C = the mode.
open_in_mode:
        ld      a, c
        cp      MODE_INPUT
        jr      z, open_for_input
        cp      MODE_RANDOM
        jr      z, create
        cp      MODE_EXTEND
        jr      z, open_to_extend
        cp      MODE_OUTPUT
        jp      nz, file_mode_error
        call    create
        ret     nz
        ld      (ix + FCB_EOF), a       ; even if nothing is written, nothing old is left
        ld      (ix + FCB_ERN), a
        ld      (ix + FCB_ERN + 1), a
        ret

open_to_extend:
        ld      c, MODE_OUTPUT
        call    create
        ret     nz
        call    DOS_PEOF
        xor     a
        ret

open_for_input:
        call    open_existing
        ret     nz
        ld      (ix + FILE_MODE), MODE_INPUT
        call    read_ahead
        xor     a
        ret

; As DOS_OPEN, but an empty drive has no such file.
open_existing:
        call    DOS_OPEN
        ret     z
        cp      ERROR_NO_DEVICE
        ret     nz
        or      ERROR_NO_FILE           ; which has all the bits of the other
        ret

; Out: A = 0 if it is open.
create: push    bc
        call    DOS_INIT
        pop     bc
        ret     nz
        ld      (ix + FILE_MODE), c
        xor     a
        ret

; Out: B = the record length after HL, from 1 to 256, as the DOS takes it. Keeps IX.
read_record_length:
        push    ix
        call    evaluate_next_integer
        pop     ix
        ld      b, e
        dec     de
        ld      a, d
        or      a
        ret     z
        jp      illegal_call_error

; CLOSE [number, ...]
        public  do_close
        jr      z, close_all
1:      call    read_file_number
        call    close_file
        ld      a, (hl)
        cp      ','
        ret     nz
        rst     NEXT_CHAR
        jr      1b

; HOOK_CLOSE_FILES, for END and for whatever clears the variables. Alters only AF.
        public  on_close_files
        ld      a, (keeping_files)
        or      a
        ret     nz
        public  close_all
        push    ix
        push    hl
        push    de
        push    bc
        ld      hl, close_file
        call    for_each_file
        pop     bc
        pop     de
        pop     hl
        pop     ix
        ret

; Closes the file IX, if it is open. It counts as closed even if the DOS fails.
        public  close_file
        ld      a, (ix + FILE_MODE)
        ld      (ix + FILE_MODE), 0
        or      a
        ret     z
        cp      MODE_INPUT
        ret     z
        call    de_from_ix
        call    DOS_CLOSE
        jp      check_dos

; KILL name
        public  do_kill
        call    read_whole_name
        push    hl
        ld      hl, files + FILE_SECTOR
        ld      de, files
        ld      b, 0
        call    open_existing
        call    check_dos
        ld      hl, refuse_if_same
        call    for_each_file
        pop     hl
        ld      de, files
        call    DOS_KILL
        jp      check_dos

; An error if the file IX is open and is the one in file 0's FCB.
refuse_if_same:
        ld      a, (ix + FILE_MODE)
        or      a
        ret     z
        ld      de, (files + FCB_DRIVE)
        ld      a, (ix + FCB_DRIVE)
        cp      e
        ret     nz
        ld      a, (ix + FCB_DEC)
        cp      d
        ret     nz
        jp      already_open_error

; Out: IX = the open file whose number is in ACC, A = its mode, DE = its LOC.
open_file_in_acc:
        call    byte_in_e
        call    file_numbered
        jp      z, file_mode_error
        ld      e, (ix + FILE_POSITION)
        ld      d, (ix + FILE_POSITION + 1)
        ret

        public  function_eof
        call    open_file_in_acc
        cp      MODE_OUTPUT
        jp      z, file_mode_error
        cp      MODE_INPUT
        jr      z, 1f
        call    count_records
        ex      de, hl
        rst     COMPARE
        jr      2f
1:      ld      a, (ix + FILE_ENDED)
        cp      1
2:      ccf
        sbc     hl, hl
        jp      return_integer

        public  function_loc
        call    open_file_in_acc
        ex      de, hl
        jp      return_integer

        public  function_lof
        call    open_file_in_acc
        call    count_records
        jp      return_integer

; Out: HL = the records in the file IX. A last sector counts even if it is not full. Keeps DE.
count_records:
        ld      l, (ix + FCB_ERN)
        ld      h, (ix + FCB_ERN + 1)
        ld      a, (ix + FCB_LRL)
        or      a
        ret     z
        push    de
        call    de_from_ix
        call    DOS_LOF
        pop     de
        ld      h, b
        ld      l, c
        ret
