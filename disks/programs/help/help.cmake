add_executable(pack_help ${CMAKE_CURRENT_LIST_DIR}/pack_help.c)
set(help_text ${DISKS_BUILD}/help_text.asm)
add_custom_command(
  OUTPUT ${help_text}
  COMMAND pack_help ${CMAKE_CURRENT_LIST_DIR}/help.txt ${help_text}
  DEPENDS pack_help ${CMAKE_CURRENT_LIST_DIR}/help.txt
  COMMENT "Packing the text of HELP")
dos_program(HELP/CMD SOURCES help.asm ${help_text})
dos_file(TOUR/JCL tour.jcl TEXT)
