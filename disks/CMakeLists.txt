# The system disk. See docs/dos-internals.md.
include(modules.cmake)

dos_archive(${DOS_ROUTINES} routines)
include(system.cmake)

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
dos_place(library SYS6/SYS TRUE -)

file(GLOB content_lists CONFIGURE_DEPENDS */*.cmake */*/*.cmake)
foreach(content_list ${content_lists})
  include(${content_list})
endforeach()

get_property(inputs GLOBAL PROPERTY dos_inputs)
add_custom_target(dos_modules DEPENDS ${DOS_ROUTINES} ${inputs})

file(GLOB tool_sources CONFIGURE_DEPENDS tools/*.c)
add_executable(make_system_disk ${tool_sources})
target_link_libraries(make_system_disk granule_media m)
set_target_properties(make_system_disk PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${DISKS_BUILD})

get_property(contents GLOBAL PROPERTY dos_contents)
file(CONFIGURE OUTPUT contents.txt CONTENT "${contents}")
set(image ${PROJECT_BINARY_DIR}/system.dsk)
add_custom_command(
  OUTPUT ${image} ${DISKS_BUILD}/sizes.txt
  COMMAND make_system_disk contents.txt ${image} sizes.txt
  DEPENDS make_system_disk ${DISKS_BUILD}/contents.txt ${inputs}
  COMMENT "Making system.dsk")
add_custom_target(system_disk ALL DEPENDS ${image})
add_dependencies(system_disk dos_modules)
