#pragma once

#include <vector>

#include "core/input/table.hpp"
#include "core/materials/loss_fit.hpp"

namespace fluxfront {

/// One block, or one for each frequency.
using LossTable = std::vector<TableBlock>;

LossTable parse_loss_table(std::string_view text, const std::string& file);

/// Whether a file is meant as one of losses, and not as a B-H curve.
bool holds_losses(const LossTable& table);

/// A loss's frequency is in its heading, in a column, or in a title above it. `density` [kg/m3] converts losses per
/// volume. Throws InputError.
std::vector<LossPoint> loss_points(const LossTable& table, double density);

}  // namespace fluxfront
