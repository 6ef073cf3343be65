#pragma once

#include <vector>

#include "core/input/table.hpp"
#include "core/materials/tabulated_curve.hpp"

namespace fluxfront {

/// The points of a table of H against B or J, as make_tabulated_curve takes them. Columns are told by their units, and
/// rows may come in any order. Throws InputError for anything that is not the magnetisation curve of a steel.
std::vector<CurvePoint> curve_points(const Table& table);

}  // namespace fluxfront
