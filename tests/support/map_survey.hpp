#pragma once

#include <cmath>
#include <functional>

#include "optimizers/algorithms/design_space.hpp"
#include "problems/control/controller.hpp"
#include "problems/duty/duty.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/evaluation/evaluate.hpp"
#include "problems/problem_file/problem.hpp"

namespace fluxfront::test {

/// One operating point, through the maps and solved directly.
struct MapSample {
    int design = 0;
    OperatingPoint point;
    double max_current = 0;
    Response mapped;
    Response direct;

    double total_error() const { return mapped.losses.total() / direct.losses.total() - 1; }

    /// Relative to the loss of that kind, or to a tenth of the total if that is more.
    double error_of(std::size_t kind) const {
        return (mapped.losses.by_kind[kind] - direct.losses.by_kind[kind]) /
               std::max(direct.losses.by_kind[kind], 0.1 * direct.losses.total());
    }
};

/// Draws buildable designs from a problem's ranges. For each it draws demands from the whole torque-speed envelope,
/// with magnets from -20 to 180 degC, and meets them with the least loss.
inline std::vector<MapSample> survey_maps(const Problem& problem, int designs, int points, std::uint64_t seed) {
    constexpr int most_draws = 1000;
    Random random(seed);
    std::vector<MapSample> samples;
    for (int design = 0, draw = 0; design < designs && draw < most_draws; ++draw) {
        const Candidate candidate = problem.candidate(latin_hypercube(problem.variables(), 1, random).front());
        const BuildResult built = candidate.defects.empty() ? build_machine(candidate.design) : BuildResult();
        if (built.model == nullptr) {
            continue;
        }
        const Drive drive = drive_of(candidate.design.drive);
        const std::unique_ptr<Characteristics> maps = built.model->electromagnetics->characterize(drive);
        const Controller controller(*maps, built.model->properties, drive);
        const double max_speed = duty_of(candidate.design, built.model->properties).max_speed;
        for (int index = 0; index < points; ++index) {
            const Temperatures temperatures{zero_celsius + 100, zero_celsius - 20 + 200 * random_share(random)};
            const double speed = max_speed * random_share(random);
            const double share = 2 * random_share(random) - 1;
            const double most = controller.torque_limit(speed, direction_of({share}), temperatures).torque;
            const Setpoint setpoint = controller.least_loss({share * most, speed}, temperatures);
            if (most > 0 && setpoint.reached()) {
                const OperatingPoint point{setpoint.currents, speed, temperatures};
                samples.push_back({design, point, controller.max_current(), setpoint.response,
                                   built.model->electromagnetics->analyze(point, drive).response});
            }
        }
        ++design;
    }
    return samples;
}

}  // namespace fluxfront::test
