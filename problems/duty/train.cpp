#include "problems/duty/train.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace fluxfront {
namespace {

constexpr double standard_gravity = 9.80665;  // m/s2

/// A short stretch of the line, with the speed at its start.
struct TrackStep {
    double length = 0;
    double gradient = 0;
    double speed = 0;
};

/// From one halt to the next, with the most that the limits and the brakes allow. The last step has no length.
std::vector<TrackStep> allowed_speeds(const Train& train, std::span<const RoutePlace> leg, double step_length) {
    constexpr double fewest_steps = 50;
    const double length = std::min(step_length, (leg.back().position - leg.front().position) / fewest_steps);
    std::vector<TrackStep> steps;
    for (std::size_t i = 0; i + 1 < leg.size(); ++i) {
        const double stretch = leg[i + 1].position - leg[i].position;
        const double count = std::ceil(stretch / length);
        const std::size_t first = steps.size();
        steps.resize(first + static_cast<std::size_t>(count), {stretch / count, leg[i].gradient, leg[i].speed_limit});
        steps[first].speed = i == 0 ? 0 : std::min(leg[i - 1].speed_limit, leg[i].speed_limit);
    }
    steps.push_back({0, steps.back().gradient, 0});
    for (std::size_t i = steps.size() - 1; i-- > 0;) {
        steps[i].speed = std::min(steps[i].speed,
                                  std::sqrt(square(steps[i + 1].speed) + 2 * train.deceleration() * steps[i].length));
    }
    return steps;
}

/// Lowers the speeds to what traction reaches. Returns how far the train gets, if it stalls.
std::optional<double> apply_traction(const Train& train, std::vector<TrackStep>& steps) {
    double distance = 0;
    for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
        const auto [length, gradient, speed] = steps[i];
        const double halfway = square(speed) + train.acceleration(speed, gradient) * length;
        const double squared =
            square(speed) + 2 * train.acceleration(std::sqrt(std::max(0.0, halfway)), gradient) * length;
        if (squared <= 0) {
            return distance;
        }
        steps[i + 1].speed = std::min(steps[i + 1].speed, std::sqrt(squared));
        distance += length;
    }
    return std::nullopt;
}

/// Adds rows at equal times, of which the last is the halt.
void append_leg(const std::vector<TrackStep>& steps, double row_time, Cycle& cycle) {
    std::vector<double> times = {0};
    for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
        times.push_back(times.back() + 2 * steps[i].length / (steps[i].speed + steps[i + 1].speed));
    }
    const double start = cycle.time.back();
    const int rows = std::max(2, static_cast<int>(std::lround(times.back() / row_time)));
    cycle.grade.back() = steps.front().gradient;
    for (int row = 1; row <= rows; ++row) {
        const double time = times.back() * row / rows;
        const std::size_t next = std::upper_bound(times.begin(), times.end() - 1, time) - times.begin();
        const double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        cycle.time.push_back(start + time);
        cycle.speed.push_back(row < rows ? std::lerp(steps[next - 1].speed, steps[next].speed, share) : 0);
        cycle.grade.push_back(steps[next - 1].gradient);
    }
}

void append_stop(const RoutePlace& place, Cycle& cycle) {
    if (place.stop) {
        cycle.time.push_back(cycle.time.back() + *place.stop);
        cycle.speed.push_back(0);
        cycle.grade.push_back(place.gradient);
    }
}

}  // namespace

std::vector<ParameterSpec> train_parameters() {
    const auto key = [](const std::string& name, const char* unit, double min, double max, const char* help) {
        return ParameterSpec{
            .name = "train." + name, .unit = unit, .min = min, .max = max, .optional = true, .help = help};
    };
    const auto usual = [&](const char* name, const char* unit, const char* value, double min, double max,
                           const char* help) {
        ParameterSpec spec = key(name, unit, min, max, help);
        spec.optional = false;
        spec.default_value = value;
        spec.applies = {"train.mass", {}};
        return spec;
    };
    ParameterSpec motors = usual("motors", "", "1", 1, 1000, "They share the load equally");
    motors.kind = ParameterKind::integer;
    return {key("mass", "t", 1e-3, 1e6, "Laden, without the motors; a route needs it"),
            usual("rotating_share", "", "0.06", 0, 1, "What wheels and gears add to the mass when it accelerates"),
            key("resistance_a", "N", 0, 1e8, "The running resistance is a + b v + c v^2; a route needs a"),
            usual("resistance_b", "N s/m", "0 N s/m", 0, 1e7, "Its part that grows with speed"),
            usual("resistance_c", "N s2/m2", "0 N s2/m2", 0, 1e6, "Its part that grows with the square of speed"),
            usual("adhesion", "", "0.2", 0.01, 1, "The most force at a wheel's rim over the weight on it"),
            usual("driven_share", "", "1", 0.01, 1, "Of the weight, on driven wheels"),
            key("max_tractive_force", "kN", 1e-6, 1e5, "At the wheels, of all motors; a route needs it"),
            key("max_power", "kW", 1e-6, 1e6, "At the wheels, of all motors; a route needs it"),
            key("weakening_speed", "km/h", 0.1, 1000, "Above it, the tractive power falls as speed rises"),
            key("deceleration", "m/s2", 0.01, 10, "Of all brakes together, if adhesion allows; a route needs it"),
            key("max_braking_force", "kN", 0, 1e5, "Of the motors; if absent, as in traction. Friction takes the rest"),
            key("max_braking_power", "kW", 0, 1e6, "Of the motors; if absent, as in traction"),
            key("wheel_radius", "m", 0.01, 5, "A route needs it"),
            key("gear_ratio", "", 0.01, 1000, "Machine speed over wheel speed; a route needs it"),
            usual("gear_efficiency", "", "0.97", 0.1, 1, "In either direction"),
            motors};
}

