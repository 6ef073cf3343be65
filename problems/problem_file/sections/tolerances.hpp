#pragma once

#include <vector>

#include "core/parameters/value_graph.hpp"
#include "problems/problem_file/document/entry.hpp"
#include "problems/tolerance.hpp"

namespace fluxfront {

/// Reads the section `tolerances`. `start` is any design vector.
std::vector<Tolerance> read_tolerances(const Entry& section, const ValueGraph& keys, std::span<const double> start);

}  // namespace fluxfront
