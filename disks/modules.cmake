# Building Z80 modules and naming the files of the system disk. See docs/dos-internals.md.

set(DISKS_SOURCE ${CMAKE_CURRENT_SOURCE_DIR})
set(DISKS_BUILD ${CMAKE_CURRENT_BINARY_DIR})
set(DOS_ROUTINES ${DISKS_BUILD}/routines.a)

# dos_objects(result name source...)
macro(dos_objects result name)
  z80_objects(${result} FOLDER ${DISKS_BUILD}/${name}.objects SOURCES ${ARGN}
              INCLUDES ${DISKS_SOURCE}/include ${DISKS_BUILD})
endmacro()

# dos_archive(file folder)
# A module that is linked with the archive gets only those of the folder's sources that it calls.
function(dos_archive archive folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.asm)
  cmake_path(GET archive STEM name)
  dos_objects(objects ${name} ${sources})
  add_custom_command(
    OUTPUT ${archive}
    COMMAND ${CMAKE_COMMAND} -E rm -f ${archive}
    COMMAND ${Z80_ar} rcs ${archive} ${objects}
    DEPENDS ${objects}
    COMMENT "Archiving disks/${folder}")
endfunction()

# dos_module(name  SOURCES file...  [SCRIPT file]  [INPUTS file...]  [LINK_OPTIONS option...]
#            [DEPENDS file...])
# Links name.coff, and makes from it the two files that the disk tool reads: name.hex and name.sym.
# INPUTS are further archives and linker scripts.
function(dos_module name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "SCRIPT" "SOURCES;INPUTS;LINK_OPTIONS;DEPENDS")
  if(NOT ARG_SCRIPT)
    set(ARG_SCRIPT ${DISKS_SOURCE}/module.ld)
  endif()
  dos_objects(objects ${name} ${ARG_SOURCES})
  set(module ${DISKS_BUILD}/${name})
  add_custom_command(
    OUTPUT ${module}.coff ${module}.hex ${module}.sym
    COMMAND ${Z80_ld} ${ARG_LINK_OPTIONS} -o ${module}.coff -T ${ARG_SCRIPT} ${objects}
            ${ARG_INPUTS} ${DOS_ROUTINES}
    COMMAND ${Z80_objcopy} -O ihex ${module}.coff ${module}.hex
    COMMAND ${Z80_nm} -n -g ${module}.coff > ${module}.sym
    DEPENDS ${objects} ${ARG_INPUTS} ${DOS_ROUTINES} ${ARG_SCRIPT} ${ARG_DEPENDS}
    COMMENT "Linking ${name}")
  set_property(GLOBAL APPEND PROPERTY dos_inputs ${module}.hex)
endfunction()

# Adds a line to the list that the disk tool works from.
function(dos_place kind name invisible path)
  set(visibility visible)
  if(invisible)
    set(visibility invisible)
  endif()
  set_property(GLOBAL APPEND_STRING PROPERTY dos_contents "${kind} ${name} ${visibility} ${path}\n")
endfunction()

# dos_program(NAME/EXT  SOURCES file...  [INVISIBLE]  [options of dos_module])
function(dos_program name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "INVISIBLE" "" "")
  string(REPLACE / _ module ${name})
  string(TOLOWER ${module} module)
  dos_module(${module} ${ARG_UNPARSED_ARGUMENTS})
  dos_place(program ${name} ${ARG_INVISIBLE} ${DISKS_BUILD}/${module})
endfunction()

# dos_file(NAME/EXT file  [TEXT]  [INVISIBLE])
# TEXT turns the line ends into CR; otherwise the bytes go on the disk as they are.
function(dos_file name file)
  cmake_parse_arguments(PARSE_ARGV 2 ARG "TEXT;INVISIBLE" "" "")
  cmake_path(ABSOLUTE_PATH file BASE_DIRECTORY ${CMAKE_CURRENT_LIST_DIR})
  set(kind data)
  if(ARG_TEXT)
    set(kind text)
  endif()
  dos_place(${kind} ${name} ${ARG_INVISIBLE} ${file})
  set_property(GLOBAL APPEND PROPERTY dos_inputs ${file})
endfunction()
