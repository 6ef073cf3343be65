find_package(yaml-cpp REQUIRED)

fluxfront_layer(problems fluxfront_models)
target_link_libraries(fluxfront_problems PRIVATE yaml-cpp)
