// Every device, as ROW(its number, its description). The description stands in the device's file.
//
// Devices are connected, switched on, restored and, at the same tick, woken in this order.

// What every model has
ROW(DEVICE_CONFIG, config_device)
ROW(DEVICE_CPU, cpu_device)
ROW(DEVICE_ROM, rom_device)
ROW(DEVICE_USER_ROMS, user_roms_device)
ROW(DEVICE_RAM, ram_device)
ROW(DEVICE_SOUND, sound_device)
ROW(DEVICE_PAPER, paper_device)
ROW(DEVICE_DRIVES, drives_device)
ROW(DEVICE_DISKS, disks_device)
ROW(DEVICE_HARD_DISKS, hard_disks_device)
ROW(DEVICE_DECK, deck_device)
ROW(DEVICE_TAPE, tape_device)

// The Model I
ROW(DEVICE_MODEL_1, model1_device)
ROW(DEVICE_MODEL_1_TIMER, model1_timer_device)
ROW(DEVICE_MODEL_1_FLOPPY, model1_floppy_device)

// The Model III
ROW(DEVICE_MODEL_3_INTERRUPTS, model3_interrupts_device)
ROW(DEVICE_MODEL_3, model3_device)
ROW(DEVICE_MODEL_3_CASSETTE, model3_cassette_device)
ROW(DEVICE_MODEL_3_FLOPPY, model3_floppy_device)

// Boards
ROW(DEVICE_JOYSTICK, joystick_device)
ROW(DEVICE_HRG, hrg_device)
ROW(DEVICE_ORCHESTRA, orchestra_device)
ROW(DEVICE_SPEEDUP, speedup_device)
ROW(DEVICE_CLOCK, clock_device)
ROW(DEVICE_HARD_DISK, hard_disk_device)
ROW(DEVICE_SERIAL, serial_device)
ROW(DEVICE_SERIAL_OUTPUT, serial_output_device)

// Conveniences
ROW(DEVICE_LISTENER, listener_device)
ROW(DEVICE_ROM_GUARD, rom_guard_device)
ROW(DEVICE_DOS_GUARD, dos_guard_device)
ROW(DEVICE_CRASH_GUARD, crash_guard_device)
ROW(DEVICE_PACE, pace_device)
ROW(DEVICE_ATTENTION, attention_device)
ROW(DEVICE_KEYBOARD, keyboard_device)
ROW(DEVICE_TYPIST, typist_device)
ROW(DEVICE_TYPE_AHEAD, type_ahead_device)
ROW(DEVICE_LAUNCH, launch_device)
