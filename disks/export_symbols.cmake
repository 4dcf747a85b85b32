# cmake -DINPUT=sys0.sym -DSCRIPT=core.ld -P export_symbols.cmake
# Keeps the symbols of SYS0 that stay in memory, as a script for the linker.
file(STRINGS ${INPUT} lines REGEX "^00004[0-9a-d]")
set(script "")
foreach(line ${lines})
  if(line MATCHES "^0000(....) [TD] (.*)")
    string(APPEND script "${CMAKE_MATCH_2} = 0x${CMAKE_MATCH_1};\n")
  endif()
endforeach()
file(WRITE ${SCRIPT} "${script}")
