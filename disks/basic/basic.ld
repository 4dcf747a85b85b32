/* Disk BASIC. Its start lies in file 0, after the state (STATE_SIZE in basic.inc), with the
   shared routines that nothing else calls. */
SECTIONS
{
  . = 0x5200;
  .text : { *(EXCLUDE_FILE(*_parameters_asm.o *_fail_asm.o) .text) *(.data) }
  .bss (NOLOAD) : { *(.bss) }
  module_end = .;
  .once module_end + 7 : { *(.once) *(.text) }
}
ASSERT(SIZEOF(.once) <= 32 + 2 * 256, "the start of BASIC reaches beyond file 0")
