dos_program(FORMAT/CMD SOURCES format.asm empty_disk.asm hard_disk.asm target.asm track.asm)
dos_program(BACKUP/CMD SOURCES backup.asm backup_disks.asm backup_files.asm backup_source.asm
                               target.asm track.asm)
