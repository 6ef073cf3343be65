#include "core/geometry/chain.hpp"

#include <algorithm>
#include <limits>

#include "core/constants.hpp"
#include "core/geometry/crossings.hpp"

namespace fluxfront {
namespace {

/// The angle by which the way turns, from the end of one edge to the start of another.
double turn_between(const Edge& first, const Edge& second) {
    return angle_between(rotated(first.to - first.from, first.sweep / 2),
                         rotated(second.to - second.from, -second.sweep / 2));
}

}  // namespace

Chain arcs_through(std::span<const Point> points, double tolerance) {
    constexpr double least_sweep = 2e-3;  // the centre of a flatter arc is lost in rounding
    const std::size_t middle = points.size() / 2;
    Edge arc{points.front(), points.back()};
    if (points.size() > 2) {
        arc.sweep = 2 * angle_between(points[middle] - arc.from, arc.to - points[middle]);
        arc.sweep = std::abs(arc.sweep) < least_sweep ? 0 : arc.sweep;
    }
    if (points.size() < 4 ||
        std::ranges::all_of(points, [&](Point point) { return arc.distance(point) < tolerance; })) {
        return {arc};
    }
    Chain chain = arcs_through(points.first(middle + 1), tolerance);
    std::ranges::copy(arcs_through(points.subspan(middle), tolerance), std::back_inserter(chain));
    return chain;
}

Chain reversed(Chain chain) {
    std::ranges::reverse(chain);
    for (Edge& edge : chain) {
        edge = {edge.to, edge.from, -edge.sweep};
    }
    return chain;
}

double length_of(const Chain& chain) {
    double length = 0;
    for (const Edge& edge : chain) {
        length += edge.length();
    }
    return length;
}

double distance_to(const Chain& chain, Point point) {
    double least = std::numeric_limits<double>::infinity();
    for (const Edge& edge : chain) {
        least = std::min(least, edge.distance(point));
    }
    return least;
}

Chain up_to_nearest(const Chain& chain, Point point) {
    const auto nearest = std::ranges::min_element(chain, {}, [&](const Edge& edge) { return edge.distance(point); });
    Chain kept(chain.begin(), nearest);
    kept.push_back(piece_of(*nearest, 0, nearest->nearest(point)));
    return kept;
}

Outline outline_of(const Chain& chain) {
    Outline outline;
    for (std::size_t i = 0; i < chain.size(); ++i) {
        const Edge& edge = chain[i];
        if (norm(edge.to - edge.from) > same_point_distance) {
            outline.push_back({edge.from, edge.sweep});
        }
        if (norm(chain[(i + 1) % chain.size()].from - edge.to) > same_point_distance) {
            outline.push_back({edge.to});
        }
    }
    return outline;
}

Outline with_fillets(const Outline& outline, double radius, const std::function<bool(Point)>& chosen,
                     double most_of_edge) {
    constexpr double least_turn = 15 * degree;
    const Chain edges = edges_of(outline);
    const std::size_t count = edges.size();
    std::vector<double> setbacks(count);  // by the edge that leaves the corner
    for (std::size_t i = 0; i < count; ++i) {
        const Edge& before = edges[(i + count - 1) % count];
        if (const double turn = std::abs(turn_between(before, edges[i])); turn > least_turn && chosen(edges[i].from)) {
            setbacks[i] =
                std::min(radius * std::tan(turn / 2), most_of_edge * std::min(before.length(), edges[i].length()));
        }
    }
    const auto shortened = [&](std::size_t i) {
        const Edge& edge = edges[i % count];
        return piece_of(edge, setbacks[i % count] / edge.length(), 1 - setbacks[(i + 1) % count] / edge.length());
    };
    Chain rounded;
    for (std::size_t i = 0; i < count; ++i) {
        const Edge edge = rounded.emplace_back(shortened(i));
        if (const Edge next = shortened(i + 1); setbacks[(i + 1) % count] > 0) {
            rounded.push_back({edge.to, next.from, turn_between(edge, next)});
        }
    }
    return outline_of(rounded);
}

}  // namespace fluxfront
