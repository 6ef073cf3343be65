#include "core/field2d/newton_solver.hpp"

#include <algorithm>

#include "core/constants.hpp"
#include "core/errors.hpp"

namespace fluxfront {
namespace {

using Tangents = FieldEquations::Tangents;

void add_scaled(std::span<Lanes> to, Lanes factor, std::span<const Lanes> step) {
    for (std::size_t i = 0; i < to.size(); ++i) {
        to[i] += factor * step[i];
    }
}

}  // namespace

NewtonSolver::NewtonSolver(const MachineSection& section, const SectorMesh& mesh, const AirGap& gap)
    : equations_(section, mesh, gap), residual_(mesh.unknowns), step_(mesh.unknowns) {}

void NewtonSolver::find_step(const FieldCase& field_case, bool in_single) {
    using enum FieldEquations::Precision;
    equations_.factorize(field_case.coupling, in_single ? single : full);
    step_ = residual_;
    equations_.solve(step_);
    if (in_single && !std::isfinite(lane_sum(lane_dot(step_, residual_)))) {
        find_step(field_case, false);
    }
}

/// Rounding hurts most where the steel is unsaturated. For a field so weak that it is linear, the second step is the
/// error of the first.
bool NewtonSolver::suits_single_precision(const FieldCase& of_coils) {
    constexpr double weak = 1e-5;           // T, rms
    constexpr double most_rounding = 2e-2;  // of the flux density in the steel
    std::vector<Lanes> potential(step_.size(), Lanes{});
    equations_.linearize(of_coils, potential, Tangents::exact, step_);
    equations_.factorize(of_coils.coupling, FieldEquations::Precision::single);
    equations_.solve(step_);
    const Lanes scale = weak / lane_sqrt(equations_.mean_square_in_steel(step_));
    std::vector<Lanes> sources = potential;
    add_scaled(sources, scale, of_coils.sources);
    add_scaled(potential, scale, step_);
    equations_.linearize({of_coils.coupling, sources}, potential, Tangents::exact, step_);
    equations_.solve(step_);
    return lane_sum(equations_.mean_square_in_steel(step_)) < lane_count * square(most_rounding * weak);
}

int NewtonSolver::solve(const FieldCase& field_case, std::span<const Lanes> origin, std::span<Lanes> potential,
                        double tolerance) {
    // Limited tangents save a third of the steps. Only the line search is sure to converge, so it takes over from them.
    constexpr int limited_steps = 12;
    constexpr int max_steps = 80;
    constexpr double tightest_in_single = 1e-4;  // with a tighter tolerance, the slopes are wanted as precisely too
    constexpr double energy_step = 1.5;          // rms over the positions, times the tolerance
    // The energy norm hardly notices the steel, least of all a bridge that comes out of saturation, where the loss is
    // high. So the step of B in the steel is tested too.
    constexpr double steel_step = 4.5;  // T, rms at the worst position, times the tolerance
    if (!origin.empty()) {
        equations_.linearize(field_case, origin, Tangents::exact, residual_);
    }
    for (int step = 0; step < max_steps; ++step) {
        if (step <= limited_steps) {
            const bool limited = step < limited_steps && (step > 0 || !origin.empty());
            equations_.linearize(field_case, potential, limited ? Tangents::limited : Tangents::exact, residual_);
        }
        ++iterations_;
        find_step(field_case, field_case.single_suffices && tolerance >= tightest_in_single && step < limited_steps);
        const Lanes descent = lane_dot(step_, residual_);
        if (!std::isfinite(lane_sum(descent))) {
            break;
        }
        add_scaled(potential, all_lanes(1), step_);
        if (lane_sum(descent) <= square(energy_step * tolerance) * lane_sum(lane_dot(potential, field_case.sources)) &&
            !any_greater(equations_.mean_square_in_steel(step_), all_lanes(square(steel_step * tolerance)))) {
            return step + 1;
        }
        if (step >= limited_steps) {
            search_line(field_case, potential, descent);
        }
    }
    throw EvaluationFailure("the field solution does not converge");
}

/// The energy is convex along the step, so a lane that overshot its minimum looks for the root of the energy's slope.
void NewtonSolver::search_line(const FieldCase& field_case, std::span<Lanes> potential, Lanes initial_descent) {
    constexpr int max_trials = 12;
    constexpr double overshoot_allowed = 0.3;
    Lanes length = all_lanes(1);
    for (int trial = 0;; ++trial) {
        equations_.linearize(field_case, potential, Tangents::exact, residual_);
        const Lanes ascent = -lane_dot(step_, residual_);
        const Lanes allowed = overshoot_allowed * initial_descent;
        if (trial == max_trials || !any_greater(ascent, allowed)) {
            return;
        }
        // Saturation makes the slope rise faster than a line does, so the secant's root would fall far too short.
        const Lanes shorter =
            where_greater(ascent, allowed, length * lane_sqrt(initial_descent / (initial_descent + ascent)), length);
        add_scaled(potential, shorter - length, step_);
        length = shorter;
    }
}

}  // namespace fluxfront
