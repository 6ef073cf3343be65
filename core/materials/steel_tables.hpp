#pragma once

#include <vector>

#include "core/materials/tabulated_curve.hpp"
#include "core/tables/table_file.hpp"

namespace fluxfront {

/// The points of a table of H against B or J, as make_tabulated_curve takes them; of several, that of the lowest
/// frequency. Rows may come in any order. Throws InputError for anything that is not the magnetisation curve of a
/// steel.
std::vector<CurvePoint> curve_points(TableFile& file);

}  // namespace fluxfront
