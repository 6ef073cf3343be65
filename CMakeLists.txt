cmake_minimum_required(VERSION 3.25)
project(fluxfront VERSION 0.1.0 LANGUAGES C CXX)

option(FLUXFRONT_NATIVE "Use every instruction set of the building processor" ON)
option(FLUXFRONT_MPI "Spread searches over MPI ranks, if MPI is found" ON)
option(FLUXFRONT_WERROR "Treat compiler warnings as errors" OFF)
option(FLUXFRONT_TESTS "Build the tests and benchmarks" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# The B-H tables' vectors are wider than some processors' registers; they never cross a library boundary (psabi).
add_compile_options(-Wall -Wextra -Wshadow -Wno-psabi -Wno-missing-field-initializers
                    -fno-math-errno -ffp-contract=fast)
if(FLUXFRONT_NATIVE)
    add_compile_options(-march=native)
endif()
if(FLUXFRONT_WERROR)
    add_compile_options(-Werror)
endif()

find_package(fmt REQUIRED)

# Objects go into the program and the shared library alike. Hidden symbols keep calls direct, and open to inlining.
function(fluxfront_shareable target)
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden
                                               VISIBILITY_INLINES_HIDDEN ON)
endfunction()

# A layer is a top folder: every source under it, and the layer below.
function(fluxfront_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/*.cpp)
    if(NOT sources)
        add_library(fluxfront_${name} INTERFACE)
        target_link_libraries(fluxfront_${name} INTERFACE ${ARGN})
        return()
    endif()
    add_library(fluxfront_${name} STATIC ${sources})
    fluxfront_shareable(fluxfront_${name})
    target_include_directories(fluxfront_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(fluxfront_${name} PUBLIC ${ARGN})
endfunction()

add_subdirectory(core)
add_subdirectory(models)
add_subdirectory(problems)
add_subdirectory(optimizers)
add_subdirectory(reports)
add_subdirectory(app)

if(FLUXFRONT_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(bench)
endif()
