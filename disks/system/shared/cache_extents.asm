; Filling an FCB's cache of extents from the directory.

        .include "system.inc"

; Goes round the cache until it is full and holds the wanted granule, or the extents run out.
; In: IX = FCB, DE = the wanted granule. Out: Z, or NZ and an error; C = drive; DE = the granules
; passed. If they are too few, B and HL give the entry and the place where the extents end.
        public  cache_extents
        push    iy
        ld      (wanted), de
        ld      de, 0
        push    ix
        pop     iy                      ; moves along the cache
        call    read_first_entry
entry:  jr      nz, done
        call    to_first_extent
extent: call    classify_extent
        jr      c, keep
        jr      nz, succeed
        inc     l
        ld      b, (hl)
        call    read_linked_entry
        jr      entry

keep:   ld      a, (hl)
        ld      (iy + FCB_EXTENT), a
        inc     l
        ld      a, (hl)
        ld      (iy + FCB_EXTENT + 1), a
        inc     l
        and     EXTENT_COUNT_MASK
        scf
        adc     a, e
        ld      e, a
        jr      nc, counted
        inc     d
counted:
        ld      a, iyl
        sub     ixl
        cp      FCB_CACHE_ENTRIES * CACHE_ENTRY_SIZE
        jr      nz, advance
        push    hl
        ld      hl, (wanted)
        sbc     hl, de
        pop     hl
        jr      c, succeed
        push    ix
        pop     iy
advance:
        ld      (iy + FCB_CACHE), e
        ld      (iy + FCB_CACHE + 1), d
        ld      (iy + FCB_CACHE + 2), EXTENT_END
        .rept   CACHE_ENTRY_SIZE
        inc     iy
        .endr
        jr      extent

succeed:
        xor     a
done:   pop     iy
        ret

        .bss
wanted: .space  2
