; Power-on, the reset button, and loading a disk's boot sector.
        .include "rom.inc"

DISK_PORT       = 0xF0          ; the command, or the status when read
SECTOR_PORT     = 0xF2
DATA_PORT       = 0xF3
SELECT_PORT     = 0xF4
FIRST_DRIVE     = 0x81          ; in double density
AND_WAIT        = 0x40          ; stops the CPU until the controller has a byte
RESTORE         = 0x03
READ_SECTOR     = 0x80
ABORT           = 0xD0
INDEX           = 0x02          ; status after a restore
DATA_REQUEST    = 0x02          ; status during a read
READ_ERRORS     = 0x9C
TURN_POLLS      = 0x60          ; x 256 looks at the status: over two turns of a disk
BOOT_ADDRESS    = 0x4300
JUMP            = 0xC3
RETURN_FROM_NMI = 0x45ED

; A dump is known for a Model III's by this jump to above 3000H.
        pinned 0000, power_on
        di
        xor a
        jp entry_3015

; The disk controller and the reset button share this interrupt.
        forward 0066, take_nmi

        piece take_nmi
        push af
        in a,(NMI_PORT)
        and NMI_BUTTON
        jr z,1f
        pop af
        jp NMI_VECTOR
1:      in a,(NMI_PORT)
        and NMI_BUTTON
        jr z,1b
        rst 0

        forward 3015, start_up

        piece start_up
        ld sp,BOOT_STACK
        im 1
        xor a
        out (NMI_PORT),a
        call set_variables
        ld a,(INTERRUPT_IMAGE)
        out (INTERRUPT_PORT),a
        ld a,(PORT_IMAGE)
        call set_port
        ld hl,VIDEO
        call erase_screen
        call break_down
        call z,try_boot
        call clear_screen
        jp start_basic

        forward 3012, boot_disk

        piece boot_disk
        di
        ld sp,BOOT_STACK
        call try_boot
        jp start_basic

; DOSPLUS's boot sector tests this byte in mistake for the attributes of its system file.
        pinned_data 00E4, all_attributes
        .byte 0xFF

; Runs drive 0's boot sector. Returns if there is no controller, no disk or no such sector.
        piece try_boot
        ld a,ABORT
        call command
        inc a
        ret z
        ld a,RESTORE
        call command
1:      in a,(DISK_PORT)
        rra
        jr c,1b

        ld d,TURN_POLLS         ; only a turning disk makes the index signal change
        in a,(DISK_PORT)
        ld e,a
2:      in a,(DISK_PORT)
        xor e
        and INDEX
        jr nz,3f
        djnz 2b
        dec d
        jr nz,2b
        ret

3:      call read_boot_sector
        ld hl,RETURN_FROM_NMI
        ld (NMI_VECTOR),hl
        in a,(DISK_PORT)
        and READ_ERRORS
        ret nz
        ld b,a
        ld sp,BOOT_STACK
        jp BOOT_ADDRESS

; A byte comes every 65 T-states, which leaves no time to look for the last. The controller's
; interrupt ends the loop.
read_boot_sector:
        ld a,JUMP
        ld (NMI_VECTOR),a
        ld hl,3f
        ld (NMI_VECTOR + 1),hl
        ld hl,BOOT_ADDRESS
        ld c,DATA_PORT
        ld a,1
        out (SECTOR_PORT),a
        ld a,READ_SECTOR
        call command
        ld a,NMI_DISK
        out (NMI_PORT),a
1:      in a,(DISK_PORT)
        and DATA_REQUEST
        jr z,1b
        ld a,FIRST_DRIVE | AND_WAIT
2:      ini
        out (SELECT_PORT),a
        jr 2b
3:      pop af                  ; where the loop had got to
        xor a
        out (NMI_PORT),a
        ret

; Gives the controller the command A for drive 0, and time to act. Out: A = its status, B = 0.
command:
        ld b,a
        ld a,FIRST_DRIVE
        out (SELECT_PORT),a
        ld a,b
        out (DISK_PORT),a
        ld b,8
1:      djnz 1b
        in a,(DISK_PORT)
        ret
