#include "problems/analysis/noise.hpp"

#include <algorithm>
#include <complex>
#include <map>
#include <set>

#include "core/stress/radiation.hpp"

namespace fluxfront {
namespace {

/// The forces are solved at the base speed, at half of it, and at three speeds up to the top one.
std::vector<Demand> run_up_demands(const Performance& performance) {
    constexpr int weakened_points = 3;
    std::vector<Demand> asked = performance.duty().demands();
    asked.push_back(performance.strongest_demand());
    double torque = 0;
    double power = 0;
    for (const Demand& demand : asked) {
        torque = std::max(torque, std::abs(demand.torque));
        power = std::max(power, std::abs(demand.torque) * demand.speed);
    }
    const double top = performance.duty().max_speed;
    const double base = power > 0 ? std::min(power / torque, top) : top;
    std::vector<Demand> demands = {{torque, base / 2}, {torque, base}};
    for (int i = 1; i <= weakened_points && base < 0.99 * top; ++i) {
        const double speed = base * std::pow(top / base, static_cast<double>(i) / weakened_points);
        demands.push_back({power / speed, speed});
    }
    return demands;
}

/// The size of one wave over the speed.
struct ForceCurve {
    int space_order = 0;
    int time_order = 0;
    std::vector<double> forces;  ///< by demand

    double at(double speed, const std::vector<Demand>& demands) const {
        const auto above = std::ranges::lower_bound(demands.begin() + 1, demands.end() - 1, speed, {}, &Demand::speed);
        const double share = (speed - above[-1].speed) / (above->speed - above[-1].speed);
        const auto index = above - demands.begin();
        return std::lerp(forces[index - 1], forces[index], std::clamp(share, 0.0, 1.0));
    }
};

/// Of the four lowest orders in space. A stator is too stiff for the others, and they hardly radiate.
std::vector<ForceCurve> force_curves(Machine& machine, const Performance& performance, const StatorShell& shell,
                                     const std::vector<Demand>& demands) {
    constexpr std::size_t most_space_orders = 4;
    constexpr double least_share = 1e-4;  // of the strongest wave
    std::map<std::pair<int, int>, std::vector<double>> forces;
    double strongest = 0;
    for (std::size_t i = 0; i < demands.size(); ++i) {
        const Currents currents = performance.controller().least_loss(demands[i], performance.temperatures()).currents;
        const PointAnalysis solved =
            machine.electromagnetics->analyze({currents, demands[i].speed, performance.temperatures()}, std::nullopt);
        for (const ToothWave& wave : tooth_waves(solved.force_waves, shell.teeth, shell.gap_radius)) {
            forces.try_emplace({wave.space_order, wave.time_order}, demands.size()).first->second[i] = wave.force;
            strongest = std::max(strongest, wave.force);
        }
    }
    std::erase_if(forces, [&](const auto& wave) { return std::ranges::max(wave.second) < least_share * strongest; });
    std::set<int> space_orders;
    for (const auto& [orders, sizes] : forces) {
        space_orders.insert(std::abs(orders.first));
    }
    std::vector<ForceCurve> curves;
    for (auto& [orders, sizes] : forces) {
        if (static_cast<std::size_t>(std::distance(space_orders.begin(), space_orders.find(std::abs(orders.first)))) <
            most_space_orders) {
            curves.push_back({std::abs(orders.first), orders.second, std::move(sizes)});
        }
    }
    return curves;
}

std::vector<double> run_up_speeds(double top, int pole_pairs, const std::vector<ForceCurve>& curves,
                                  const std::map<int, RingResponse>& responses) {
    constexpr int even_steps = 120;
    constexpr double highest_heard = 2 * pi * 20e3;  // rad/s
    std::set<double> speeds;
    for (int step = 1; step <= even_steps; ++step) {
        speeds.insert(top * step / even_steps);
    }
    for (const ForceCurve& curve : curves) {
        for (const RingResponse::Mode& mode : responses.at(curve.space_order).modes) {
            const double speed = mode.frequency / (curve.time_order * pole_pairs);
            if (speed > top / even_steps && speed < top && mode.frequency < highest_heard) {
                speeds.insert(speed);
            }
        }
    }
    return {speeds.begin(), speeds.end()};
}

}  // namespace

std::vector<ToothWave> tooth_waves(const std::vector<ForceWave>& pressure, int teeth, double gap_radius) {
    std::map<std::pair<int, int>, std::complex<double>> sums;
    for (const ForceWave& wave : pressure) {
        if (wave.time_order == 0) {
            continue;
        }
        // A tooth takes the pressure over its own pitch. The first lies at the angle 0.
        const double half_turn = pi * wave.space_order / teeth;
        const double width = 2 * pi * gap_radius / teeth * (half_turn > 0 ? std::sin(half_turn) / half_turn : 1);
        const int sign = wave.time_order > 0 ? 1 : -1;
        const int folded = (sign * wave.space_order % teeth + teeth) % teeth;
        sums[{2 * folded > teeth ? folded - teeth : folded, sign * wave.time_order}] +=
            width * std::polar(wave.amplitude, sign * wave.phase);
    }
    std::vector<ToothWave> waves;
    waves.reserve(sums.size());
    for (const auto& [orders, force] : sums) {
        waves.push_back({orders.first, orders.second, std::abs(force)});
    }
    return waves;
}

double NoiseRunUp::loudest_level() const {
    return sound_power_level(std::ranges::max(total));
}

double NoiseRunUp::loudest_speed() const {
    return speeds[std::ranges::max_element(total) - total.begin()];
}

/// Waves of different orders in space or time radiate independently, so their powers add.
NoiseRunUp noise_run_up(const Design& design, Machine& machine, const Performance& performance) {
    if (performance.duty().max_speed <= 0) {
        return {.speeds = {0}, .total = {0}};
    }
    const StatorShell shell = machine.vibration->housed(design.cooling);
    const int pole_pairs = machine.properties.pole_pairs;
    const std::vector<Demand> demands = run_up_demands(performance);
    const std::vector<ForceCurve> curves = force_curves(machine, performance, shell, demands);
    std::map<int, RingResponse> responses;
    for (const ForceCurve& curve : curves) {
        if (!responses.contains(curve.space_order)) {
            responses[curve.space_order] = shell.ring.response(curve.space_order);
        }
    }
    NoiseRunUp run{run_up_speeds(performance.duty().max_speed, pole_pairs, curves, responses)};
    run.total.resize(run.speeds.size());
    for (const ForceCurve& curve : curves) {
        const int per_turn = curve.time_order * pole_pairs;
        auto order = std::ranges::find(run.orders, per_turn, &NoiseRunUp::Order::per_turn);
        if (order == run.orders.end()) {
            order = run.orders.insert(order, {per_turn, std::vector<double>(run.speeds.size())});
        }
        for (std::size_t i = 0; i < run.speeds.size(); ++i) {
            const double frequency = per_turn * run.speeds[i];
            const double displacement = curve.at(run.speeds[i], demands) *
                                        std::abs(responses[curve.space_order].compliance(frequency, shell.damping));
            const double power = a_weighting(frequency) *
                                 radiated_power(curve.space_order, frequency, displacement, shell.radius, shell.length);
            order->powers[i] += power;
            run.total[i] += power;
        }
    }
    std::ranges::sort(run.orders, std::greater(),
                      [](const NoiseRunUp::Order& one) { return std::ranges::max(one.powers); });
    return run;
}

}  // namespace fluxfront
