#pragma once

#include "models/topologies/radial/radial_build.hpp"
#include "models/topologies/reluctance/pole.hpp"

namespace fluxfront {

struct ReluctanceRotor {
    Rotor rotor;
    std::vector<Pole> poles;  ///< one; two where alternate poles differ; none for salient poles
};

/// None if the rotor cannot be built; `defects` then says why.
std::optional<ReluctanceRotor> draw_reluctance_rotor(const Parameters& machine, Defects& defects);

bool has_alternate_poles(const Parameters& machine);

std::vector<ParameterSpec> reluctance_parameters();

/// What `solver: analytical`, a magnetic circuit, cannot compute.
Unknowns analytical_unknowns(const Parameters& machine);

/// Records each feature of the machine that this solver does not support.
void check_analytical(const Parameters& machine, Defects& defects);

/// Replaces a radial machine's finite elements by a PoleNetwork.
void solve_analytically(const Parameters& keys, const RadialDesign& design, const std::vector<Pole>& poles,
                        Machine& machine);

}  // namespace fluxfront
