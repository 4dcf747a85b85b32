# Disk BASIC and its sample programs.
file(GLOB basic_sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*.asm)
dos_program(BASIC/CMD SOURCES ${basic_sources} SCRIPT ${CMAKE_CURRENT_LIST_DIR}/basic.ld)
foreach(sample animal lander snake)
  string(TOUPPER ${sample} name)
  dos_file(${name}/BAS samples/${sample}.bas TEXT)
endforeach()
