; The buffers and prompts of PROT and PURGE.

allocation_table = free_memory
hash_table      = free_memory + SECTOR_SIZE

        .macro  question_text text
        padded  "\text", 23
        .byte   ETX
        .endm
