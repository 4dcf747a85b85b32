# What `cmake --install` and CPack deliver.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The installed library is one object in which only the granule_ names are visible, so that the
# core's own cannot clash with a program's.
if(CMAKE_OBJCOPY AND NOT APPLE)
  set(object ${PROJECT_BINARY_DIR}/core/granule.o)
  add_custom_command(
    OUTPUT ${object}
    COMMAND ${CMAKE_LINKER} -r -o ${object} --whole-archive $<TARGET_FILE:granule_core>
    COMMAND ${CMAKE_OBJCOPY} --wildcard --keep-global-symbol=granule_* ${object}
    DEPENDS granule_core
    COMMENT "Hiding the library's private names" VERBATIM)
  add_library(granule_library STATIC ${object})
else()
  add_library(granule_library STATIC $<TARGET_OBJECTS:granule_core> $<TARGET_OBJECTS:granule_media>)
endif()
set_target_properties(granule_library PROPERTIES LINKER_LANGUAGE C OUTPUT_NAME granule
                                                 EXPORT_NAME granule)
target_link_libraries(granule_library INTERFACE m)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME native)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Granule)
install(TARGETS granule)
if(TARGET granule-desktop)
  install(TARGETS granule-desktop)
endif()
install(TARGETS granule_library EXPORT GranuleConfig INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT GranuleConfig NAMESPACE Granule:: DESTINATION ${package_folder})
write_basic_package_version_file(GranuleConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/GranuleConfigVersion.cmake DESTINATION ${package_folder})
install(DIRECTORY core/include/ TYPE INCLUDE)
install(FILES ${PROJECT_BINARY_DIR}/granule.rom ${PROJECT_BINARY_DIR}/granule3.rom
              ${PROJECT_BINARY_DIR}/system.dsk
        DESTINATION ${CMAKE_INSTALL_DATADIR}/granule)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/granule)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/granule)

# Relative to the file itself, so that an unpacked archive works wherever it is put.
file(RELATIVE_PATH to_prefix /prefix/${CMAKE_INSTALL_LIBDIR}/pkgconfig /prefix)
file(CONFIGURE OUTPUT granule.pc @ONLY CONTENT [[
prefix=${pcfiledir}/@to_prefix@

Name: Granule
Description: A TRS-80 Model I emulator
Version: @PROJECT_VERSION@
Cflags: -I${prefix}/@CMAKE_INSTALL_INCLUDEDIR@
Libs: -L${prefix}/@CMAKE_INSTALL_LIBDIR@ -lgranule -lm
]])
install(FILES ${PROJECT_BINARY_DIR}/granule.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The site is there only once scripts/build-web has run.
install(DIRECTORY ${PROJECT_BINARY_DIR}/web/ DESTINATION ${CMAKE_INSTALL_DATADIR}/granule/web
        COMPONENT site OPTIONAL)

set(CPACK_GENERATOR TGZ)
set(CPACK_PACKAGE_NAME granule)
set(CPACK_STRIP_FILES ON)
set(CPACK_ARCHIVE_COMPONENT_INSTALL ON)
set(CPACK_COMPONENT_INCLUDE_TOPLEVEL_DIRECTORY ON)
set(CPACK_PACKAGE_FILE_NAME granule-${PROJECT_VERSION})
set(CPACK_ARCHIVE_NATIVE_FILE_NAME granule-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_ARCHIVE_SITE_FILE_NAME granule-${PROJECT_VERSION}-site)
set(CPACK_SOURCE_GENERATOR "")
include(CPack)
