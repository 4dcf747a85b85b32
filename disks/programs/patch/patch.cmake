dos_program(PATCH/CMD SOURCES patch.asm changes.asm)
