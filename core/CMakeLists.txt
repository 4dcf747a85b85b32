# The media code stands alone, so that the tool that makes the system disk can link it.
file(GLOB_RECURSE media_sources CONFIGURE_DEPENDS media/*.c)
add_library(granule_media OBJECT ${media_sources})
target_include_directories(granule_media PUBLIC include .)

set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})
include(${PROJECT_SOURCE_DIR}/scripts/cmake/font.cmake)
convert_font(${PROJECT_SOURCE_DIR}/assets/font.txt ${generated}/font.inc)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS z80/*.c machine/*.c debug/*.c)
add_library(granule_core STATIC ${sources} $<TARGET_OBJECTS:granule_media>)
set_target_properties(granule_core PROPERTIES OUTPUT_NAME granule)
target_include_directories(granule_core PUBLIC include PRIVATE . ${generated})
target_link_libraries(granule_core PUBLIC m)

# Builds a file that `target` makes into the library, as FILE.inc.
function(embed file target)
  set(script ${PROJECT_SOURCE_DIR}/scripts/cmake/embed.cmake)
  add_custom_command(
    OUTPUT ${generated}/${file}.inc
    COMMAND ${CMAKE_COMMAND} -DINPUT=${GRANULE_IMAGES}/${file} -DOUTPUT=${generated}/${file}.inc
            -P ${script}
    DEPENDS ${GRANULE_IMAGES}/${file} ${script}
    COMMENT "Embedding ${file}")
  target_sources(granule_core PRIVATE ${generated}/${file}.inc)
  if(NOT EMSCRIPTEN)
    add_dependencies(granule_core ${target})
  endif()
endfunction()
embed(granule.rom rom)
if(TARGET system_disk OR (EMSCRIPTEN AND EXISTS ${GRANULE_IMAGES}/system.dsk))
  embed(system.dsk system_disk)
  set_source_files_properties(machine/built_in.c PROPERTIES COMPILE_DEFINITIONS HAVE_SYSTEM_DISK)
endif()

if(NOT EMSCRIPTEN)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
  add_executable(granule ${cli_sources})
  target_include_directories(granule PRIVATE .)
  target_compile_definitions(granule PRIVATE GRANULE_VERSION="${PROJECT_VERSION}")
  find_package(ZLIB REQUIRED)
  find_library(LIBZIP zip REQUIRED)
  target_link_libraries(granule granule_core ZLIB::ZLIB ${LIBZIP})
endif()
