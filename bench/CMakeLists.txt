find_package(nlohmann_json REQUIRED)

# Each source here is a program, build/bench/NAME.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE fluxfront_reports nlohmann_json::nlohmann_json)
endforeach()

# Debian's Python has numpy, which one earlier in the PATH may lack.
find_program(BENCH_PYTHON python3 HINTS /usr/bin)
if(BENCH_PYTHON)
    add_test(NAME GetDP.FieldAndHeatAgree WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
             COMMAND ${BENCH_PYTHON} -B -m bench.getdp quick --probe $<TARGET_FILE:machine_probe>)
    set_tests_properties(GetDP.FieldAndHeatAgree PROPERTIES SKIP_RETURN_CODE 77)
endif()
