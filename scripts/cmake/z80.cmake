# Assembling and linking Z80 programs with GNU binutils.

# z80_program(OUTPUT file  SOURCES file...  SCRIPT file | ORIGIN address
#             [INCLUDES folder...]  [DEPENDS file...]  [LINK_OPTIONS option...]
#             [BINARY_OPTIONS option...]  [OBJECTS_VARIABLE name])
# Makes the raw binary OUTPUT and, beside it, OUTPUT.coff and the symbol list OUTPUT.sym.
# A source is assembled again when it, or any .inc file beside it or in INCLUDES, changes.
function(z80_program)
  cmake_parse_arguments(PARSE_ARGV 0 ARG "" "OUTPUT;SCRIPT;ORIGIN;OBJECTS_VARIABLE"
                        "SOURCES;INCLUDES;DEPENDS;LINK_OPTIONS;BINARY_OPTIONS")
  foreach(tool as ld objcopy nm)
    find_program(Z80_${tool} NAMES z80-unknown-coff-${tool} z80-coff-${tool} REQUIRED)
  endforeach()

  cmake_path(GET ARG_OUTPUT FILENAME name)
  set(object_folder ${CMAKE_CURRENT_BINARY_DIR}/${name}.objects)
  foreach(source ${ARG_SOURCES})
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH source_folder)
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE relative)
    string(MAKE_C_IDENTIFIER ${relative} object)
    set(object ${object_folder}/${object}.o)
    set(folders ${source_folder} ${ARG_INCLUDES})
    list(TRANSFORM folders PREPEND -I OUTPUT_VARIABLE include_options)
    list(TRANSFORM folders APPEND /*.inc OUTPUT_VARIABLE patterns)
    file(GLOB includes CONFIGURE_DEPENDS ${patterns})
    add_custom_command(
      OUTPUT ${object}
      COMMAND ${CMAKE_COMMAND} -E make_directory ${object_folder}
      COMMAND ${Z80_as} -march=z80+xyhl --fatal-warnings ${include_options} -o ${object} ${source}
      DEPENDS ${source} ${includes} ${ARG_DEPENDS}
      COMMENT "Assembling ${relative}" VERBATIM)
    list(APPEND objects ${object})
  endforeach()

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
