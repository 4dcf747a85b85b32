; Every keyword in the order of its token, from 80H, as: name, first letter, the rest, routine.
; Whoever includes this defines the macro `keyword`. A routine in RAM is Disk BASIC's.

        keyword END, 'E', "ND", do_end
        keyword FOR, 'F', "OR", do_for
        keyword RESET, 'R', "ESET", do_reset
        keyword SET, 'S', "ET", do_set
        keyword CLS, 'C', "LS", clear_screen
        keyword CMD, 'C', "MD", DISK_CMD
        keyword RANDOM, 'R', "ANDOM", do_random
        keyword NEXT, 'N', "EXT", do_next
        keyword DATA, 'D', "ATA", skip_statement
        keyword INPUT, 'I', "NPUT", do_input
        keyword DIM, 'D', "IM", do_dim
        keyword READ, 'R', "EAD", do_read
        keyword LET, 'L', "ET", do_let
        keyword GOTO, 'G', "OTO", do_goto
        keyword RUN, 'R', "UN", do_run
        keyword IF, 'I', "F", do_if
        keyword RESTORE, 'R', "ESTORE", do_restore
        keyword GOSUB, 'G', "OSUB", do_gosub
        keyword RETURN, 'R', "ETURN", do_return
        keyword REM, 'R', "EM", skip_line
        keyword STOP, 'S', "TOP", do_stop
        keyword ELSE, 'E', "LSE", skip_line
        keyword TRON, 'T', "RON", do_tron
        keyword TROFF, 'T', "ROFF", do_troff
        keyword DEFSTR, 'D', "EFSTR", do_defstr
        keyword DEFINT, 'D', "EFINT", do_defint
        keyword DEFSNG, 'D', "EFSNG", do_defsng
        keyword DEFDBL, 'D', "EFDBL", do_defdbl
        keyword LINE, 'L', "INE", DISK_LINE
        keyword EDIT, 'E', "DIT", do_edit
        keyword ERROR, 'E', "RROR", do_error
        keyword RESUME, 'R', "ESUME", do_resume
        keyword OUT, 'O', "UT", do_out
        keyword ON, 'O', "N", do_on
        keyword OPEN, 'O', "PEN", DISK_OPEN
        keyword FIELD, 'F', "IELD", DISK_FIELD
        keyword GET, 'G', "ET", DISK_GET
        keyword PUT, 'P', "UT", DISK_PUT
        keyword CLOSE, 'C', "LOSE", DISK_CLOSE
        keyword LOAD, 'L', "OAD", DISK_LOAD
        keyword MERGE, 'M', "ERGE", DISK_MERGE
        keyword NAME, 'N', "AME", DISK_NAME
        keyword KILL, 'K', "ILL", DISK_KILL
        keyword LSET, 'L', "SET", DISK_LSET
        keyword RSET, 'R', "SET", DISK_RSET
        keyword SAVE, 'S', "AVE", DISK_SAVE
        keyword SYSTEM, 'S', "YSTEM", do_system
        keyword LPRINT, 'L', "PRINT", do_lprint
        keyword DEF, 'D', "EF", DISK_DEF
        keyword POKE, 'P', "OKE", do_poke
        keyword PRINT, 'P', "RINT", do_print
        keyword CONT, 'C', "ONT", do_cont
        keyword LIST, 'L', "IST", do_list
        keyword LLIST, 'L', "LIST", do_llist
        keyword DELETE, 'D', "ELETE", do_delete
        keyword AUTO, 'A', "UTO", do_auto
        keyword CLEAR, 'C', "LEAR", do_clear
        keyword CLOAD, 'C', "LOAD", do_cload
        keyword CSAVE, 'C', "SAVE", do_csave
        keyword NEW, 'N', "EW", do_new

        keyword TAB, 'T', "AB("
        keyword TO, 'T', "O"
        keyword FN, 'F', "N"
        keyword USING, 'U', "SING"
        keyword VARPTR, 'V', "ARPTR"
        keyword USR, 'U', "SR"
        keyword ERL, 'E', "RL"
        keyword ERR, 'E', "RR"
        keyword STRING, 'S', "TRING$"
        keyword INSTR, 'I', "NSTR"
        keyword POINT, 'P', "OINT"
        keyword TIME, 'T', "IME$"
        keyword MEM, 'M', "EM"
        keyword INKEY, 'I', "NKEY$"
        keyword THEN, 'T', "HEN"
        keyword NOT, 'N', "OT"
        keyword STEP, 'S', "TEP"
        keyword PLUS, '+', ""
        keyword MINUS, '-', ""
        keyword TIMES, '*', ""
        keyword DIVIDE, '/', ""
        keyword POWER, '[', ""
        keyword AND, 'A', "ND"
        keyword OR, 'O', "R"
        keyword GREATER, '>', ""
        keyword EQUAL, '=', ""
        keyword LESS, '<', ""

        keyword SGN, 'S', "GN", function_sgn
        keyword INT, 'I', "NT", function_int
        keyword ABS, 'A', "BS", function_abs
        keyword FRE, 'F', "RE", function_fre
        keyword INP, 'I', "NP", function_inp
        keyword POS, 'P', "OS", function_pos
        keyword SQR, 'S', "QR", function_sqr
        keyword RND, 'R', "ND", function_rnd
        keyword LOG, 'L', "OG", function_log
        keyword EXP, 'E', "XP", function_exp
        keyword COS, 'C', "OS", function_cos
        keyword SIN, 'S', "IN", function_sin
        keyword TAN, 'T', "AN", function_tan
        keyword ATN, 'A', "TN", function_atn
        keyword PEEK, 'P', "EEK", function_peek
        keyword CVI, 'C', "VI", DISK_CVI
        keyword CVS, 'C', "VS", DISK_CVS
        keyword CVD, 'C', "VD", DISK_CVD
        keyword EOF, 'E', "OF", DISK_EOF
        keyword LOC, 'L', "OC", DISK_LOC
        keyword LOF, 'L', "OF", DISK_LOF
        keyword MKI, 'M', "KI$", DISK_MKI
        keyword MKS, 'M', "KS$", DISK_MKS
        keyword MKD, 'M', "KD$", DISK_MKD
        keyword CINT, 'C', "INT", to_integer
        keyword CSNG, 'C', "SNG", to_single
        keyword CDBL, 'C', "DBL", to_double
        keyword FIX, 'F', "IX", function_fix
        keyword LEN, 'L', "EN", function_len
        keyword STR, 'S', "TR$", function_str
        keyword VAL, 'V', "AL", function_val
        keyword ASC, 'A', "SC", function_asc
        keyword CHR, 'C', "HR$", function_chr
        keyword LEFT, 'L', "EFT$", function_left
        keyword RIGHT, 'R', "IGHT$", function_right
        keyword MID, 'M', "ID$", function_mid
        keyword APOSTROPHE, 0x27, ""
