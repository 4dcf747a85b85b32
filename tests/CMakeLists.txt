find_library(CMOCKA cmocka)
if(NOT CMOCKA)
  message(STATUS "cmocka was not found, so the tests are not built")
  return()
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC . ${PROJECT_SOURCE_DIR}/core)
target_compile_definitions(test_support PUBLIC SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                               BUILD_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(test_support PUBLIC granule_frontend ${CMOCKA})

# FOLDER/NAME_test.c becomes the program build/tests/FOLDER_NAME and the test FOLDER/NAME.
file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.c)
foreach(source ${test_sources})
  string(REPLACE _test.c "" test ${source})
  string(REPLACE / _ program ${test})
  add_executable(${program} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${program} test_support)
  set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  add_test(NAME ${test} COMMAND ${program})
  set_tests_properties(${test} PROPERTIES TIMEOUT 600)
  list(APPEND programs ${program})
endforeach()
add_custom_target(tests DEPENDS ${programs})
list(FILTER programs INCLUDE REGEX ^unit_)
add_custom_target(unit_tests DEPENDS ${programs})

target_link_libraries(cpu_single_step cjson z)
target_link_libraries(cpu_peer z80ex)

add_subdirectory(fuzz)
