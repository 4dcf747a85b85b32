# NAME_fuzz.c becomes the libFuzzer program build/fuzz/fuzz_NAME in the build that scripts/fuzz
# makes. Any other build only compiles it, so that it cannot rot.
file(GLOB drivers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_fuzz.c)
foreach(driver ${drivers})
  string(REGEX REPLACE "(.*)_fuzz.c" "fuzz_\\1" program ${driver})
  if(GRANULE_FUZZ)
    add_executable(${program} EXCLUDE_FROM_ALL ${driver})
    target_link_options(${program} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${program} OBJECT EXCLUDE_FROM_ALL ${driver})
    add_dependencies(tests ${program})
  endif()
  target_include_directories(${program} PRIVATE .. ${PROJECT_SOURCE_DIR}/core)
  if(program MATCHES "controller|snapshot|debugger|link")
    target_link_libraries(${program} PRIVATE granule_frontend)
  else()
    target_link_libraries(${program} PRIVATE granule_media)
  endif()
endforeach()

if(GRANULE_FUZZ)
  # Tracing every comparison in the scan of a track would slow fuzzing greatly, and guide it nowhere.
  set_source_files_properties(${PROJECT_SOURCE_DIR}/core/media/track.c TARGET_DIRECTORY granule_media
                              PROPERTIES COMPILE_OPTIONS -fno-sanitize=fuzzer-no-link)
  # The interpreter is one huge function, which clang cannot instrument in any reasonable time.
  file(GLOB interpreter ${PROJECT_SOURCE_DIR}/core/z80/execute*.c)
  set_source_files_properties(${interpreter} TARGET_DIRECTORY granule_core
                              PROPERTIES COMPILE_OPTIONS "-fno-sanitize=all,fuzzer-no-link")
  target_sources(fuzz_any_file PRIVATE ${PROJECT_SOURCE_DIR}/core/host/archive.c)
  target_link_libraries(fuzz_any_file PRIVATE z zip)
endif()
