#pragma once

#include "problems/problem_file/problem.hpp"

namespace fluxfront {

struct FixedDesign {
    std::string text;  ///< of a problem file in which nothing varies
    Documents tables;  ///< that it names, by their file names, which lie beside it
    std::vector<std::string> warnings;
};

/// Values read back to the last bit, and defaults that have changed since a run stored them are written out. The
/// names of the tables start with `stem`.
FixedDesign fixed_design(const Problem& problem, std::span<const double> design, const std::string& stem);

}  // namespace fluxfront
