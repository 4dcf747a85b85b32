; Power-on, the reset button, and loading a disk's boot sector.
        .include "rom.inc"

RESTORE         = 0x03
READ_SECTOR     = 0x8C
ABORT           = 0xD0
PERCOM_SINGLE   = 0xFE          ; as a command
TANDY_SINGLE    = 0xA0          ; as a sector
BUSY_BIT        = 0
INDEX           = 0x02          ; status after a restore
REQUEST_BIT     = 1             ; status during a read
TURN_POLLS      = 0x60          ; x 256 looks at the status: over two turns of a disk

; What RST_VECTORS to KEY_IMAGE hold at first.
        pinned_data 06D2, first_vectors
        jp expect_character
        jp next_character
        jp compare_hl_de
        jp test_type
        .byte 0xC9, 0, 0, 0xC9, 0, 0
        ei
        ret
        nop
        .byte CAN_GET
        .word keyboard_driver
        .byte 0, 0, 0, 'K', 'I'
        .byte CAN_GET | CAN_PUT | CAN_CONTROL
        .word video_driver, VIDEO
        .byte 0, 'D', 'O'
        .byte CAN_PUT | CAN_CONTROL
        .word printer_driver
        .byte 67, 0, 0, 'P', 'R'
        jp 0x5000               ; a DOS's two exits
        rst 0
        .byte 0, 0
        ld a,0                  ; OTHER_DEVICE
        ret

        pinned 0674, start_up
        xor a
        out (TAPE_PORT),a
        ld sp,BOOT_STACK
        ld hl,first_vectors
        ld de,RST_VECTORS
        ld bc,KEY_IMAGE - RST_VECTORS
        ldir
        ld b,CLEARED_END - KEY_IMAGE
1:      ld (de),a
        inc e
        djnz 1b
        call basic_if_break
        entry 0696
        call find_controller
        jp c,start_basic
        entry 069F, boot_disk
        ld sp,BOOT_STACK
        call try_boot
        ld hl,no_disk_text
        call show_notice
1:      call try_boot
        jr 1b

; Starts BASIC if BREAK is down. Alters AF.
        public basic_if_break
        ld a,(KEYS_CONTROL)
        and 1 << BREAK_KEY_BIT
        ret z
        jp start_basic

; It leads into 0072H. Super BASIC follows a stray pointer to 0070H, and needs a 0 there.
        pinned 0066, reset_button
        ld sp,BOOT_STACK
        call find_controller
        .org 0x006F - piece_start, 0
        jp nc,power_on

; Out: carry if there is no disk controller. Alters A.
        piece find_controller
        ld a,(DISK_COMMAND)
        dec a
        add a,2
        ret

; Runs drive 0's boot sector. Returns only if there is none. BREAK is looked at every few
; milliseconds. A program that jumps to 0000H may have left either kind of doubler in double density.
        piece try_boot
        ld a,TANDY_SINGLE
        ld (DISK_SECTOR),a
        ld hl,DISK_COMMAND
        ld (hl),PERCOM_SINGLE
        ld a,ABORT
        call command
        ld a,RESTORE
        call command
1:      bit BUSY_BIT,(hl)
        jr z,await_index
        djnz 1b
        call basic_if_break
        jr 1b

await_index:                    ; only a turning disk makes the signal change
        ld d,TURN_POLLS
        ld e,(hl)
1:      ld a,(hl)
        xor e
        and INDEX
        jr nz,read_boot_sector
        djnz 1b
        call basic_if_break
        dec d
        jr nz,1b
        ret

read_boot_sector:
        xor a
        ld (DISK_SECTOR),a
        ld de,DISK_DATA
        ld a,READ_SECTOR
        call command
1:      ld a,(hl)               ; a byte stays for 113 T-states, which leaves no time for a call
        rra
        ret nc
        rra
        jr c,2f
        djnz 1b
        ld a,(KEYS_CONTROL)
        and 1 << BREAK_KEY_BIT
        jr z,1b
        jp start_basic
2:      ld a,(de)
        ld bc,BOOT_SECTOR
        jr 5f
3:      bit REQUEST_BIT,(hl)
        jr nz,4f
        bit BUSY_BIT,(hl)
        jr nz,3b
        ret
4:      ld a,(de)
5:      ld (bc),a
        inc c
        jr nz,3b
        ld sp,BOOT_STACK
        push bc
        ret

; Gives the controller at HL the command A for drive 0, and time to act. Alters A; out: B = 0.
command:
        ld b,a
        ld a,1
        ld (DRIVE_SELECT),a
        ld (hl),b
        ld b,12
1:      djnz 1b
        ret

        piece no_disk_text
        .asciz "NO BOOT DISK. INSERT ONE, OR PRESS BREAK FOR BASIC"

; Clears the screen and shows the text at HL, ended by 0, without any of BASIC's variables.
        piece show_notice
        call clear_screen
1:      ld a,(hl)
        or a
        ret z
        call video_put
        inc hl
        jr 1b
