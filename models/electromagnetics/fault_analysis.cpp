#include "models/electromagnetics/fault_analysis.hpp"

#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "core/errors.hpp"
#include "models/electromagnetics/point_analysis.hpp"

namespace fluxfront {
namespace {

struct Linkage {
    double value = 0;       ///< Wb
    double inductance = 0;  ///< H, differential
};

/// The current at which a flux linkage is `wanted`, by Newton's method from `current`, within a bracket. It ends on a
/// small step, and what remains is of second order.
double current_for_flux(const std::function<Linkage(double)>& flux_at, double wanted, double current) {
    constexpr int max_steps = 30;
    constexpr double last_step = 0.03;  // of the current
    double above = std::numeric_limits<double>::infinity();
    double below = -above;
    for (int step = 0; step < max_steps; ++step) {
        const auto [linkage, inductance] = flux_at(current);
        (linkage > wanted ? above : below) = current;
        const double next = current - (linkage - wanted) / inductance;
        if (std::abs(next - current) <= last_step * std::abs(next)) {
            return next;
        }
        current = below < next && next < above ? next : std::midpoint(below, above);
    }
    throw EvaluationFailure("the short-circuit current does not converge");
}

/// Current on -d is the worst for most of a magnet, but not for the edges of a surface magnet.
Demagnetization worst_reverse_field(const FieldModel& model, double current, double temperature) {
    Demagnetization worst{.knee_field = model.magnet.knee_field_at(temperature)};
    if (model.magnet.remanence == 0) {
        return worst;
    }
    const std::shared_ptr<FieldSolver> solver = model.solver_or(model.demagnetization_solver);
    std::vector<double> angles;
    const int widest = model.magnets_on_stator ? 90 : 60;
    for (int from_d = solver->mirrors_magnets() ? 0 : -widest; from_d <= widest; from_d += 30) {
        angles.push_back(180 - from_d);
    }
    const double most = model.circuit.field.max_current;
    for (const double field : most > 0 ? std::vector{-most, most} : std::vector{0.0}) {
        for (const double angle : angles) {
            const Point armature = polar(current, angle * degree);
            solver->solve({model.circuit.scale.ampere_turns({armature.x, armature.y, field}),
                           model.magnet.remanence_at(temperature)});
            keep_worst(worst.pieces, solver->magnet_pieces());
        }
    }
    return worst;
}

// At speed the resistance is negligible, so the stator keeps the flux that it had. Half a period later the rotor sees
// it reversed; once it has decayed, the rotor sees none.

/// A field winding, if there is one, carries no current.
ShortCircuit short_circuit_of_magnets(const FieldModel& model, double temperature) {
    const std::shared_ptr<FieldSolver> solver = model.solver_or(model.short_circuit_solver);
    double solved_at = 1;
    FluxState state;
    const auto flux_at = [&](double current) {
        if (current != std::exchange(solved_at, current)) {
            state = solve_flux(*solver, model.circuit, {{current}, model.magnet.remanence_at(temperature)});
        }
        return Linkage{state.flux_d, state.l_dd};
    };
    const double no_load = flux_at(0).value;
    const double steady = current_for_flux(flux_at, 0, 0);
    return {-steady, -current_for_flux(flux_at, -no_load, solved_at)};
}

/// Starts from the highest field current. The field winding holds its flux linkage through the first peak, and is then
/// switched off.
ShortCircuit short_circuit_of_wound_rotor(const FieldModel& model) {
    const std::shared_ptr<FieldSolver> solver = model.solver_or(model.short_circuit_solver);
    const Circuit& circuit = model.circuit;
    const auto in_rotor = [&](const Currents& change) {
        return solver->field_flux({circuit.scale.ampere_turns(change)}).value_or(0);
    };
    Currents at{.field = circuit.field.max_current};
    FluxState state = solve_flux(*solver, circuit, {at});
    const double no_load = state.flux_d;
    const double kept = in_rotor({});
    const auto flux_at = [&](double current) {
        const auto rotor_flux_at = [&](double field) {
            at = {current, 0, field};
            state = solve_flux(*solver, circuit, {at});
            return Linkage{in_rotor({}), in_rotor({0, 0, 1}) - in_rotor({})};
        };
        const auto field_per_d = [&] { return (in_rotor({}) - in_rotor({1})) / (in_rotor({0, 0, 1}) - in_rotor({})); };
        const double field = current_for_flux(rotor_flux_at, kept, at.field + field_per_d() * (current - at.d));
        const double mutual =
            circuit.scale.linkage() * solver->flux_change({circuit.scale.ampere_turns({0, 0, 1})}).real();
        return Linkage{state.flux_d + mutual * (field - at.field), state.l_dd + mutual * field_per_d()};
    };
    return {0, -current_for_flux(flux_at, -no_load, 0)};
}

}  // namespace

Faults analyze_faults(const FieldModel& plane, ModelSource with_ends) {
    return {[plane](double current, double temperature) { return worst_reverse_field(plane, current, temperature); },
            [with_ends =
                 with_ends ? std::move(with_ends) : ModelSource(once([plane] { return plane; }))](double temperature) {
                const FieldModel& model = with_ends();
                return model.magnet.remanence > 0            ? short_circuit_of_magnets(model, temperature)
                       : model.circuit.field.max_current > 0 ? short_circuit_of_wound_rotor(model)
                                                             : ShortCircuit();
            }};
}

}  // namespace fluxfront
