#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "core/constants.hpp"
#include "models/topologies/flux_map/map_reading.hpp"

namespace fluxfront {
namespace {

struct AngleConvention {
    double start = 0;  ///< of the current from +d, at the angle 0
    double sense = 1;
    const char* description = "";
};

/// The share of a flux's variance that its own current explains; negative if the flux falls with that current.
double share_explained(const std::vector<MapPoint>& points, MapQuantity current, MapQuantity flux) {
    double x = 0, y = 0, xx = 0, xy = 0, yy = 0;
    for (const MapPoint& point : points) {
        x += point[current];
        y += point[flux];
        xx += square(point[current]);
        xy += point[current] * point[flux];
        yy += square(point[flux]);
    }
    const auto count = static_cast<double>(points.size());
    const double product = xy - x * y / count;
    return product * std::abs(product) / ((xx - x * x / count) * (yy - y * y / count));
}

void apply_convention(std::vector<MapPoint>& points, const AngleConvention& convention) {
    for (MapPoint& point : points) {
        const double angle = convention.start + convention.sense * point[MapQuantity::advance];
        const auto without_rounding = [](double share) { return std::abs(share) < 1e-6 ? 0 : share; };
        point[MapQuantity::id] = point[MapQuantity::current] * without_rounding(std::cos(angle));
        point[MapQuantity::iq] = point[MapQuantity::current] * without_rounding(std::sin(angle));
    }
}

using PositionSweep = std::vector<MapPoint>;

/// Groups the points by their currents, and sorts each group by position.
std::vector<PositionSweep> sweeps_in(const MapPoints& map) {
    using enum MapQuantity;
    const double rounding = 1e-5 * std::max({map.largest(id), map.largest(iq), 1e-9});
    std::map<std::pair<long long, long long>, PositionSweep> groups;
    for (const MapPoint& point : map.points) {
        groups[{std::llround(point[id] / rounding), std::llround(point[iq] / rounding)}].push_back(point);
    }
    std::vector<PositionSweep> sweeps;
    for (auto& [currents, points] : groups) {
        std::ranges::stable_sort(points, {}, [](const MapPoint& point) { return point[position]; });
        sweeps.push_back(std::move(points));
    }
    return sweeps;
}

double swing_of(const PositionSweep& sweep, MapQuantity quantity) {
    const auto [least, most] = std::ranges::minmax(sweep, {}, [&](const MapPoint& point) { return point[quantity]; });
    return most[quantity] - least[quantity];
}

/// Whether the last position gives what the first does, far more nearly than neighbouring positions agree.
bool ends_where_it_starts(const std::vector<PositionSweep>& sweeps) {
    using enum MapQuantity;
    bool closed = true;
    for (const std::vector<MapQuantity>& kind : {std::vector{flux_d, flux_q}, {torque}}) {
        double gap = 0;
        double step = 0;
        for (const PositionSweep& sweep : sweeps) {
            for (const MapQuantity quantity : kind) {
                gap += std::abs(sweep.back()[quantity] - sweep.front()[quantity]);
                for (std::size_t at = 1; at < sweep.size(); ++at) {
                    step +=
                        std::abs(sweep[at][quantity] - sweep[at - 1][quantity]) / static_cast<double>(sweep.size() - 1);
                }
            }
        }
        closed = closed && gap <= 0.25 * step;
    }
    return closed;
}

/// By the trapezoid rule round the period. One that is not closed gets a last step of the mean length.
MapPoint mean_over_period(const PositionSweep& sweep, bool closed) {
    const double span = swing_of(sweep, MapQuantity::position);
    const double closing = closed ? 0 : span / static_cast<double>(sweep.size() - 1);
    MapPoint mean{.line = sweep.front().line};
    for (std::size_t at = 0; at < sweep.size(); ++at) {
        const MapPoint& next = sweep[(at + 1) % sweep.size()];
        const double step =
            at + 1 == sweep.size() ? closing : next[MapQuantity::position] - sweep[at][MapQuantity::position];
        for (std::size_t index = 0; index < map_quantity_count; ++index) {
            mean.values[index] += (sweep[at].values[index] + next.values[index]) / 2 * step / (span + closing);
        }
    }
    mean[MapQuantity::id] = sweep.front()[MapQuantity::id];
    mean[MapQuantity::iq] = sweep.front()[MapQuantity::iq];
    return mean;
}

}  // namespace

void resolve_polar_currents(MapPoints& map) {
    using enum MapQuantity;
    constexpr AngleConvention conventions[] = {
        {pi / 2, 1, "from +q towards -d"}, {pi / 2, -1, "from +q towards +d"}, {0, 1, "from +d towards +q"}};
    const AngleConvention* best = nullptr;
    double best_fit = 0;
    for (const AngleConvention& convention : conventions) {
        apply_convention(map.points, convention);
        const double fit = std::min(share_explained(map.points, id, flux_d), share_explained(map.points, iq, flux_q));
        if (fit > best_fit) {
            best = &convention;
            best_fit = fit;
        }
    }
    if (best == nullptr) {
        throw InputError(map.where, map.headings[advance],
                         "from no axis does this angle give currents with which the flux linkages rise",
                         "Check its unit, and give the electrical angle from +q towards -d.");
    }
    apply_convention(map.points, *best);
    map.notes.push_back(
        fmt::format("\"{}\" counts {}, as the flux linkages show", map.headings[advance], best->description));
    map.headings[id] = map.headings[iq] = map.headings[current];
    map.drop(current);
    map.drop(advance);
}

void average_over_position(MapPoints& map) {
    using enum MapQuantity;
    const std::vector<PositionSweep> sweeps = sweeps_in(map);
    const auto turns = [](const PositionSweep& sweep) { return swing_of(sweep, position) > 0; };
    if (std::ranges::any_of(sweeps, turns)) {
        const bool closed = ends_where_it_starts(sweeps);
        const bool gives_ripple = map.has(torque) && !map.has(torque_ripple);
        map.points.clear();
        for (const PositionSweep& sweep : sweeps) {
            if (!turns(sweep) || swing_of(sweep, position) < 0.99 * swing_of(sweeps.front(), position) ||
                0.99 * swing_of(sweep, position) > swing_of(sweeps.front(), position)) {
                throw InputError({map.where.file, sweep.front().line}, map.headings[position],
                                 "these currents have other positions than the rest",
                                 "Give every pair of currents the same whole period of the ripple.");
            }
            map.points.push_back(mean_over_period(sweep, closed));
            map.points.back()[torque_ripple] += gives_ripple ? swing_of(sweep, torque) : 0;
        }
        map.headings[torque_ripple] = gives_ripple ? map.headings[torque] : map.headings[torque_ripple];
        map.notes.push_back(fmt::format("Values are means over \"{}\", whose last position {}", map.headings[position],
                                        closed ? "repeats the first" : "is taken as one step short of a period"));
    }
    map.drop(position);
}

}  // namespace fluxfront
