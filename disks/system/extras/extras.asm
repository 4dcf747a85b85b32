; SYS13: what is too seldom needed to stay in memory or in SYS1.

        .include "system.inc"

        overlay
        cp      REQUEST_LOC
        jp      z, present_record
        cp      REQUEST_LOF
        jp      z, count_records
        cp      REQUEST_PEOF
        jp      z, position_at_end
        cp      REQUEST_SKIP
        jp      z, skip_one_record
        cp      REQUEST_BKSP
        jp      z, back_one_record
        cp      REQUEST_NOT_RUN
        jp      z, program_not_run
        cp      REQUEST_NOT_COMMAND
        jp      z, not_a_command
        jp      meant_for_basic
