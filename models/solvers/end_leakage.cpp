#include "models/solvers/end_leakage.hpp"

#include <algorithm>
#include <cmath>

#include "core/errors.hpp"
#include "core/field2d/end_fields.hpp"

namespace fluxfront {
namespace {

/// The machine at no load. Bare barriers have no field then, so a light current saturates their ribs.
Excitation excitation_for_ends(const MeshedMachine& meshed, const Circuit& circuit) {
    constexpr double light_current_density = 3e6;  // A/m2, over the whole slot
    const MachineSection& section = meshed.section;
    if (section.has_magnets()) {
        return {.remanence = section.magnet.remanence};
    }
    if (circuit.field.max_current > 0) {
        return {.field = circuit.scale.field_turns * circuit.field.max_current / 2};
    }
    double slot_area = 0;
    for (const Element& element : meshed.mesh.stator.elements) {
        slot_area += element.kind == RegionKind::winding ? element.area() : 0;
    }
    return {.current = -light_current_density * slot_area / section.winding.layers};
}

/// Wb/m: the flux linkage's derivative by the share of the excitation.
double slope_by_excitation(const Sweep& sweep, const SweepSolution& solution) {
    const Excitation& at = solution.excitation;
    return at.remanence > 0 ? at.remanence * sweep.mean_flux(solution.by_remanence).real()
                            : at.field * sweep.mean_flux(solution.by_field).real();
}

double share_for_flux(Sweep& sweep, SweepSolution solution, double factor) {
    constexpr int most_steps = 20;
    const Excitation full = solution.excitation;
    const double wanted = factor * sweep.mean_flux(solution.potential).real();
    double share = 1;
    for (int step = 0; step < most_steps; ++step) {
        const double excess = sweep.mean_flux(solution.potential).real() - wanted;
        if (std::abs(excess) < 2e-4 * wanted) {
            return share;
        }
        share *= std::max(0.7, 1 - excess / slope_by_excitation(sweep, solution));
        solution = sweep.solve({{}, share * full.remanence, share * full.field}, solution);
    }
    throw EvaluationFailure("no excitation gives the flux linkage of end_factor");
}

}  // namespace

EndLeakage end_leakage_of(const MachineSection& section, const Circuit& circuit, std::optional<double> known_factor) {
    const FieldOptions options{fidelity_named("fast")};
    const std::shared_ptr<MeshedMachine> meshed = meshed_per_turn(section, options);
    Sweep sweep(*meshed, sweep_settings(section, options, Connection::star));
    const SweepSolution solution = sweep.solve(excitation_for_ends(*meshed, circuit));
    const EndFields ends = end_fields_of(sweep, solution);
    EndLeakage leakage{.inductance_d = square(circuit.scale.turns) * std::max(0.0, ends.inductance_d)};
    if (solution.excitation.current != 0.0) {
        return leakage;
    }
    // A gain by fringing is not credited, since it hangs on how the coils' ends lie.
    const double lost = std::max(0.0, -ends.flux_d) / section.stack_length;
    const double slope = slope_by_excitation(sweep, solution);
    leakage.excitation = known_factor ? share_for_flux(sweep, solution, *known_factor)
                         : slope > 0  ? slope / (slope + lost)
                                      : 1;
    return leakage;
}

}  // namespace fluxfront
