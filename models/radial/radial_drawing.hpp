#pragma once

#include <vector>

#include "models/machine_model.hpp"
#include "models/radial/radial_body.hpp"

namespace fluxfront {

/// The whole cross-section, with the rotor's d axis on +x.
std::vector<Shape> radial_drawing(const RadialBody& body);

}  // namespace fluxfront
