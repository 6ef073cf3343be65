#pragma once

#include "models/topologies/drawing/moves.hpp"

namespace fluxfront {

/// Every key that some drawing takes, but those of a parametric rotor.
std::vector<ParameterSpec> all_drawing_keys();

/// The keys of one problem, with the drawn sizes as their defaults. `parametric_rotor` has the keys of that rotor's own
/// type, and is empty with a drawn one. Throws InputError.
std::vector<ParameterSpec> drawing_keys_for(const Lamination& lamination, const GivenKeys& given,
                                            const std::vector<DrawingMove>& moves,
                                            const std::vector<ParameterSpec>& parametric_rotor);

ParameterSpec rotor_type_key();

}  // namespace fluxfront
