find_package(nlohmann_json REQUIRED)

fluxfront_layer(models fluxfront_core)
target_link_libraries(fluxfront_models PRIVATE nlohmann_json::nlohmann_json)
