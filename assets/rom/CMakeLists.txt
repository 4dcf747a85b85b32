# The ROMs. layout.inc explains how their pieces get their addresses.
add_executable(rom_place tools/place.c)
set_target_properties(rom_place PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# Makes NAME.rom, of `size` bytes, from the shared sources and those in the folder `model`.
function(add_rom name model size)
  file(GLOB sources CONFIGURE_DEPENDS *.asm basic/*.asm devices/*.asm math/*.asm ${model}/*.asm)
  set(script ${CMAKE_CURRENT_BINARY_DIR}/${model}.ld)
  set(folder ${CMAKE_CURRENT_SOURCE_DIR})
  z80_program(OUTPUT ${PROJECT_BINARY_DIR}/${name}.rom SOURCES ${sources} SCRIPT ${script}
              INCLUDES ${folder} ${folder}/${model} ${folder}/basic OBJECTS_VARIABLE objects)
  add_custom_command(
    OUTPUT ${script}
    COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C ${Z80_objdump} -h ${objects}
            | $<TARGET_FILE:rom_place> ${size} > ${script}
    DEPENDS ${objects} rom_place
    COMMENT "Placing the pieces of ${name}.rom")
endfunction()

add_rom(granule model1 0x3000)
add_rom(granule3 model3 0x3800)
add_custom_target(rom ALL DEPENDS ${PROJECT_BINARY_DIR}/granule.rom ${PROJECT_BINARY_DIR}/granule3.rom)
