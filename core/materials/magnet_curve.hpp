#pragma once

#include <optional>

#include "core/materials/materials.hpp"
#include "core/tables/table_file.hpp"

namespace fluxfront {

/// Whether B falls from a remanence as a reverse field grows, so that the file is no steel's.
bool holds_magnet_curve(TableFile& file);

/// The grade, with the remanence, recoil permeability and knee of a demagnetisation curve. Curves at several
/// temperatures give their coefficients too. `temperature` [K] is that of a curve whose file does not say. Without a
/// grade, a built-in one of the likely family serves. Throws InputError.
Magnet magnet_with_curve(TableFile& file, const Magnet* grade, std::optional<double> temperature);

}  // namespace fluxfront
