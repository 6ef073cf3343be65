#include "models/solvers/fidelity.hpp"

#include "core/numerics/lanes.hpp"

namespace fluxfront {

// The maps' slopes come from the last Jacobian, so a looser tolerance costs them far more accuracy than it costs the
// values.
Fidelity fidelity_named(std::string_view name) {
    if (name == "fast") {
        return {{0.5, false}, 8, 1e-3, {0, 0.2, 0.5, 1}, 0.005};
    }
    if (name == "fine") {
        return {{1.6, true}, 32, 3e-4, {0, 0.07, 0.15, 0.27, 0.42, 0.6, 0.8, 1}, 0.003};
    }
    return {{1, true}, 16, 1e-3, {0, 0.12, 0.3, 0.6, 1}, 0.005};
}

Fidelity without_ripple(Fidelity fidelity) {
    fidelity.mesh.for_ripple = false;
    fidelity.max_positions /= 2;
    return fidelity;
}

Fidelity for_short_circuit(const Fidelity& fidelity) {
    return {fidelity.mesh, lane_count, 5e-3};
}

Fidelity for_demagnetization(const Fidelity& fidelity) {
    return {{fidelity.mesh.refinement, false, true}, lane_count, 1e-2};
}

}  // namespace fluxfront
