#include "problems/duty/route_run.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

/// A short stretch of the line, with the speed at its start.
struct TrackStep {
    double length = 0;
    double gradient = 0;
    double speed = 0;
};

/// From one halt to the next, with the highest speeds that the limits and the brakes allow. The last step has no
/// length.
std::vector<TrackStep> allowed_speeds(const Traction& traction, std::span<const RoutePlace> leg, double step_length) {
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
                                  std::sqrt(square(steps[i + 1].speed) + 2 * traction.deceleration * steps[i].length));
    }
    return steps;
}

/// Lowers the speeds to what traction reaches. Returns how far the vehicle gets, if it stalls.
std::optional<double> apply_traction(const Traction& traction, std::vector<TrackStep>& steps) {
    double distance = 0;
    for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
        const auto [length, gradient, speed] = steps[i];
        const double halfway = square(speed) + traction.acceleration(speed, gradient) * length;
        const double squared =
            square(speed) + 2 * traction.acceleration(std::sqrt(std::max(0.0, halfway)), gradient) * length;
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
    if (place.stop.value_or(0) > 0) {
        cycle.time.push_back(cycle.time.back() + place.stop.value_or(0));
        cycle.speed.push_back(0);
        cycle.grade.push_back(place.gradient);
    }
}

}  // namespace

RouteRun drive_route(const Traction& traction, const Route& route, CycleKind kind) {
    constexpr double most_steps = 20'000;
    constexpr double most_rows = 4000;
    const std::span places(route.places);
    const double step_length = std::max(1.0, (places.back().position - places.front().position) / most_steps);
    double least_time = 0;
    for (std::size_t i = 1; i < places.size(); ++i) {
        least_time += (places[i].position - places[i - 1].position) / places[i - 1].speed_limit;
    }
    Cycle cycle{.kind = kind, .time = {0}, .speed = {0}, .grade = {places.front().gradient}};
    append_stop(places.front(), cycle);
    for (std::size_t first = 0, last = 1; last < places.size(); ++last) {
        if (places[last].stop || last + 1 == places.size()) {
            std::vector<TrackStep> steps =
                allowed_speeds(traction, places.subspan(first, last - first + 1), step_length);
            if (const std::optional<double> reached = apply_traction(traction, steps)) {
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
