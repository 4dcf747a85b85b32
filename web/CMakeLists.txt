# Everything that needs no SDL, so that the unit tests can link it.
file(GLOB frontend_sources CONFIGURE_DEPENDS frontend/*.c)
add_library(granule_frontend STATIC ${frontend_sources})
target_include_directories(granule_frontend PUBLIC .)
target_link_libraries(granule_frontend PUBLIC granule_core)

add_library(sdl INTERFACE)
if(NOT EMSCRIPTEN)
  find_package(SDL2 QUIET)
  if(NOT SDL2_FOUND)
    message(STATUS "SDL2 was not found, so granule-desktop is not built")
    return()
  endif()
  target_include_directories(sdl SYSTEM INTERFACE ${SDL2_INCLUDE_DIRS})
  target_link_libraries(sdl INTERFACE ${SDL2_LIBRARIES})
elseif(GRANULE_SDL) # the folder that scripts/build-sdl prints
  target_include_directories(sdl SYSTEM INTERFACE ${GRANULE_SDL}/include)
  target_link_libraries(sdl INTERFACE ${GRANULE_SDL}/libSDL2.a)
  # What SDL's audio needs of Emscripten's JavaScript. A dollar sign survives only in a file.
  set(helpers ${CMAKE_CURRENT_BINARY_DIR}/sdl-helpers.json)
  file(WRITE ${helpers} [=[["$autoResumeAudioContext","$dynCall"]]=])
  target_link_options(sdl INTERFACE -sDEFAULT_LIBRARY_FUNCS_TO_INCLUDE=@${helpers})
else()
  target_compile_options(sdl INTERFACE -sUSE_SDL=2)
  target_link_options(sdl INTERFACE -sUSE_SDL=2)
endif()

file(GLOB sdl_sources CONFIGURE_DEPENDS sdl/*.c)
add_library(granule_sdl STATIC ${sdl_sources})
target_link_libraries(granule_sdl PUBLIC granule_frontend sdl)

# Declared natively as well, where it is never built, so that clang-tidy knows how to read it.
file(GLOB bridge_sources CONFIGURE_DEPENDS bridge/*.c)
add_library(granule_bridge OBJECT EXCLUDE_FROM_ALL ${bridge_sources})
target_include_directories(granule_bridge PRIVATE ../core)
target_compile_options(granule_bridge PRIVATE -Os -Wno-missing-prototypes)
target_link_libraries(granule_bridge PUBLIC granule_sdl)

add_library(granule_archive_bridge OBJECT EXCLUDE_FROM_ALL archive/module.c)
target_include_directories(granule_archive_bridge PUBLIC ../core ../core/include)
target_compile_options(granule_archive_bridge PRIVATE -Wno-missing-prototypes)

if(EMSCRIPTEN)
  set(module_options
    --no-entry -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sALLOW_MEMORY_GROWTH=1 -sINITIAL_MEMORY=16MB -sTOTAL_STACK=1MB
    -sEXPORTED_FUNCTIONS=_malloc,_free -sEXPORTED_RUNTIME_METHODS=UTF8ToString
    -sINCOMING_MODULE_JS_API=canvas -sTEXTDECODER=2)

  # A module of its own, which the page loads only when it meets an archive. GRANULE_LIBZIP is the
  # folder that scripts/build-libzip prints.
  add_executable(granule_archives ../core/host/archive.c ../core/media/bytes.c ../core/media/message.c)
  set_target_properties(granule_archives PROPERTIES OUTPUT_NAME archives)
  target_include_directories(granule_archive_bridge SYSTEM PUBLIC ${GRANULE_LIBZIP}/include)
  target_compile_options(granule_archive_bridge PUBLIC -Oz -flto)
  target_link_libraries(granule_archives granule_archive_bridge ${GRANULE_LIBZIP}/libzip.a)
  target_link_options(granule_archives PRIVATE ${module_options} -Oz -sMALLOC=emmalloc)

  add_executable(granule_page)
  set_target_properties(granule_page PROPERTIES OUTPUT_NAME granule)
  target_link_libraries(granule_page granule_bridge)
  target_link_options(granule_page PRIVATE ${module_options})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS bridge/lean_sdl.c)
  file(READ bridge/lean_sdl.c stand_ins)
  string(REGEX MATCHALL "INSTEAD_OF\\([A-Z][A-Za-z_]+\\)" wrapped "${stand_ins}")
  list(TRANSFORM wrapped REPLACE "INSTEAD_OF\\((.*)\\)" "-Wl,--wrap=\\1")
  target_link_options(granule_page PRIVATE ${wrapped})
else()
  file(GLOB desktop_sources CONFIGURE_DEPENDS desktop/*.c)
  add_executable(granule-desktop ${desktop_sources})
  target_link_libraries(granule-desktop granule_sdl granule_host)
endif()
