# The media code stands alone, so that the tool that makes the system disk can link it.
file(GLOB_RECURSE media_sources CONFIGURE_DEPENDS media/*.c)
add_library(granule_media OBJECT ${media_sources})
target_include_directories(granule_media PUBLIC include .)

set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})
include(${PROJECT_SOURCE_DIR}/scripts/cmake/font.cmake)
convert_font(${PROJECT_SOURCE_DIR}/assets/font.txt ${generated}/font.inc)
foreach(part letters symbols katakana)
  convert_font(${PROJECT_SOURCE_DIR}/assets/font3/${part}.txt ${generated}/font3_${part}.inc)
endforeach()

set(dos_entries ${PROJECT_SOURCE_DIR}/disks/include/entries.inc)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${dos_entries})
file(READ ${dos_entries} entries)
string(REGEX MATCHALL "= +0x[0-9A-F]+" entries "${entries}")
list(TRANSFORM entries REPLACE "= +(.*)" "\\1,\n")
list(JOIN entries "" entries)
file(CONFIGURE OUTPUT ${generated}/dos_entries.inc CONTENT "${entries}")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS
     z80/*.c chips/*.c machine/*.c models/*.c boards/*.c assist/*.c debug/*.c)
add_library(granule_core STATIC ${sources} $<TARGET_OBJECTS:granule_media>)
target_include_directories(granule_core PUBLIC include PRIVATE . ${generated})
target_link_libraries(granule_core PUBLIC m)

# Makes a C initialiser from a file of the native build, with a script from scripts/cmake.
function(generate output script input)
  set(script ${PROJECT_SOURCE_DIR}/scripts/cmake/${script})
  add_custom_command(
    OUTPUT ${generated}/${output}
    COMMAND ${CMAKE_COMMAND} -DINPUT=${GRANULE_IMAGES}/${input} -DOUTPUT=${generated}/${output}
            -P ${script}
    DEPENDS ${GRANULE_IMAGES}/${input} ${script}
    COMMENT "Embedding ${input}")
  target_sources(granule_core PRIVATE ${generated}/${output})
endfunction()
generate(granule.rom.inc embed.cmake granule.rom)
generate(granule3.rom.inc embed.cmake granule3.rom)
generate(rom3_entries.inc rom_entries.cmake granule3.rom.sym)
generate(system.dsk.inc embed.cmake system.dsk)
generate(rom_entries.inc rom_entries.cmake granule.rom.sym)

target_include_directories(granule_core PRIVATE ${GRANULE_IMAGES}/symbols)
if(NOT EMSCRIPTEN)
  get_property(programs GLOBAL PROPERTY dos_inputs)
  list(FILTER programs INCLUDE REGEX "\\.hex$")
  list(TRANSFORM programs REPLACE "hex$" "coff")
  list(PREPEND programs ${PROJECT_BINARY_DIR}/granule.rom.coff ${PROJECT_BINARY_DIR}/granule3.rom.coff)
  set(symbols ${GRANULE_IMAGES}/symbols/symbols.inc)
  set(script ${PROJECT_SOURCE_DIR}/scripts/cmake/symbols.cmake)
  file(MAKE_DIRECTORY ${GRANULE_IMAGES}/symbols)
  set(text ${GRANULE_IMAGES}/symbols/symbols.txt)
  add_custom_command(
    OUTPUT ${symbols} ${text}
    COMMAND ${CMAKE_COMMAND} -DNM=${Z80_nm} -DOBJCOPY=${Z80_objcopy} "-DPROGRAMS=${programs}"
            -DOUTPUT=${symbols} -DTEXT=${text} -P ${script}
    DEPENDS ${programs} ${script}
    COMMENT "Listing the symbols of the ROM and the DOS" VERBATIM)
  target_sources(granule_core PRIVATE ${symbols})
  generate(symbols.txt.inc embed.cmake symbols/symbols.txt)
  add_dependencies(granule_core rom system_disk)
endif()

if(NOT EMSCRIPTEN)
  find_package(ZLIB REQUIRED)
  find_library(LIBZIP zip REQUIRED)
  file(GLOB host_sources CONFIGURE_DEPENDS host/*.c)
  add_library(granule_host STATIC ${host_sources})
  target_include_directories(granule_host PUBLIC .)
  target_link_libraries(granule_host PUBLIC granule_core ZLIB::ZLIB ${LIBZIP})

  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
  add_executable(granule ${cli_sources})
  target_compile_definitions(granule PRIVATE GRANULE_VERSION="${PROJECT_VERSION}")
  target_link_libraries(granule granule_host)
endif()
