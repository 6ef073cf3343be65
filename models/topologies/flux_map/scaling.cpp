#include "models/topologies/flux_map/scaling.hpp"

#include <cmath>

namespace fluxfront {
namespace {

void multiply(std::vector<double>& values, double factor) {
    for (double& value : values) {
        value *= factor;
    }
}

void multiply(CurrentTable& table, double factor) {
    for (std::vector<double>& row : table) {
        multiply(row, factor);
    }
}

void multiply(std::optional<double>& value, double factor) {
    if (value) {
        *value *= factor;
    }
}

}  // namespace

void change_stack(TabulatedMachine& machine, const StackChange& change) {
    const double ratio = change.to / change.from;
    const double wire_ratio = std::lerp(ratio, 1.0, change.end_share);
    for (std::size_t i = 0; i < machine.id.size(); ++i) {
        for (std::size_t j = 0; j < machine.iq.size(); ++j) {
            machine.flux_d[i][j] = std::lerp(change.end_inductance * machine.id[i], machine.flux_d[i][j], ratio);
            machine.flux_q[i][j] = std::lerp(change.end_inductance * machine.iq[j], machine.flux_q[i][j], ratio);
        }
    }
    multiply(machine.torque, ratio);
    multiply(machine.torque_ripple, ratio);
    machine.resistance *= wire_ratio;
    for (TabulatedLoss& loss : machine.losses) {
        multiply(loss.power, loss.kind == LossKind::bearing ? 1 : ratio);
    }
    for (MaterialUse& use : machine.materials) {
        const double factor = use.family.empty() ? 1 : use.role == MaterialRole::winding ? wire_ratio : ratio;
        use.mass *= factor;
        use.bought_mass *= factor;
    }
    multiply(machine.inertia, ratio);
    if (machine.overall_length) {
        *machine.overall_length += change.to - change.from;
    }
    if (machine.heat) {
        machine.heat->resistance /= ratio;
    }
}

void change_turns(TabulatedMachine& machine, double ratio) {
    multiply(machine.id, 1 / ratio);
    multiply(machine.iq, 1 / ratio);
    multiply(machine.max_current, 1 / ratio);
    multiply(machine.flux_d, ratio);
    multiply(machine.flux_q, ratio);
    multiply(machine.conductor_area, 1 / ratio);
    machine.resistance *= square(ratio);
}

}  // namespace fluxfront
