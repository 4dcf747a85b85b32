dos_program(PR/DVR SOURCES printer.asm)
dos_program(KSM/FLT SOURCES key_strings.asm)
