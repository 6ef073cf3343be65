#pragma once

#include "core/parameters/spec.hpp"
#include "models/topologies/radial/radial_build.hpp"

// Notches in a rotor's surface, and round holes through it.
namespace fluxfront {

std::vector<ParameterSpec> rotor_cut_parameters();

/// Adds them to a rotor that has its pockets. `clashes` gets each place where one leaves too little steel.
void add_rotor_cuts(const Parameters& machine, Rotor& rotor, Defects& defects, std::vector<Point>& clashes);

}  // namespace fluxfront
