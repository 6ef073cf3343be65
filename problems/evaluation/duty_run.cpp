#include "problems/evaluation/duty_run.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "problems/duty/outermost.hpp"

namespace fluxfront {
namespace {

void take_extremes(const ThermalModel& thermal, const NodeValues& nodes, DutyRun& run) {
    const Temperatures means = mean_temperatures(thermal, nodes);
    run.winding_hot_spot = std::max(run.winding_hot_spot, hot_spot_temperature(thermal, nodes));
    run.winding_mean = std::max({run.winding_mean, means.winding, means.field.value_or(0)});
    run.field_winding = std::max(run.field_winding, means.field.value_or(0));
    run.magnet = std::max(run.magnet, means.magnet);
}

void take_extremes(const ThermalModel& thermal, const Operation& operation, DutyRun& run) {
    for (const ThermalState& state : operation.states) {
        take_extremes(thermal, state.nodes, run);
    }
    for (const OperatedSample& operated : operation.samples) {
        const Currents& currents = operated.setpoint.currents;
        run.highest_current = std::max(run.highest_current, std::sqrt(square(currents.d) + square(currents.q)));
        run.highest_ripple = std::max(run.highest_ripple, operated.setpoint.response.ripple.rms);
        run.highest_field_current = std::max(run.highest_field_current, std::abs(currents.field));
        if (std::abs(operated.sample.demand.torque) > std::abs(run.strongest.sample.demand.torque)) {
            run.strongest = operated;
        }
    }
}

}  // namespace

DutyRun run_duty(const Controller& controller, const ThermalModel& thermal, const Duty& duty) {
    DutyRun run;
    NodeValues hottest = idle_temperatures(thermal);
    if (!duty.repeated.empty()) {
        run.repeated =
            (duty.weighted || duty.is_reduced() || duty.repeated.size() == 1 ? operate_steadily : operate_periodically)(
                controller, thermal, duty.repeated);
        const auto hot_spot = [&](const ThermalState& state) { return hot_spot_temperature(thermal, state.nodes); };
        hottest = std::ranges::max_element(run.repeated.states, {}, hot_spot)->nodes;
    }
    run.hottest = short_of_runaway(mean_temperatures(thermal, hottest));
    take_extremes(thermal, hottest, run);
    take_extremes(thermal, run.repeated, run);
    for (const DutyPoint& point : duty.points) {
        run.points.push_back(point.continuous
                                 ? operate_steadily(controller, thermal, {{0, 1, point.demand}})
                                 : operate_briefly(controller, thermal, point.demand, point.duration, hottest));
        take_extremes(thermal, run.points.back(), run);
    }
    return run;
}

DutyRun extremes_of(const ThermalModel& thermal, const Operation& operation) {
    DutyRun run;
    take_extremes(thermal, operation, run);
    return run;
}

double Energies::efficiency() const {
    const double output = motoring + returned;
    return output > 0 ? output / (output + losses.total()) : 0;
}

Energies energies_of(const Operation& operation) {
    Energies sums;
    for (const auto& [sample, temperatures, setpoint, losses] : operation.samples) {
        const double shaft_power = sample.demand.torque * sample.demand.speed;
        const double electrical_power =
            setpoint.reached() ? setpoint.response.electrical_power : shaft_power + losses.total();
        sums.duration += sample.duration;
        (shaft_power > 0 ? sums.motoring : sums.braking) += std::abs(shaft_power) * sample.duration;
        sums.electrical += electrical_power * sample.duration;
        sums.returned += std::max(-electrical_power, 0.0) * sample.duration;
        for (std::size_t kind = 0; kind < loss_kind_count; ++kind) {
            sums.losses.by_kind[kind] += losses.by_kind[kind] * sample.duration;
        }
    }
    return sums;
}

TorqueReserve least_reserve(const Controller& controller, const Operation& operation) {
    TorqueReserve least{.margin = std::numeric_limits<double>::infinity()};
    const auto consider = [&](const DutySample& sample, double margin) {
        if (margin < least.margin) {
            least = {sample, std::abs(sample.demand.torque) + margin, margin, least.missed};
        }
    };
    for (const OperatedSample& operated : operation.samples) {
        if (!operated.setpoint.reached()) {
            ++least.missed;
            consider(operated.sample, -operated.setpoint.shortfall);
        }
    }
    if (least.missed == 0) {
        // Among equal demands, as of a point that is held, that of the hottest magnet counts.
        const auto describe = [](const OperatedSample& one) {
            return std::pair(one.sample.demand, one.temperatures.magnet);
        };
        for (const std::size_t index : outermost_demands(operation.samples, describe)) {
            const OperatedSample* operated = &operation.samples[index];
            const Demand& demand = operated->sample.demand;
            const TorqueLimit limit =
                controller.torque_limit(demand.speed, direction_of(demand), operated->temperatures);
            consider(operated->sample, std::max(limit.torque - std::abs(demand.torque), 0.0));
        }
    }
    return least;
}

}  // namespace fluxfront
