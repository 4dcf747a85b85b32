/* The layout of a library member, a program or an overlay. */
SECTIONS
{
  . = DEFINED(load_address) ? load_address : 0x5200;
  .text : {
    *(.text) *(.data)
    fixups = .;
    *(.fixups)
    SHORT(0)
  }
  .bss (NOLOAD) : { *(.bss) }
  module_end = .;
  free_memory = ALIGN(256);
}
