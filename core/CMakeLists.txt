find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(yaml-cpp REQUIRED)
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE ON)
find_package(CGAL REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)

fluxfront_layer(core fmt::fmt Eigen3::Eigen)
target_link_libraries(fluxfront_core PRIVATE yaml-cpp CGAL::CGAL ${UCHARDET_LIBRARY})
