# cmake -S examples/plugin -B build/plugin -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build/plugin
cmake_minimum_required(VERSION 3.16)
project(choke LANGUAGES CXX)

find_package(fluxfront 0.1 REQUIRED)

# The whole fluxfront command, with one more type of machine.
add_executable(choke_fluxfront command.cpp)
target_link_libraries(choke_fluxfront PRIVATE fluxfront::fluxfront)

# A program that runs one search, and uses its front.
add_executable(choke_search search.cpp)
target_link_libraries(choke_search PRIVATE fluxfront::fluxfront)
