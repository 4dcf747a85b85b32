dos_program(HARD/CMD SOURCES mount.asm driver.asm INVISIBLE)
