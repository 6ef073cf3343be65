find_package(Eigen3 3.4 REQUIRED NO_MODULE)
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE ON)
find_package(CGAL REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)
find_package(pugixml REQUIRED)
find_package(spdlog REQUIRED)
find_package(ZLIB REQUIRED)
find_library(DXF_LIBRARY dxflib REQUIRED)
find_path(DXF_INCLUDE_DIR dxflib/dl_dxf.h REQUIRED)
find_library(MATIO_LIBRARY matio REQUIRED)
find_path(MATIO_INCLUDE_DIR matio.h REQUIRED)

fluxfront_layer(core fmt::fmt Eigen3::Eigen)
target_include_directories(fluxfront_core SYSTEM PRIVATE ${MATIO_INCLUDE_DIR} ${DXF_INCLUDE_DIR})
target_link_libraries(fluxfront_core PRIVATE ${UCHARDET_LIBRARY} ${ZIP_LIBRARY} pugixml::pugixml ${MATIO_LIBRARY} ZLIB::ZLIB
                                             ${DXF_LIBRARY} ${GMP_LIBRARIES} ${MPFR_LIBRARIES})

# CGAL's exact predicates need strict rounding, which would slow every other source if it came with CGAL's target.
set_source_files_properties(geometry/triangulation.cpp PROPERTIES
    COMPILE_OPTIONS "-frounding-math;-ffp-contract=off"
    SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)

# The field solver's inner loops rely on full unrolling.
file(GLOB hot_sources CONFIGURE_DEPENDS numerics/*.cpp field2d/field_equations.cpp field2d/loss_integrals.cpp)
set_source_files_properties(${hot_sources} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)

# Only the log's source gets spdlog's definitions, since others would spoil the shared precompiled header.
target_link_libraries(fluxfront_core INTERFACE $<LINK_ONLY:spdlog::spdlog>)
target_include_directories(fluxfront_core SYSTEM PRIVATE $<TARGET_PROPERTY:spdlog::spdlog,INTERFACE_INCLUDE_DIRECTORIES>)
set_source_files_properties(log/log.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON
    COMPILE_DEFINITIONS $<TARGET_PROPERTY:spdlog::spdlog,INTERFACE_COMPILE_DEFINITIONS>
    COMPILE_OPTIONS -O0)
