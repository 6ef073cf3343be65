find_package(pagmo 2.18 REQUIRED)
find_package(TBB REQUIRED)
find_package(SQLite3 REQUIRED)

fluxfront_layer(optimizers fluxfront_problems)
target_link_libraries(fluxfront_optimizers PUBLIC Pagmo::pagmo PRIVATE TBB::tbb SQLite::SQLite3)
