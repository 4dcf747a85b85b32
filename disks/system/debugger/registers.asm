; Saving and restoring the registers of the program being debugged.

        .include "system.inc"

; Saves all but AF, HL and PC. SP is taken as it is when this has returned. Alters HL.
        public  save_registers
        pop     hl
        ld      (saved_sp), sp
        di
        ld      sp, saved_sp
        push    iy
        push    ix
        exx
        ex      af, af'
        push    hl
        push    de
        push    bc
        push    af
        exx
        ld      sp, saved_hl
        push    de
        push    bc
        ld      sp, (saved_sp)
        ei
        jp      (hl)

; Restores all but PC, and jumps to HL.
        public  resume_at
        ld      (resume + 1), hl
        di
        ld      sp, saved_af
        pop     af
        pop     bc
        pop     de
        pop     hl
        exx
        ex      af, af'
        pop     af
        pop     bc
        pop     de
        pop     hl
        exx
        ex      af, af'
        pop     ix
        pop     iy
        ld      sp, (saved_sp)
        ei
        push    hl                      ; a return, unlike a jump, may lead anywhere in the ROM
resume: ld      hl, 0
        ex      (sp), hl
        ret

; These lie above whatever SYS9 loads, and so outlive a request to it.
        .bss
        public  saved_af
        .space  6
        public  saved_hl
        .space  10
        public  saved_ix
        .space  2
        public  saved_iy
        .space  2
saved_sp:
        .space  2
        public  saved_pc
        .space  2
