#pragma once

#include <memory>
#include <vector>

#include "core/field2d/field_probe.hpp"
#include "models/field/machine_laws.hpp"

namespace fluxfront {

/// Maps are solved with the magnets at 80 degC, and fitted to this share of the remanence on either side: about 60 K.
inline constexpr double map_remanence_range = 0.07;

/// Characteristics that interpolate field solutions on a grid of -id and iq [A, peak]. Each solution gives slopes as
/// well as values, which is why few are needed, and its slope by the remanence gives the magnets' temperature.
std::unique_ptr<Characteristics> map_characteristics(FieldProbe& probe, const MachineLaws& laws, const Magnet& magnet,
                                                     const std::vector<double>& currents);

}  // namespace fluxfront
