/* SYS0. Each file is fitted by hand between the fixed addresses; the linker reports overlaps.
   Games copy themselves over the DOS with interrupts on, so all that a tick runs lies below 4600H. */
SECTIONS
{
  .vectors 0x400C : { *(.vectors) }
  .exits   0x402D : { *(.exits) }
  .status  0x403E : { *(.status) *(.state) }
  .finish  0x4080 : { *(.finish) }
  .message 0x41E5 : { *(.message) *(.lowcode) }
  .hooks   0x4300 : { *(.hooks) }
  .flags   0x4308 : { *(.flags) }
  .devices 0x4379 : { *(.keys) *core_devices_asm.o(.text) *(.gap1) }
  .dcbs    0x43BE : { *(.dcbs) }
  .table   0x4400 : { *core_entries_asm.o(.text) }
  .fcb     0x44A0 : { *(.fcb) }
  .gap     0x44B0 : { *(.gap3) }
  .entries 0x44B8 : { *(.entries) *core_text_asm.o(.text) *(.gap2) }
  .tasks   0x4500 : {
    *core_tasks_asm.o(.text) *core_interrupt_asm.o(.text) *(.timer)
    *core_requests_asm.o(.text)
  }
  .driver  0x4600 : { *core_disk_driver_asm.o(.text) }
  .drives  0x4700 : {
    *core_drives_asm.o(.text) *core_file_*_asm.o(.text) *(.more) *core_delay_asm.o(.text)
    *core_clock_asm.o(.text) *core_task_calls_asm.o(.text) *core_chain_keyboard_asm.o(.text)
  }
  .dir     0x4B10 : { *core_directory_asm.o(.text) }
  .loader  0x4B6C : {
    *core_arithmetic_asm.o(.text) *core_overlays_asm.o(.text) *core_loader_asm.o(.text)
    *core_keyboard_asm.o(.text)
  }
  .hex     0x4DE7 : { *core_hex_asm.o(.text) }
  .startup 0x4E00 : { *(.text) }
}
ASSERT(ADDR(.status) + SIZEOF(.status) <= 0x407D, "the core's variables are too long")
ASSERT(ADDR(.message) + SIZEOF(.message) <= 0x4200, "the core reaches into SYSTEM_BUFFER")
ASSERT(ADDR(.devices) + SIZEOF(.devices) <= 0x43B8, "the core reaches into the saved drivers")
ASSERT(keyboard_driver >= 0x4D00, "the keyboard driver has left KEYBOARD_PAGE")
ASSERT(ADDR(.startup) + SIZEOF(.startup) <= 0x5100, "start-up reaches the boot sector's buffer")
