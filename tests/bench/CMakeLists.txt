# The programs that scripts/bench runs; `cmake --build FOLDER --target bench` makes them.
if(EMSCRIPTEN)
  # The core with no page round it, which tests/browser/wasm.test.js runs as well.
  add_executable(bench EXCLUDE_FROM_ALL contestant.c)
  set_target_properties(bench PROPERTIES OUTPUT_NAME core SUFFIX .wasm)
  target_link_libraries(bench granule_core)
  set(exports bench_memory bench_run malloc granule_new granule_run granule_snapshot_load
              granule_snapshot_save)
  list(JOIN exports ,_ exports)
  target_link_options(bench PRIVATE -O2 --no-entry -sWASM_BIGINT -sINITIAL_MEMORY=128MB
                                    -sEXPORTED_FUNCTIONS=_${exports})
  return()
endif()

link_libraries(granule_host)
add_executable(bench_prepare EXCLUDE_FROM_ALL prepare.c)
add_executable(bench_native EXCLUDE_FROM_ALL native.c contestant.c)
target_link_libraries(bench_native z80ex)
z80_program(OUTPUT ${PROJECT_BINARY_DIR}/life.bin SOURCES life.asm ORIGIN 0x4400)
add_custom_target(bench DEPENDS bench_prepare bench_native ${PROJECT_BINARY_DIR}/life.bin)