const char* missing_train_key(const Parameters& duty) {
    for (const char* key : {"train.mass", "train.resistance_a", "train.max_tractive_force", "train.max_power",
                            "train.deceleration", "train.wheel_radius", "train.gear_ratio"}) {
        if (!duty.has(key)) {
            return key;
        }
    }
    return nullptr;
}

Train::Train(const Parameters& duty)
    : mass_(duty.real("train.mass")),
      rotating_mass_(duty.real("train.rotating_share") * mass_),
      resistance_{duty.real("train.resistance_a"), duty.real("train.resistance_b"), duty.real("train.resistance_c")},
      grip_(duty.real("train.adhesion") * duty.real("train.driven_share") * mass_ * standard_gravity),
      tractive_force_(duty.real("train.max_tractive_force")),
      tractive_power_(duty.real("train.max_power")),
      weakening_speed_(duty.optional_real("train.weakening_speed").value_or(INFINITY)),
      deceleration_(std::min(duty.real("train.deceleration"), duty.real("train.adhesion") * standard_gravity)),
      braking_force_(duty.optional_real("train.max_braking_force").value_or(tractive_force_)),
      braking_power_(duty.optional_real("train.max_braking_power").value_or(tractive_power_)),
      lever_(duty.real("train.wheel_radius") / duty.real("train.gear_ratio")),
      gear_efficiency_(duty.real("train.gear_efficiency")),
      motors_(duty.integer("train.motors")) {}

void Train::add_motors(const MachineProperties& machine) {
    rotor_inertia_ = machine.inertia;
    for (const MaterialUse& use : machine.materials) {
        mass_ += motors_ * use.mass;
    }
}

double Train::resistance(double speed, double gradient) const {
    return resistance_[0] + speed * (resistance_[1] + speed * resistance_[2]) +
           mass_ * standard_gravity * gradient / std::sqrt(1 + square(gradient));
}

double Train::acceleration(double speed, double gradient) const {
    const double by_power = speed > 0 ? tractive_power_ / speed * std::min(1.0, weakening_speed_ / speed) : INFINITY;
    return (std::min({tractive_force_, grip_, by_power}) - resistance(speed, gradient)) / (mass_ + rotating_mass_);
}

Demand Train::demand(double speed, double acceleration, double gradient) const {
    if (speed == 0) {
        return {};
    }
    const double force = resistance(speed, gradient) + (mass_ + rotating_mass_) * acceleration;
    const double through_gears =
        force >= 0 ? force / gear_efficiency_
                   : -std::min({-force, braking_force_, grip_, braking_power_ / speed}) * gear_efficiency_;
    return {through_gears * lever_ / motors_ + rotor_inertia_ * acceleration / lever_, machine_speed(speed)};
}

TrainRun run_route(const Train& train, const Route& route) {
    constexpr double most_steps = 20'000;
    constexpr double most_rows = 4000;
    const std::span places(route.places);
    const double step_length = std::max(1.0, (places.back().position - places.front().position) / most_steps);
    double least_time = 0;
    for (std::size_t i = 1; i < places.size(); ++i) {
        least_time += (places[i].position - places[i - 1].position) / places[i - 1].speed_limit;
    }
    Cycle cycle{.kind = CycleKind::train, .time = {0}, .speed = {0}, .grade = {places.front().gradient}};
    append_stop(places.front(), cycle);
    for (std::size_t first = 0, last = 1; last < places.size(); ++last) {
        if (places[last].stop || last + 1 == places.size()) {
            std::vector<TrackStep> steps = allowed_speeds(train, places.subspan(first, last - first + 1), step_length);
            if (const std::optional<double> reached = apply_traction(train, steps)) {
                return {.stalled_at = places[first].position + *reached};
            }
            append_leg(steps, std::max(1.0, least_time / most_rows), cycle);
            append_stop(places[last], cycle);
            first = last;
        }
    }
    return {std::move(cycle)};
}

}  // namespace fluxfront
