dos_program(CAVERN/CMD SOURCES game.asm title.asm cave.asm ship.asm foes.asm guardian.asm
            status.asm best.asm view.asm shapes.asm sound.asm random.asm)
