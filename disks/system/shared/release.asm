; Giving back the granules at the end of a file.

        .include "system.inc"

; Writes a file's entry, cut down to so many granules, and frees the rest. Entries that are no
; longer in use are freed too. The directory is written before the allocation table, so that a
; failure can lose space but cannot give it to two files.
; In: IX = FCB; B, C, HL as from read_first_entry; DE = the granules to keep.
; Out: Z, or NZ and an error. Alters B, DE, HL.
        public  release_granules
        xor     a
        ld      (any_freed), a
        push    hl
        ld      hl, OVERLAY_BUFFER
        call    read_gat
        pop     hl
        ret     nz
entry:  call    to_first_extent
extent: call    classify_extent
        jr      nc, extents_end
        call    cut_extent
        inc     l
        inc     l
        jr      extent

extents_end:
        jr      z, link
        call    store_entry
        ret     nz
store_table:
        ld      a, (any_freed)
        or      a
        ld      hl, OVERLAY_BUFFER
        jp      nz, write_gat
        ret

link:   inc     l
        ld      a, (hl)
        push    af
        ld      a, d
        or      e
        call    z, end_extents
        call    store_entry
        pop     hl
        ret     nz
        ld      b, h
        call    read_linked_entry
        jr      nz, store_table         ; a broken chain must not make a file immortal
        ld      a, d
        or      e
        jr      nz, entry
        ld      (hl), a
        jr      entry

; Writes entry B, and frees its slot if it is not in use. Alters HL.
store_entry:
        call    DOS_DIRWR
        ret     nz
        ld      a, b
        and     DEC_OFFSET_MASK
        ld      l, a
        ld      a, (hl)
        cpl
        and     ENTRY_IN_USE
        ret     z
        push    de
        ld      e, 0
        call    store_hash
        pop     de
        ret

; Keeps up to DE granules of the extent at HL, and takes them off DE.
cut_extent:
        push    hl
        inc     l
next_granule:
        ld      a, (hl)
        and     EXTENT_COUNT_MASK
        inc     d
        dec     d
        jr      nz, keep_rest
        cp      e
        jr      c, keep_rest
        push    af
        call    free_last_granule
        dec     (hl)
        pop     af
        or      a
        jr      nz, next_granule
        call    end_extents
        pop     hl
        ret
keep_rest:
        cpl
        ld      l, a
        ld      h, 0xFF
        add     hl, de
        ex      de, hl
        pop     hl
        ret

; In: HL = an extent's second byte, A = its count less 1. Alters A.
free_last_granule:
        push    de
        push    hl
        ld      e, a
        ld      a, (hl)
        call    top_three_bits
        add     a, e
        ld      e, a
        dec     l
        ld      d, (hl)
        call    granule_bit
        jr      c, freed
        ld      (any_freed), a
        cpl
        and     (hl)
        ld      (hl), a
freed:  pop     hl
        pop     de
        ret

; In: HL = the second byte of an extent or a link, which becomes the end of the list.
end_extents:
        ld      (hl), EXTENT_END
        dec     l
        ld      (hl), EXTENT_END
        ret

        .bss
any_freed:
        .space  1
