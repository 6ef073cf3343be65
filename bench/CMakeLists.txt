find_package(nlohmann_json REQUIRED)

# Each source here is a program, build/bench/NAME.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE fluxfront_reports nlohmann_json::nlohmann_json)
endforeach()
