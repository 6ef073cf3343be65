#pragma once

#include <vector>

#include "core/materials/loss_fit.hpp"
#include "core/tables/table_file.hpp"

namespace fluxfront {

/// Reads the iron losses in every table of the file. A loss's frequency is in its heading, in a column, in a title
/// above it, or in the name of its sheet. `density` [kg/m3] converts losses per volume. Throws InputError.
std::vector<LossPoint> loss_points(TableFile& file, double density);

}  // namespace fluxfront
