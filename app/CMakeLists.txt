find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(fluxfront ${sources})
target_link_libraries(fluxfront PRIVATE fluxfront_reports CLI11::CLI11)
target_compile_definitions(fluxfront PRIVATE FLUXFRONT_VERSION="${PROJECT_VERSION}")
# Nothing here is hot, and CLI11 compiles several times faster unoptimised.
target_compile_options(fluxfront PRIVATE -O0)
set_target_properties(fluxfront PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(GNUInstallDirs)
install(TARGETS fluxfront)
