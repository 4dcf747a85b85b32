# Lists the symbols of linked Z80 programs for core/debug/symbols.c: as text with a line for each
# program (-DTEXT), and as C initialisers that point into that text (-DOUTPUT).
#   cmake -DNM=tool -DOBJCOPY=tool -DPROGRAMS=file.coff;... -DOUTPUT=file -DTEXT=file -P symbols.cmake
# Each program comes with up to 16 words of its code, by which it is recognised in memory.

# Variables at fixed addresses are constants to the assembler, so they are read from the source.
set(variables_of_granule assets/rom/ram.inc assets/rom/model1/model.inc)
set(variables_of_granule3 assets/rom/ram.inc assets/rom/model3/model.inc)
set(variables_of_sys0 disks/include/variables.inc)

foreach(program ${PROGRAMS})
  execute_process(COMMAND ${OBJCOPY} -O ihex ${program} ${OUTPUT}.hex COMMAND_ERROR_IS_FATAL ANY)
  file(STRINGS ${OUTPUT}.hex records NO_HEX_CONVERSION REGEX "^:(0[2-9A-F]|10)....00")
  list(FILTER records EXCLUDE REGEX "^:......00(0000|FFFF)")
  list(LENGTH records count)
  math(EXPR last "${count} - 1")
  math(EXPR stride "${last} / 16 + 1")
  set(samples "")
  foreach(index RANGE 0 ${last} ${stride})
    list(GET records ${index} record)
    string(REGEX REPLACE "^:..(....)00(..)(..).*" "{0x\\1,0x\\3\\2}," sample ${record})
    string(APPEND samples ${sample})
  endforeach()

  execute_process(COMMAND ${NM} -n ${program} OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL "[0-9a-f]+ [TtDdBb] [A-Za-z][A-Za-z0-9_]*" symbols "${symbols}")
  cmake_path(GET program STEM name)
  foreach(source ${variables_of_${name}})
    file(STRINGS ${CMAKE_CURRENT_LIST_DIR}/../../${source} variables
         REGEX "^[A-Z0-9_]+ *= 0x4[0-9A-F][0-9A-F][0-9A-F]")
    string(REGEX MATCHALL "[A-Z0-9_]+ *= 0x4..." variables "${variables}")
    list(TRANSFORM variables REPLACE "([^ ]+) *= 0x(....)" "0000\\2 v \\1")
    list(APPEND symbols ${variables})
    list(SORT symbols CASE INSENSITIVE)
  endforeach()
  list(FILTER symbols EXCLUDE REGEX " (entry_[0-9A-F]+|free_memory|f[0-9]+|p[0-9A-F][0-9A-F][0-9A-F][0-9A-F])$")
  list(TRANSFORM symbols REPLACE "^....(....) . (.*)" "\\1\\2 ")
  list(JOIN symbols "" symbols)
  string(LENGTH "${text}" offset)
  string(APPEND table "{{${samples}}, ${offset}},\n")
  string(APPEND text "${symbols}\n")
endforeach()
file(REMOVE ${OUTPUT}.hex)
file(WRITE ${OUTPUT} "${table}")
file(WRITE ${TEXT} "${text}")
