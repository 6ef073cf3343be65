#include "core/cad/splines.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

/// De Boor's recursion, on the points times their weights.
Point spline_point(const Spline& spline, int span, double at) {
    const int first = span - spline.order + 1;
    std::vector<Point> points;
    std::vector<double> weights(spline.weights.begin() + first, spline.weights.begin() + span + 1);
    for (int i = first; i <= span; ++i) {
        points.push_back(spline.weights[i] * spline.controls[i]);
    }
    for (int level = 1; level < spline.order; ++level) {
        for (int i = spline.order - 1; i >= level; --i) {
            const double low = spline.knots[first + i];
            const double share = (at - low) / (spline.knots[span + 1 + i - level] - low);
            points[i] = (1 - share) * points[i - 1] + share * points[i];
            weights[i] = std::lerp(weights[i - 1], weights[i], share);
        }
    }
    return (1 / weights.back()) * points.back();
}

}  // namespace

Chain arcs_along(const std::function<Point(double)>& curve, double from, double to) {
    constexpr int steps = 32;
    constexpr double tolerance = 5e-5;
    Polyline points = {curve(from)};
    double length = 0;
    for (int step = 1; step <= steps; ++step) {
        points.push_back(curve(std::lerp(from, to, static_cast<double>(step) / steps)));
        length += norm(points[step] - points[step - 1]);
    }
    return length > 0 ? arcs_through(points, tolerance * length) : Chain();
}

bool Spline::is_sound() const {
    constexpr int highest_order = 12;
    return order >= 2 && order <= highest_order && std::ssize(controls) >= order &&
           knots.size() == controls.size() + order && std::ranges::is_sorted(knots) &&
           std::ranges::all_of(weights, [](double weight) { return weight > 0; });
}

Chain Spline::arcs() const {
    Chain chain;
    for (int span = order - 1; span < std::ssize(controls); ++span) {
        if (knots[span] < knots[span + 1]) {
            const auto curve = [&](double at) { return spline_point(*this, span, at); };
            std::ranges::copy(arcs_along(curve, knots[span], knots[span + 1]), std::back_inserter(chain));
        }
    }
    return chain;
}

Chain arcs_fitted_to(const std::vector<Point>& points, bool closed) {
    const int count = static_cast<int>(points.size());
    const auto point = [&](int i) { return points[closed ? (i + count) % count : std::clamp(i, 0, count - 1)]; };
    Chain chain;
    for (int i = 0; i < count - (closed ? 0 : 1); ++i) {
        const Spline piece{4,
                           {0, 0, 0, 0, 1, 1, 1, 1},
                           {point(i), point(i) + (1.0 / 6) * (point(i + 1) - point(i - 1)),
                            point(i + 1) - (1.0 / 6) * (point(i + 2) - point(i)), point(i + 1)},
                           {1, 1, 1, 1}};
        std::ranges::copy(piece.arcs(), std::back_inserter(chain));
    }
    return chain;
}

}  // namespace fluxfront
