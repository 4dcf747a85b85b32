# The programs that scripts/bench runs. The target `bench` makes them, and `bench_released` makes the
# same contestant on the first release's library, once scripts/bench has built that.
set(released ${GRANULE_IMAGES}/released)

function(add_contestant target output)
  if(EMSCRIPTEN)
    add_executable(${target} EXCLUDE_FROM_ALL contestant.c)
    set_target_properties(${target} PROPERTIES OUTPUT_NAME ${output} SUFFIX .wasm)
    set(exports bench_load bench_run malloc free granule_new granule_run granule_snapshot_load
                granule_snapshot_save)
    list(JOIN exports ,_ exports)
    target_link_options(${target} PRIVATE -O2 --no-entry -sWASM_BIGINT -sINITIAL_MEMORY=128MB
                                          -sEXPORTED_FUNCTIONS=_${exports})
  else()
    add_executable(${target} EXCLUDE_FROM_ALL native.c contestant.c)
    target_link_libraries(${target} z80ex)
  endif()
endfunction()

if(EMSCRIPTEN)
  # The core with no page round it, which tests/browser/wasm.test.js runs as well.
  add_contestant(bench core)
  target_link_libraries(bench granule_core)
  set(released_library ${released}/build/wasm/core/libgranule_core.a)
else()
  add_contestant(bench_native "")
  target_link_libraries(bench_native granule_core)
  add_executable(bench_prepare EXCLUDE_FROM_ALL prepare.c)
  target_link_libraries(bench_prepare granule_host)
  z80_program(OUTPUT ${PROJECT_BINARY_DIR}/life.bin SOURCES life.asm ORIGIN 0x4400)
  add_custom_target(bench DEPENDS bench_prepare bench_native ${PROJECT_BINARY_DIR}/life.bin)
  set(released_library ${released}/build/core/libgranule_core.a)
endif()

if(EXISTS ${released_library})
  add_contestant(bench_released released)
  target_include_directories(bench_released PRIVATE ${released}/core/include)
  target_link_libraries(bench_released ${released_library} m)
endif()
