#include "problems/duty/road_route.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/constants.hpp"
#include "core/parameters/value_text.hpp"
#include "problems/duty/route_run.hpp"

namespace fluxfront {
namespace {

constexpr double crawl = 0.1;  // m/s; a lower target is a halt

double driver_value(const Table& table, const std::string& text, const char* key, const char* unit, double min,
                    double max) {
    return located({table.file}, key, [&] {
        return std::get<double>(parse_value({.name = key, .unit = unit, .min = min, .max = max}, text));
    });
}

Route road_route(const Table& table, const Cycle& rows, const std::vector<double>& stops) {
    constexpr double longest = 2e7;  // m, or s
    Route route;
    for (std::size_t row = 0; row < rows.time.size(); ++row) {
        const double stop = stops.empty() ? 0 : stops[row];
        if (std::abs(rows.time[row]) > longest || stop < 0 || stop > longest) {
            throw InputError(table.where(row), "duty.cycle", "the distance or the stop is out of range",
                             "Check the row.");
        }
        const bool halts = stop > 0 || rows.speed[row] < crawl;
        route.places.push_back({rows.time[row], rows.speed[row], rows.grade.empty() ? 0 : rows.grade[row],
                                halts ? std::optional(stop) : std::nullopt});
    }
    // After a halt the vehicle makes for the next target; before the last halt, it keeps to the one that it had.
    double target = 0;
    const auto carry_target = [&](RoutePlace& place) {
        target = place.speed_limit = place.speed_limit < crawl ? target : place.speed_limit;
    };
    std::for_each(route.places.rbegin(), route.places.rend(), carry_target);
    std::ranges::for_each(route.places, carry_target);
    if (target == 0) {
        throw InputError({table.file}, "duty.cycle", "the route has no speed to run at", "Check the speed column.");
    }
    return route;
}

}  // namespace

Cycle driven_cycle(const Table& table, const Cycle& rows, const std::vector<double>& stops, const CycleHints& hints) {
    const auto rate = [&](const std::string& text, const char* key) {
        return text.empty() ? 1.0 : driver_value(table, text, key, "m/s2", 0.05, 15);
    };
    const double acceleration = rate(hints.acceleration, "duty.cycle_acceleration");
    const double deceleration = rate(hints.deceleration, "duty.cycle_deceleration");
    const double power = hints.specific_power.empty()
                             ? INFINITY
                             : driver_value(table, hints.specific_power, "duty.cycle_specific_power", "W/kg", 1, 1e4);
    const auto reachable = [&](double speed, double gradient) {
        return std::min(acceleration, power / std::max(speed, 1e-3) - gravity * gradient / std::hypot(1, gradient));
    };
    RouteRun run = drive_route({reachable, deceleration}, road_route(table, rows, stops), CycleKind::vehicle_speed);
    if (!run.cycle) {
        throw InputError({table.file}, "duty.cycle_specific_power",
                         fmt::format("the vehicle stalls at {:.0f} m", run.stalled_at), "Raise it.");
    }
    run.cycle->notes = rows.notes;
    run.cycle->warnings = rows.warnings;
    run.cycle->notes.push_back(
        fmt::format("a route over distance, driven from rest at up to {:g} m/s2 (duty.cycle_acceleration){}, and "
                    "braked at {:g} m/s2 (duty.cycle_deceleration)",
                    acceleration, std::isinf(power) ? "" : fmt::format(" and {:g} W/kg", power), deceleration));
    return std::move(*run.cycle);
}

}  // namespace fluxfront
