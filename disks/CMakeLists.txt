# The system disk. See docs/dos-internals.md.
include(modules.cmake)

file(GLOB routine_sources CONFIGURE_DEPENDS routines/*.asm)
dos_objects(routine_objects ${routine_sources})
add_custom_command(
  OUTPUT ${DOS_ROUTINES}
  COMMAND ${CMAKE_COMMAND} -E rm -f ${DOS_ROUTINES}
  COMMAND ${Z80_ar} rcs ${DOS_ROUTINES} ${routine_objects}
  DEPENDS ${routine_objects}
  COMMENT "Archiving the shared routines")

# library/NAME.asm, or all the sources in library/NAME/, make one member of SYS6.
file(GLOB library_sources CONFIGURE_DEPENDS RELATIVE ${DISKS_SOURCE}/library
     library/*.asm library/*/*.asm)
list(TRANSFORM library_sources REPLACE "[./].*" "" OUTPUT_VARIABLE members)
list(REMOVE_DUPLICATES members)
foreach(member ${members})
  file(GLOB sources library/${member}.asm library/${member}/*.asm)
  dos_module(member_${member} SOURCES ${sources})
  dos_place(member ${member} FALSE ${DISKS_BUILD}/member_${member})
endforeach()

file(GLOB content_lists CONFIGURE_DEPENDS */*.cmake */*/*.cmake)
foreach(content_list ${content_lists})
  include(${content_list})
endforeach()

get_property(inputs GLOBAL PROPERTY dos_inputs)
add_custom_target(dos_modules DEPENDS ${DOS_ROUTINES} ${inputs})
