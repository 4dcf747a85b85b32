dos_program(PR/DVR SOURCES printer.asm)
dos_program(KSM/FLT SOURCES key_strings.asm)
dos_program(RS232/DVR SOURCES serial.asm)
