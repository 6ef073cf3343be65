# cmake -S examples/plugin -B build/plugin -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build/plugin
cmake_minimum_required(VERSION 3.16)
project(choke LANGUAGES CXX)

set(FLUXFRONT_GIT "" CACHE STRING "A git URL from which to build Fluxfront, where it is not installed")
if(FLUXFRONT_GIT)
    include(FetchContent)
    FetchContent_Declare(fluxfront GIT_REPOSITORY ${FLUXFRONT_GIT} GIT_TAG HEAD)
    FetchContent_MakeAvailable(fluxfront)
else()
    find_package(fluxfront 0.1 REQUIRED)
endif()

# The whole fluxfront command, with one more type of machine.
add_executable(choke_fluxfront command.cpp)
target_link_libraries(choke_fluxfront PRIVATE fluxfront::fluxfront)

# A program that runs one search, and uses its front.
add_executable(choke_search search.cpp)
target_link_libraries(choke_search PRIVATE fluxfront::fluxfront)
