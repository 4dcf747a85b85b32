/* SYS0. Each file is fitted by hand between the fixed addresses; the linker reports overlaps.
   A routine in a section .gapN has left its file's place to fill a gap.
   Games copy themselves over the DOS with interrupts on, so all that a tick runs lies below 4600H. */
SECTIONS
{
  .row2    0x3C00 + 2 * 64 + 11 : { *(.row2) }
  .row4    0x3C00 + 4 * 64 + 11 : { *(.row4) }
  .row5    0x3C00 + 5 * 64 + 14 : { *(.row5) }
  .row6    0x3C00 + 6 * 64 + 14 : { *(.row6) }
  .row7    0x3C00 + 7 * 64 + 14 : { *(.row7) }
  .row8    0x3C00 + 8 * 64 + 14 : { *(.row8) }
  .row9    0x3C00 + 9 * 64 + 14 : { *(.row9) }
  .vectors 0x400C : { *(.vectors) }
  .exits   0x402D : { *(.exits) }
  .status  0x403E : { *(.status) *(.state) *(.gap1) }
  .finish  0x4080 : { *(.finish) }
  .message 0x41E5 : { *(.message) *(.lowcode) }
  .hooks   0x4300 : { *(.hooks) }
  .flags   0x4308 : { *(.flags) }
  .mount   0x4359 : { *(.mount) }
  .devices 0x4379 : { *(.keys) *core_devices_asm.o(.text) *(.gap4) }
  .dcbs    0x43BE : { *(.dcbs) }
  .table   0x4400 : { *core_entries_asm.o(.text) }
  .mounter 0x4480 : { *(.mounter) }
  .fcb     0x44A0 : { *(.fcb) }
  .gap     0x44B0 : { *(.gap3) }
  .entries 0x44B8 : { *(.entries) *core_text_asm.o(.text) *(.gap2) }
  .tasks   0x4500 : {
    *core_tasks_asm.o(.text) *core_interrupt_asm.o(.text) *(.timer)
    *core_chain_keyboard_asm.o(.text)
  }
  .driver  0x4600 : { *core_disk_driver_asm.o(.text) *(.gap5) }
  .drives  0x4700 : {
    *core_drives_asm.o(.text) *core_file_*_asm.o(.text) *(.bytes) *core_delay_asm.o(.text)
    *core_clock_asm.o(.text) *core_task_calls_asm.o(.text)
  }
  .dir     0x4B10 : { *core_directory_asm.o(.text) }
  .loader  0x4B6C : {
    *core_arithmetic_asm.o(.text) *core_overlays_asm.o(.text) *core_loader_asm.o(.text)
    *(.gap6) *core_keyboard_asm.o(.text)
  }
  .hex     0x4DE7 : { *core_hex_asm.o(.text) }
  .startup 0x4E00 : { *(.text) }
}
ASSERT(ADDR(.status) + SIZEOF(.status) <= 0x4080, "the core's variables are too long")
ASSERT(ADDR(.message) + SIZEOF(.message) <= 0x4200, "the core reaches into SYSTEM_BUFFER")
ASSERT(ADDR(.devices) + SIZEOF(.devices) <= 0x43B8, "the core reaches into the saved drivers")
ASSERT(keyboard_driver >= 0x4D00, "the keyboard driver has left KEYBOARD_PAGE")
ASSERT(ADDR(.startup) + SIZEOF(.startup) <= 0x5100, "start-up reaches the boot sector's buffer")
