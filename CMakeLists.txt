cmake_minimum_required(VERSION 3.20)
project(Granule VERSION 0.1.0 LANGUAGES C)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

option(GRANULE_WERROR "Treat compiler warnings as errors" OFF)
option(GRANULE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

add_compile_options(-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes)
if(GRANULE_WERROR)
  add_compile_options(-Werror)
endif()
if(GRANULE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g1 -O1)
  add_link_options(-fsanitize=address,undefined)
endif()

include(scripts/cmake/z80.cmake)

if(EMSCRIPTEN)
  # The ROM and the system disk come from a native build, whose tools can run here.
  set(GRANULE_IMAGES ${PROJECT_SOURCE_DIR}/build CACHE PATH "Folder of the native build")
  # Every visitor downloads the code, so only the interpreter, and what a polling loop goes
  # through, is compiled for speed.
  # Emscripten takes -Os to mean that nothing is inlined, even where -O3 follows.
  set(CMAKE_C_FLAGS_RELEASE "-Os -finline-functions -DNDEBUG")
  add_subdirectory(core)
  file(GLOB interpreter core/z80/execute*.c core/z80/z80.c core/z80/turn.c core/chips/deck.c
                        core/machine/bus.c core/machine/machine.c core/machine/polling.c)
  set_source_files_properties(${interpreter} DIRECTORY core PROPERTIES COMPILE_OPTIONS -O3)
  add_subdirectory(web web-objects)
else()
  set(GRANULE_IMAGES ${PROJECT_BINARY_DIR})
  add_subdirectory(assets/rom)
  add_subdirectory(disks)
  add_subdirectory(core)
  add_subdirectory(web web-objects)
  enable_testing()
  add_subdirectory(tests)
  include(scripts/cmake/install.cmake)
endif()
add_subdirectory(tests/bench)
