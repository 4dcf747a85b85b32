# Assembling and linking Z80 programs with GNU binutils.

foreach(tool as ar ld objcopy objdump nm)
  find_program(Z80_${tool} NAMES z80-unknown-coff-${tool} z80-coff-${tool})
endforeach()
if(NOT Z80_as AND NOT EMSCRIPTEN)
  message(FATAL_ERROR "GNU binutils for the Z80 (binutils-z80) were not found: run scripts/setup")
endif()

# z80_objects(result  FOLDER folder  SOURCES file...  [INCLUDES folder...]  [DEPENDS file...])
# Assembles each source into FOLDER, again whenever it or a file that it includes changes.
function(z80_objects result)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "FOLDER" "SOURCES;INCLUDES;DEPENDS")
  set(objects "")
  file(MAKE_DIRECTORY ${ARG_FOLDER})
  foreach(source ${ARG_SOURCES})
    cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY ${CMAKE_CURRENT_LIST_DIR})
    cmake_path(GET source PARENT_PATH source_folder)
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE relative)
    string(MAKE_C_IDENTIFIER ${relative} object)
    set(object ${ARG_FOLDER}/${object}.o)
    set(folders ${source_folder} ${ARG_INCLUDES})
    list(TRANSFORM folders PREPEND -I)
    add_custom_command(
      OUTPUT ${object}
      COMMAND ${Z80_as} -march=z80+xyhl --fatal-warnings ${folders} --MD ${object}.d -o ${object}
              ${source}
      DEPENDS ${source} ${ARG_DEPENDS}
      DEPFILE ${object}.d
      COMMENT "Assembling ${relative}" VERBATIM)
    list(APPEND objects ${object})
  endforeach()
  set(${result} ${objects} PARENT_SCOPE)
endfunction()

# z80_program(OUTPUT file  SOURCES file...  SCRIPT file | ORIGIN address
#             [INCLUDES folder...]  [DEPENDS file...]  [LINK_OPTIONS option...]
#             [BINARY_OPTIONS option...]  [OBJECTS_VARIABLE name])
# Makes the raw binary OUTPUT and, beside it, OUTPUT.coff and the symbol list OUTPUT.sym.
function(z80_program)
  cmake_parse_arguments(PARSE_ARGV 0 ARG "" "OUTPUT;SCRIPT;ORIGIN;OBJECTS_VARIABLE"
                        "SOURCES;INCLUDES;DEPENDS;LINK_OPTIONS;BINARY_OPTIONS")
  cmake_path(GET ARG_OUTPUT FILENAME name)
  z80_objects(objects FOLDER ${CMAKE_CURRENT_BINARY_DIR}/${name}.objects SOURCES ${ARG_SOURCES}
              INCLUDES ${ARG_INCLUDES} DEPENDS ${ARG_DEPENDS})
  if(ARG_OBJECTS_VARIABLE)
    set(${ARG_OBJECTS_VARIABLE} ${objects} PARENT_SCOPE)
  endif()

  if(ARG_SCRIPT)
    cmake_path(ABSOLUTE_PATH ARG_SCRIPT)
    set(layout -T ${ARG_SCRIPT})
  else()
    set(layout -Ttext=${ARG_ORIGIN})
  endif()
  add_custom_command(
    OUTPUT ${ARG_OUTPUT} ${ARG_OUTPUT}.coff ${ARG_OUTPUT}.sym
    COMMAND ${Z80_ld} ${layout} ${ARG_LINK_OPTIONS} -o ${ARG_OUTPUT}.coff ${objects}
    COMMAND ${Z80_objcopy} -O binary ${ARG_BINARY_OPTIONS} ${ARG_OUTPUT}.coff ${ARG_OUTPUT}
    COMMAND ${Z80_nm} -n ${ARG_OUTPUT}.coff > ${ARG_OUTPUT}.sym
    DEPENDS ${objects} ${ARG_SCRIPT} ${ARG_DEPENDS}
    COMMENT "Linking ${name}")
endfunction()
