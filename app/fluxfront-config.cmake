include(${CMAKE_CURRENT_LIST_DIR}/fluxfront-targets.cmake)
