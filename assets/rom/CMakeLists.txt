# The ROM. layout.inc explains how its pieces get their addresses.
add_executable(rom_place tools/place.c)
set_target_properties(rom_place PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.asm)
set(script ${CMAKE_CURRENT_BINARY_DIR}/rom.ld)
z80_program(OUTPUT ${PROJECT_BINARY_DIR}/granule.rom SOURCES ${sources} SCRIPT ${script}
            INCLUDES ${CMAKE_CURRENT_SOURCE_DIR} OBJECTS_VARIABLE objects)
add_custom_command(
  OUTPUT ${script}
  COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C ${Z80_objdump} -h ${objects} | $<TARGET_FILE:rom_place> > ${script}
  DEPENDS ${objects} rom_place
  COMMENT "Placing the ROM's pieces")
add_custom_target(rom ALL DEPENDS ${PROJECT_BINARY_DIR}/granule.rom)
