#pragma once

#include <string>
#include <vector>

#include "models/machine_model.hpp"

namespace fluxfront {

/// A cross-section at full size, in millimetres, with true arcs. Each path has its layer as its class.
std::string drawing_svg(const std::vector<Shape>& shapes, const std::string& title);

}  // namespace fluxfront
