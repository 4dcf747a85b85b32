cmake_minimum_required(VERSION 3.20)
project(Directory C)

find_package(Granule REQUIRED)
add_executable(directory directory.c)
target_link_libraries(directory Granule::granule)
