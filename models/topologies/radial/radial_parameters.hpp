#pragma once

#include <vector>

#include "core/parameters/parameters.hpp"
#include "core/parameters/spec.hpp"
#include "models/electromagnetics/machine_laws.hpp"

namespace fluxfront {

/// The keys of a slotted radial-flux machine: those that all share, then the rotor's own.
std::vector<ParameterSpec> radial_parameters(const std::vector<ParameterSpec>& rotor_parameters);

/// One of those keys, for another kind of machine, which has round wire; with its own help, if that is given.
ParameterSpec as_radial(const char* name, const char* help = nullptr);

/// Two lists of keys, and between them the keys by which magnet_of changes a grade's properties.
std::vector<ParameterSpec> with_magnet_overrides(std::vector<ParameterSpec> before,
                                                 const std::vector<ParameterSpec>& after);

/// A size in millimetres, of at least `least`.
ParameterSpec length_key(const char* name, const char* usual, double least, const char* help, Condition applies = {});

std::vector<MetricSpec> radial_metrics();

BuildFactors build_factors_of(const Parameters& machine);

}  // namespace fluxfront
