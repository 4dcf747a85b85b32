; SYS8: finding the extent that holds a granule of a file, or making one.

        .include "system.inc"

; In: IX = FCB, DE = the granule, B = LEVEL_WRITE + 1 if the file may grow to reach it.
; Out: Z once the FCB holds the extent, or NZ and an error. Alters HL.
        overlay
        cp      REQUEST_LOAD_ALLOCATE
        ret     z
again:  push    de
        push    bc
        call    find_or_grow
        pop     bc
        pop     de
        jr      c, again
        ret

; Out: Z if the granule is there; carry if the file has been given more; else NZ and an error.
find_or_grow:
        ld      a, b
        ld      (purpose), a
        push    de
        call    cache_extents
        ex      (sp), hl
        jr      nz, drop_and_refuse
        sbc     hl, de
        jr      c, found
        ld      a, (purpose)
        cp      LEVEL_WRITE + 1
        ld      a, ERROR_PAST_END
        jr      nz, drop_and_refuse
        inc     hl
        ld      (lacking), hl
        ld      hl, OVERLAY_BUFFER
        call    read_gat
        call    z, find_space
        jr      nz, drop_and_refuse
        pop     hl
        call    grow
        scf
        ret     z
        or      a
        ret
found:  xor     a
drop_and_refuse:
        pop     hl
        or      a
        ret

; Nothing is allocated unless there is room for all that is lacking. The search starts at the
; directory, to which the head has to keep coming back.
; Out: Z and first_free set, or NZ and ERROR_DISK_FULL. Alters DE, HL.
find_space:
        call    DOS_DIRCYL
        ld      a, d
        ld      (search_end), a
        ld      e, 0
        call    next_free
        ld      (first_free), de
        ld      hl, (lacking)
count:  ld      a, ERROR_DISK_FULL
        ret     nz
        dec     hl
        ld      a, h
        or      l
        ret     z
        push    hl
        call    next_free
        pop     hl
        jr      count

; Moves D, E on to the next free granule, wrapping round. Out: NZ if it comes back to the start of
; the directory. Alters HL.
next_free:
        inc     e
        call    is_free
        ret     z
        ld      a, DCT_LAST_CYLINDER
        call    DOS_DCTBYT
        cp      d
        jr      nc, within
        ld      d, e                    ; both are 0
within: ld      a, (search_end)
        xor     d
        or      e
        jr      nz, next_free
        or      ERROR_DISK_FULL
        ret

; In: as granule_bit. Out: Z if the granule is free.
is_free:
        call    granule_bit
        sbc     a, a
        ret     nz
        call    granule_bit
        and     (hl)
        ret

; Lengthens the last extent, or else starts another, or else starts another entry.
; In: B = DEC, HL = the place where its extents end. Out: Z, or NZ and an error.
grow:   ld      a, l
        and     DIR_ENTRY_SIZE - 1
        cp      DIR_EXTENTS
        jr      z, new_extent
        dec     l
        call    lengthen
        jr      z, lengthen_further
        inc     l
        ld      a, l
        and     DIR_ENTRY_SIZE - 1
        cp      DIR_LINK
        jr      z, new_entry
new_extent:
        ld      de, (first_free)
        ld      (hl), d
        inc     l
        ld      a, e
        rrca
        rrca
        rrca
        ld      (hl), a
        push    hl
        inc     l
        ld      (hl), EXTENT_END
        inc     l
        ld      (hl), EXTENT_END
        call    claim
        pop     hl
lengthen_further:
        ld      de, (lacking)
        ld      a, d
        or      e
        jr      z, store
        call    lengthen
        jr      z, lengthen_further
store:  ld      hl, OVERLAY_BUFFER
        call    write_gat
        jp      z, DOS_DIRWR
        ret

; Adds the granule that follows to the extent whose second byte is at HL. Out: Z if it could.
lengthen:
        ld      a, (hl)
        and     EXTENT_COUNT_MASK
        inc     a
        bit     5, a                    ; the count is at its limit
        ret     nz
        ld      e, a
        ld      a, (hl)
        call    top_three_bits
        add     a, e
        ld      e, a
        dec     l
        ld      d, (hl)
        inc     l
        push    hl
        call    claim
        pop     hl
        ret     nz
        inc     (hl)
        xor     a
        ret

; Takes the granule at D, E if it is free. Out: Z if so. Alters HL.
claim:  call    is_free
        ret     nz
        call    granule_bit
        or      (hl)
        ld      (hl), a
        ld      hl, (lacking)
        dec     hl
        ld      (lacking), hl
        xor     a
        ret

; Links an empty extension entry to entry B. In: HL = the place for the link.
new_entry:
        ld      (link_place), hl
        ld      d, b
        call    read_hash_table
        ret     nz
        ld      l, (ix + FCB_DEC)
        ld      a, (hl)
        ld      (file_hash), a
        call    find_free_entry
        jr      nz, no_entry
        ld      (hl), ENTRY_KIND_MASK
        inc     l
        ld      (hl), d
        ld      a, (file_hash)
        ld      e, a
        call    DOS_DIRWR
        call    z, store_hash
        ld      e, b
        ld      b, d
        call    z, DOS_DIRRD
        ret     nz
        ld      hl, (link_place)
        ld      (hl), EXTENT_LINK
        inc     l
        ld      (hl), e
        jp      DOS_DIRWR
no_entry:
        cp      ERROR_DIRECTORY_FULL
        ret     nz
        or      ERROR_CANNOT_EXTEND     ; which has all the bits of ERROR_DIRECTORY_FULL
        ret

        .bss
purpose:
        .space  1
lacking:
        .space  2
first_free:
        .space  2
search_end:
        .space  1
link_place:
        .space  2
file_hash:
        .space  1
