#pragma once

#include <vector>

#include "core/input/table.hpp"
#include "core/materials/loss_fit.hpp"
#include "core/materials/tabulated_curve.hpp"

namespace fluxfront {

/// The points of a table of H against B or J, as make_tabulated_curve takes them. Columns are told by their units, and
/// rows may come in any order. Throws InputError for anything that is not the magnetisation curve of a steel.
std::vector<CurvePoint> curve_points(const Table& table);

/// The points of a loss table, with either a column of frequencies or a column of losses for each frequency.
/// `density` [kg/m3] converts losses per volume. Throws InputError.
std::vector<LossPoint> loss_points(const Table& table, double density);

}  // namespace fluxfront
