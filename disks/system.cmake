# The boot sector, the resident core and the overlays.

dos_module(boot SOURCES system/boot.asm)
dos_place(boot BOOT/SYS TRUE ${DISKS_BUILD}/boot)

# Overlays call the core's routines by name, and share routines of their own.
set(core_symbols ${DISKS_BUILD}/core_symbols.ld)
add_custom_command(
  OUTPUT ${core_symbols}
  COMMAND ${CMAKE_COMMAND} -DINPUT=${DISKS_BUILD}/sys0.sym -DSCRIPT=${core_symbols}
          -P ${DISKS_SOURCE}/export_symbols.cmake
  DEPENDS ${DISKS_BUILD}/sys0.sym export_symbols.cmake
  COMMENT "Exporting the core's symbols")
set(overlay_routines ${DISKS_BUILD}/overlay_routines.a)
dos_archive(${overlay_routines} system/shared)

# system_file(number folder [options of dos_module])
function(system_file number folder)
  file(GLOB sources CONFIGURE_DEPENDS system/${folder}/*.asm)
  # An overlay that is already in memory is entered at its first byte.
  foreach(source ${sources})
    file(STRINGS ${source} is_entry REGEX "^ +overlay$")
    if(is_entry)
      list(PREPEND sources ${source})
    endif()
  endforeach()
  list(REMOVE_DUPLICATES sources)
  dos_module(sys${number} SOURCES ${sources} ${ARGN})
  dos_place(system ${number} TRUE ${DISKS_BUILD}/sys${number})
endfunction()

function(overlay number folder)
  system_file(${number} ${folder} INPUTS ${overlay_routines} ${core_symbols}
              ${DISKS_SOURCE}/system/overlay.ld)
endfunction()

# The first is nearest to the directory.
overlay(1 interpreter)
overlay(2 open)
overlay(13 extras)
overlay(8 allocate)
overlay(3 close)
overlay(4 errors)
overlay(11 layout)
overlay(7 chain)
overlay(10 kill)
system_file(0 core SCRIPT ${DISKS_SOURCE}/system/core/core.ld)
overlay(5 debugger)
overlay(9 debug_commands)
