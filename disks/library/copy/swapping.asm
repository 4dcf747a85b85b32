; XFER's changes of disk. For COPY and APPEND, which never start swapping, nothing is asked.

        .include "dos.inc"

IDENTITY_SIZE   = GAT_AUTO - GAT_PASSWORD ; a disk is known by its password, name and date

; What is in the drive.
NOT_SWAPPING    = 0
SYSTEM_DISK     = 1
SOURCE_DISK     = 2
DESTINATION_DISK = 3

; In: A = the drive.
        public  start_swapping
        ld      (drive), a
        ld      a, SYSTEM_DISK
        ld      (mounted), a
        request REQUEST_LOAD_OPEN

; These two ask for a disk for the first time, and note its identity.
        public  meet_source
        call    insert_source
        ld      de, source_identity
note_identity:
        jr      nz, fail_with_system_disk
        ld      bc, IDENTITY_SIZE
        ldir
        ret

        public  meet_destination
        call    insert_destination
        ld      de, destination_identity
        call    note_identity
        ld      hl, destination_identity
        ld      de, source_identity
        call    compare_identity
        ret     nz
        call    mount_system
        ld      hl, same_disks_message
        jp      fail

; Reports error A.
        public  fail_with_system_disk
        push    af
        call    mount_system
        pop     af
        jp      fail_error

; Loads an overlay ahead of its use, if that takes the system disk. In: A = the request.
        public  fetch_overlay
        push    af
        call    mount_system
        pop     af
        rst     0x28

; These three ask for a disk until it is in the drive. They alter A, BC, DE, HL.
        public  mount_system
        ld      a, (drive)
        or      a
        ret     nz
        ld      b, SYSTEM_DISK
        call    is_mounted
        ret     z
        ld      (hl), b
        jp      prompt_system_disk

        public  mount_source
        ld      b, SOURCE_DISK
        call    is_mounted
        ret     z
wrong_source:
        call    insert_source
        ld      de, source_identity
        call    z, compare_identity
        jr      nz, wrong_source
        ret

        public  mount_destination
        ld      b, DESTINATION_DISK
        call    is_mounted
        ret     z
wrong_destination:
        call    insert_destination
        ld      de, destination_identity
        call    z, compare_identity
        jr      nz, wrong_destination
        ret

; Out: Z if there is no need to ask for disk B; HL = `mounted`.
is_mounted:
        ld      hl, mounted
        ld      a, (hl)
        cp      NOT_SWAPPING
        ret     z
        cp      b
        ret

; These two ask once. Out: Z and HL = the disk's identity, or NZ and an error.
insert_source:
        call    prompt_source_disk
        jr      nz, insert_source
        ld      a, SOURCE_DISK
        jr      read_identity

insert_destination:
        call    prompt_destination_disk
        jr      nz, insert_destination
        ld      a, DESTINATION_DISK
read_identity:
        ld      (mounted), a
        ld      a, (drive)
        ld      c, a
        or      a                       ; drive 0 is standard, and SYS2 may be out of reach
        call    nz, check_disk
        ld      hl, SYSTEM_BUFFER
        call    z, read_gat
        ld      l, GAT_PASSWORD
        ret

compare_identity:
        ld      b, IDENTITY_SIZE
        jp      compare_bytes

drive:  .byte   0
mounted:
        .byte   NOT_SWAPPING

        .bss
source_identity:
        .space  IDENTITY_SIZE
destination_identity:
        .space  IDENTITY_SIZE
