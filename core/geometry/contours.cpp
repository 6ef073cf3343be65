#include "core/geometry/contours.hpp"

#include <set>
#include <span>

namespace fluxfront {
namespace {

/// Adds all but the first point.
void add_simplified(std::span<const Point> line, double tolerance, Polyline& kept) {
    const Edge chord{line.front(), line.back()};
    std::size_t farthest = 0;
    double most = tolerance;
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        if (const double distance = chord.distance(line[i]); distance > most) {
            most = distance;
            farthest = i;
        }
    }
    if (farthest == 0) {
        kept.push_back(line.back());
        return;
    }
    add_simplified(line.first(farthest + 1), tolerance, kept);
    add_simplified(line.subspan(farthest), tolerance, kept);
}

}  // namespace

Contours::Contours(std::vector<Point> nodes, std::vector<double> values, std::vector<std::array<int, 3>> triangles)
    : nodes_(std::move(nodes)), values_(std::move(values)), triangles_(std::move(triangles)) {
    std::set<std::pair<int, int>> unpaired;
    for (const std::array<int, 3>& corners : triangles_) {
        for (int i = 0; i < 3; ++i) {
            if (unpaired.erase({corners[(i + 1) % 3], corners[i]}) == 0) {
                unpaired.emplace(corners[i], corners[(i + 1) % 3]);
            }
        }
    }
    border_.assign(unpaired.begin(), unpaired.end());
}

Contours::Steps Contours::steps_at(double level) const {
    Steps steps;
    for (const std::array<int, 3>& corners : triangles_) {
        Place down;
        Place up;
        for (int i = 0; i < 3; ++i) {
            const int from = corners[i];
            const int to = corners[(i + 1) % 3];
            if (values_[from] > level && values_[to] <= level) {
                down = {to, from};
            } else if (values_[from] <= level && values_[to] > level) {
                up = {from, to};
            }
        }
        if (down != up) {
            steps.emplace(down, up);
        }
    }
    return steps;
}

std::vector<Polyline> Contours::chained(Steps steps, double level) const {
    const auto point_at = [&](Place place) {
        const auto [low, high] = place;
        const double share = low == high ? 0 : (level - values_[low]) / (values_[high] - values_[low]);
        return nodes_[low] + share * (nodes_[high] - nodes_[low]);
    };
    std::set<Place> open_starts;
    for (const auto& [from, to] : steps) {
        open_starts.insert(from);
    }
    for (const auto& [from, to] : steps) {
        open_starts.erase(to);
    }
    std::vector<Polyline> lines;
    while (!steps.empty()) {
        Place place = open_starts.empty() ? steps.begin()->first : open_starts.extract(open_starts.begin()).value();
        Polyline& line = lines.emplace_back(Polyline{point_at(place)});
        while (const auto step = steps.extract(place)) {
            place = step.mapped();
            line.push_back(point_at(place));
        }
    }
    return lines;
}

std::vector<Polyline> Contours::lines_at(double level) const {
    return chained(steps_at(level), level);
}

std::vector<Polyline> Contours::area_above(double level) const {
    Steps steps = steps_at(level);
    for (const auto& [from, to] : border_) {
        const bool starts_above = values_[from] > level;
        const bool ends_above = values_[to] > level;
        if (starts_above || ends_above) {
            steps.emplace(Place{from, starts_above ? from : to}, Place{to, ends_above ? to : from});
        }
    }
    return chained(std::move(steps), level);
}

Polyline simplified(const Polyline& line, double tolerance) {
    Polyline kept = {line.front()};
    add_simplified(line, tolerance, kept);
    return kept;
}

}  // namespace fluxfront
