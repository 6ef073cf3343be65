#pragma once

// Files that the build puts into the program: see CMakeLists.txt here.

namespace fluxfront::embedded {

extern const char* const getdp_solver;
extern const char* const page_style;
extern const char* const page_script;
extern const char* const chart_library;
extern const char* const chart_library_license;

}  // namespace fluxfront::embedded
