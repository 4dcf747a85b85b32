; The table of entry points at 4400H.

        .include "system.inc"

        .macro  vector address, routine
        pin     \address
        jp      \routine
        .endm

        .macro  served address, code
        pin     \address
        request \code
        .endm

; A variable that fills the gap after an entry point.
        .macro  variable name, size, value
        public  \name
        .fill   1, \size, \value
        .endm

        based   DOS_CMD
        served  DOS_CMD, REQUEST_EXIT
        variable debug_view, 2, PROGRAM_AREA ; the address that the debugger shows
        served  DOS_CMNDI, REQUEST_CMNDI
        variable debug_mode, 1, 0
        pin     DOS_ERROR
        push    af                      ; SYS4 takes it back from the stack
        request REQUEST_ERROR
        vector  DOS_DEBUG, enter_debugger
        vector  DOS_ADTSK, add_task
        vector  DOS_RMTSK, remove_task
        vector  DOS_RPTSK, resume_task_here
        vector  DOS_KLTSK, kill_this_task
        served  DOS_FSPEC, REQUEST_FSPEC
        variable chain_choice, 1, 0     ; the key given to //KEYIN
        served  DOS_INIT, REQUEST_INIT
        variable verifying, 1, 0        ; not 0 if sectors of files are read back
        served  DOS_OPEN, REQUEST_OPEN
        variable active_request, 1, 0   ; that of the overlay which is running, or 0
        served  DOS_CLOSE, REQUEST_CLOSE
        served  DOS_KILL, REQUEST_KILL
        vector  DOS_LOAD, load_program
        vector  DOS_RUN, run_program
        vector  DOS_READ, read_record
        vector  DOS_WRITE, DOS_WRITE_PLAIN
        vector  DOS_VER, write_verified
        vector  DOS_REW, rewind_file
        vector  DOS_POSN, position_file
        served  DOS_BKSP, REQUEST_BKSP
        served  DOS_PEOF, REQUEST_PEOF
        vector  DOS_CKEOF, test_end
        served  DOS_WEOF, REQUEST_WEOF
        served  DOS_SEEKSC, REQUEST_SEEKSC
        served  DOS_RREAD, REQUEST_RREAD
        vector  DOS_RWRIT, write_again
        served  DOS_LOC, REQUEST_LOC
        served  DOS_LOF, REQUEST_LOF
        served  DOS_SKIP, REQUEST_SKIP

; This fills a gap, where LDOS has an entry point that VTOS lacks.
        public  disk_interrupt
        ld      a, (FDC_STATUS)
        ret

        vector  DOS_DSPLY, display_text
        vector  DOS_PRINT, print_text
        vector  DOS_TIME, format_time
        vector  DOS_DATE, format_date
        served  DOS_FEXT, REQUEST_FEXT
        served  DOS_PARAM, REQUEST_PARAM
        pin     DOS_MSG
        jr      send_text
        pin     DOS_LOGOT
        call    display_text
        pin     DOS_LOGER
        jr      log_text

; COMMAND_FCB lies here. The FCB for overlays has no room for a cache of extents, and needs none.
        .section .fcb, "d"
        based   OVERLAY_FCB
        pin     OVERLAY_FCB
        .byte   1 << FCB_OPEN, 1 << FCB_STALE, 0
        .word   SYSTEM_BUFFER
        .space  FCB_CACHE - FCB_OFFSET

        .section .entries, "x"
        based   DOS_CKDRV
        served  DOS_CKDRV, REQUEST_CKDRV
        served  DOS_FNAME, REQUEST_FNAME
        vector  DOS_DOKEY, chain_keyboard
