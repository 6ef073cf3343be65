find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(fluxfront_app OBJECT ${sources})
fluxfront_shareable(fluxfront_app)
target_link_libraries(fluxfront_app PUBLIC fluxfront_reports PRIVATE CLI11::CLI11)
target_compile_definitions(fluxfront_app PRIVATE FLUXFRONT_VERSION="${PROJECT_VERSION}")
# Nothing here is hot, and CLI11 compiles several times faster unoptimised.
target_compile_options(fluxfront_app PRIVATE -O0)

# The program holds all of its code, so that it can be copied alone.
add_executable(fluxfront main.cpp)
target_link_libraries(fluxfront PRIVATE fluxfront_app)
set_target_properties(fluxfront PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The same objects for outside projects, which see one header and none of our dependencies.
add_library(fluxfront_library SHARED)
target_link_libraries(fluxfront_library PRIVATE fluxfront_app)
target_sources(fluxfront_library PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR}/include
                                        FILES ${PROJECT_SOURCE_DIR}/include/fluxfront/plugin.hpp)
target_compile_features(fluxfront_library INTERFACE cxx_std_17)
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
target_link_options(fluxfront_library PRIVATE LINKER:--version-script=${exports})
# The header's structs may grow with a minor version, after which a project builds as before but must be built again.
set_target_properties(fluxfront_library PROPERTIES OUTPUT_NAME fluxfront EXPORT_NAME fluxfront LINK_DEPENDS ${exports}
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
set_target_properties(fluxfront fluxfront_library PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/fluxfront)
write_basic_package_version_file(fluxfront-config-version.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS fluxfront)
install(TARGETS fluxfront_library EXPORT package FILE_SET HEADERS INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT package NAMESPACE fluxfront:: FILE fluxfront-targets.cmake DESTINATION ${package_folder})
install(FILES fluxfront-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/fluxfront-config-version.cmake
        DESTINATION ${package_folder})
