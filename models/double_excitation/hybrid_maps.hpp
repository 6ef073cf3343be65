#pragma once

#include "models/double_excitation/hybrid_probe.hpp"
#include "models/field/machine_laws.hpp"

namespace fluxfront {

/// The strands' loss terms, in slots whose field rises evenly from the bottom.
struct SlotField {
    explicit SlotField(const RadialBody& body);
    void add_terms(const Currents& currents, const FluxState& flux, LossTerms& terms) const;

    double per_squared_current = 0;  ///< T2 m3 / A2
};

/// Solves a grid of id, iq and field current [A]. The field currents rise; a machine with no field has only zero.
std::unique_ptr<Characteristics> map_hybrid(HybridProbe& probe, const HybridBody& body, MachineLaws laws,
                                            const std::vector<double>& currents, std::vector<double> field_currents);

}  // namespace fluxfront
