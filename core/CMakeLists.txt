# The media code stands alone, so that the tool that makes the system disk can link it.
file(GLOB_RECURSE media_sources CONFIGURE_DEPENDS media/*.c)
add_library(granule_media OBJECT ${media_sources})
target_include_directories(granule_media PUBLIC include .)
