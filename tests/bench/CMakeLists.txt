# The programs that scripts/bench runs; `cmake --build FOLDER --target bench` makes them.
if(EMSCRIPTEN)
  add_executable(bench EXCLUDE_FROM_ALL contestant.c)
  set_target_properties(bench PROPERTIES SUFFIX .wasm)
  target_link_libraries(bench granule_core)
  target_link_options(bench PRIVATE --no-entry -sINITIAL_MEMORY=128MB
                                    -sEXPORTED_FUNCTIONS=_bench_memory,_bench_run)
  return()
endif()

set(host ${PROJECT_SOURCE_DIR}/core/cli/host.c)
include_directories(${PROJECT_SOURCE_DIR}/core)
link_libraries(granule_core)
add_executable(bench_prepare EXCLUDE_FROM_ALL prepare.c ${host})
add_executable(bench_native EXCLUDE_FROM_ALL native.c contestant.c ${host})
target_link_libraries(bench_native z80ex)
z80_program(OUTPUT ${PROJECT_BINARY_DIR}/life.bin SOURCES life.asm ORIGIN 0x4400)
add_custom_target(bench DEPENDS bench_prepare bench_native ${PROJECT_BINARY_DIR}/life.bin)
