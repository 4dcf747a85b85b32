; What the Model III has of its own: ports, and the variables of its drivers.
MODEL           = 3

PORT_IMAGE      = 0x4210        ; the last byte sent to MODE_PORT
LINE_BUFFER     = 0x42E8
PROGRAM_START   = 0x43E9
WIDE_BIT        = 2             ; 32 columns
TAB_LIMIT       = 128

INTERRUPT_PORT  = 0xE0          ; which are enabled; when read, a 0 for each that is pending
TIMER_BIT       = 2
NMI_PORT        = 0xE4          ; likewise
NMI_DISK        = 0x80
NMI_BUTTON      = 0x20
MODE_PORT       = 0xEC          ; reading it clears the timer's interrupt
CLOCK_BIT       = 0             ; no hardware has this one: the ROM shows the time if it is set
MOTOR_BIT       = 1
SYMBOLS         = 0x08          ; rather than Katakana
VIDEO_WAITS     = 0x20

CAPS_LOCK       = 0x4019
BLINK_TICKS     = 0x401A        ; until the cursor next blinks
BLINK_PHASE     = 0x401B
STEADY_CURSOR   = 0x401C        ; not 0 for one that does not blink
CURSOR_SHAPE    = 0x4023
SHOW_SYMBOLS    = 0x4024        ; not 0 if C0H to FFH are characters, rather than runs of spaces
TASK_VECTORS    = 0x403D        ; jumps for the interrupts of bits 3, 6, 7 and 2
NMI_VECTOR      = 0x4049
SERIAL_IN_DCB   = 0x41E5
SERIAL_OUT_DCB  = 0x41ED
SERIAL_SET_DCB  = 0x41F5
HELD_ROW        = 0x41FD        ; of the key that may repeat: the low byte of its KEY_IMAGE
HELD_BITS       = 0x41FE
HELD_SCANS      = 0x41FF        ; until it repeats
WAIT_BROKEN     = 0x4203        ; a jump, taken if BREAK ends a wait for the tape or RS-232
SERIAL_VECTORS  = 0x4206        ; jumps for the interrupts of bits 4 and 5
RUNNING_RATE    = 0x420C        ; that of the recording under way
TAPE_RATE       = 0x4211        ; 0 for 500 baud
INTERRUPT_IMAGE = 0x4213        ; what INTERRUPT_PORT gets back after the tape has run
KEPT_LINES      = 0x4214        ; 0 to 7, which do not scroll
CLOCK_TICKS     = 0x4216        ; left in this second
CLOCK_SECOND    = 0x4217        ; then the minute and the hour
CLOCK_YEAR      = 0x421A        ; then the day and the month
ROUTE_TO        = 0x4220        ; two letters each
ROUTE_FROM      = 0x4222
VARIABLES_END   = 0x4225

TICKS_A_SECOND  = 30
BLINK_TIME      = 7
