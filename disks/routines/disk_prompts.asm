; Asking for a change of disk.

        .include "dos.inc"
        .include "flash.inc"

; These two give Z for ENTER and NZ for BREAK. They alter A, B, DE, HL.
        public  prompt_source_disk
        ld      hl, source_text
        jr      flash

        public  prompt_destination_disk
        ld      hl, destination_text
flash:  flash_text
        ret

; Asks until drive 0 holds a system disk. Alters A, BC, DE, HL.
        public  prompt_system_disk
        ld      hl, system_text
        call    flash
        jr      nz, prompt_system_disk
        test_system_disk
        jr      nz, prompt_system_disk
        ret

source_text:
        disk_request SOURCE
destination_text:
        disk_request DESTINATION
system_text:
        disk_request SYSTEM
