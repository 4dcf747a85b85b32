; The spooler, which lives in high memory.
;
; A byte goes first to the stage, a single page. From there it moves to the ring, which the device
; is fed from. While the ring is full the stage fills instead, and each full stage goes to the file,
; a ring of sectors. The ring counts as full only at a page boundary, so a sector can be read
; straight into it. Only the ring is touched in an interrupt.

        .include "dos.inc"
        .include "spooler.inc"

        .global SPOOLER_DRIVER, SPOOLER_HOOK
SPOOLER_DRIVER = driver - spooler
SPOOLER_HOOK   = hook - spooler

        public  spooler
        .word   task
        relocated

task:   call    claim
        relocated
        ret     nz
        call    send
        relocated
        jr      release

driver: jr      z, output
        public  earlier_driver
        jp      0

; In: C = the byte. Out: Z, A = C.
output: call    claim
        relocated
        jr      nz, accepted
        push    bc
        or      c
        call    nz, enqueue
        relocated
        call    refill
        relocated
        call    send
        relocated
        call    release
        relocated
        pop     bc
accepted:
        ld      a, c
        cp      a
        ret

; Called before each keyboard scan. It also frees a spooler that an abandoned program left busy.
hook:   ld      a, (vacant + 1)
        relocated
        or      a
        jr      z, pass_on
        ld      hl, (staged)
        relocated
        ld      de, (on_disk)
        relocated
        adc     hl, de
        jr      z, pass_on
        call    claim
        relocated
        call    refill
        relocated
pass_on:
        call    release
        relocated
        public  earlier_hook
        .fill   HOOK_SIZE

; Marks the spooler busy. Out: NZ if it was already; otherwise A = 0. Alters HL.
claim:  ld      hl, busy
        relocated
        ld      a, (hl)
        ld      (hl), 1
        or      a
        ret

; Alters HL.
release:
        ld      hl, busy
        relocated
        ld      (hl), 0
        ret

; Puts C in the stage, waiting for room if need be. BREAK gives the byte up.
enqueue:
        ld      hl, (staged)
        relocated
        dec     h
        jr      z, stage_is_full
        inc     h
        inc     hl
        ld      (staged), hl
        relocated
        dec     l
        ld      a, (stage + 1)
        relocated
        ld      h, a
        ld      (hl), c
        ret
stage_is_full:
        ld      a, (KEYS_CONTROL)
        and     1 << KEY_BREAK
        ret     nz
        push    bc
        call    send
        relocated
        call    refill
        relocated
        pop     bc
        jr      enqueue

; Sends the oldest byte, if there is one and the device is ready. Alters A, BC, DE, HL.
send:   ld      hl, (vacant)
        relocated
        ld      de, (capacity)
        relocated
        xor     a
        sbc     hl, de
        ret     z
        ld      c, a
        call    call_device
        relocated
        ret     nz
        ld      hl, (vacant)
        relocated
        inc     hl
        ld      (vacant), hl
        relocated
        ld      hl, (head)
        relocated
        ld      c, (hl)
        inc     hl
        call    wrap
        relocated
        ld      (head), hl
        relocated
call_device:
        push    ix
        ld      ix, (device)
        relocated
        ld      b, 1 << DCB_OUTPUT
        xor     a
        call    earlier_driver
        relocated
        pop     ix
        ret

; Moves one block onward, if any can move. Alters A, BC, DE, HL.
refill: ld      de, (tail)
        relocated
        ld      hl, (on_disk)
        relocated
        ld      a, (vacant + 1)
        relocated
        or      e
        jr      z, store_stage
        ld      a, h
        or      l
        jr      nz, fetch_sector
        ld      bc, (staged)
        relocated
        ld      (staged), hl
        relocated
        or      b
        or      c
        ret     z
        ld      hl, (stage)
        relocated
        push    bc
        ldir
        pop     bc
        jr      advance_tail

; In: DE = the tail, HL = on_disk.
fetch_sector:
        dec     hl
        ld      (on_disk), hl
        relocated
        ld      hl, next_read
        relocated
        call    position
        relocated
        call    DOS_READ
        jr      nz, disk_failed
        ld      bc, SECTOR_SIZE
advance_tail:
        ld      hl, (vacant)
        relocated
        or      a
        sbc     hl, bc
        ld      (vacant), hl
        relocated
        ld      hl, (tail)
        relocated
        add     hl, bc
        call    wrap
        relocated
        ld      (tail), hl
        relocated
        ret

; Writes the stage if it is full and the file is not. In: HL = on_disk.
store_stage:
        ld      de, (sectors)
        relocated
        sbc     hl, de
        ret     z
        add     hl, de
        ld      a, (staged + 1)
        relocated
        dec     a
        ret     nz
        ld      (staged + 1), a
        relocated
        inc     hl
        ld      (on_disk), hl
        relocated
        ld      de, (stage)
        relocated
        ld      hl, next_write
        relocated
        call    position
        relocated
        call    DOS_WRITE
        ret     z
disk_failed:
        call    release
        relocated
        or      ERROR_BRIEF
        jp      DOS_ERROR

; Readies a transfer between the page at DE and the sector whose number is at HL, and counts that
; number on. Out: DE = the FCB. Alters A, BC, HL.
position:
        ld      (fcb + FCB_BUFFER), de
        relocated
        ld      c, (hl)
        inc     hl
        ld      b, (hl)
        push    hl
        ld      hl, (sectors)
        relocated
        scf
        sbc     hl, bc
        jr      z, counted
        ld      h, b
        ld      l, c
        inc     hl
counted:
        ex      de, hl
        pop     hl
        ld      (hl), d
        dec     hl
        ld      (hl), e
        ld      de, fcb
        relocated
        jp      DOS_POSN

; Brings HL back to the start of the ring if it has reached the end. Alters A.
wrap:   ld      a, (stage + 1)
        relocated
        cp      h
        ret     nz
        ld      hl, (ring)
        relocated
        ret

        .global device, ring, capacity, vacant, head, tail, stage, sectors, fcb
device:         .word   0
ring:           .word   0
capacity:       .word   0
vacant:         .word   0               ; bytes of the ring
head:           .word   0               ; the next byte to send
tail:           .word   0
stage:          .word   0
staged:         .word   0               ; bytes, up to 256
sectors:        .word   0               ; in the file
on_disk:        .word   0               ; sectors waiting
next_read:      .word   0
next_write:     .word   0
busy:           .byte   0
fcb:            .fill   FCB_SIZE

        .if     . - spooler > SPOOLER_SIZE
        .error  "the spooler has outgrown its room"
        .endif
