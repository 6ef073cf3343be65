#pragma once

#include <memory>

#include "models/dq_field/map_level.hpp"

namespace fluxfront {

/// Characteristics that interpolate a solver's solutions. They keep the solver, and solve again where they are asked
/// for magnets much hotter or colder than before.
std::unique_ptr<Characteristics> map_dq_field(std::shared_ptr<DqField> field, const Magnet& magnet, MachineLaws laws,
                                              MapAxes axes);

}  // namespace fluxfront
