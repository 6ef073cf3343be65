#pragma once

#include "models/dq_field/dq_field.hpp"
#include "models/field/machine_laws.hpp"

namespace fluxfront {

/// Solves a grid of id, iq and field current [A]. The field currents rise; a machine with no field has only zero.
std::unique_ptr<Characteristics> map_dq_field(DqField& field, const Magnet& magnet, MachineLaws laws,
                                              const std::vector<double>& currents, std::vector<double> field_currents);

}  // namespace fluxfront
