# cmake -DINPUT=sys0.sym -DSYMBOLS=system.sym -DSCRIPT=core.ld -P export_symbols.cmake
# Keeps the symbols of SYS0 that stay in memory, in nm's form and as a script for the linker.
file(STRINGS ${INPUT} lines REGEX "^00004[0-9a-d]")
set(symbols "")
set(script "")
foreach(line ${lines})
  string(APPEND symbols "${line}\n")
  if(line MATCHES "^0000(....) [TD] (.*)")
    string(APPEND script "${CMAKE_MATCH_2} = 0x${CMAKE_MATCH_1};\n")
  endif()
endforeach()
file(WRITE ${SYMBOLS} "${symbols}")
file(WRITE ${SCRIPT} "${script}")
