#include "core/numerics/hermite_grid.hpp"

#include <algorithm>
#include <utility>

namespace fluxfront {
namespace {

/// The slope at axis[at] of the parabola through three neighbouring points.
template <class ValueAt>
Lanes parabola_slope(const std::vector<double>& axis, std::size_t at, const ValueAt& value_at) {
    const std::size_t middle = std::clamp<std::size_t>(at, 1, axis.size() - 2);
    const double x0 = axis[middle - 1];
    const double x1 = axis[middle];
    const double x2 = axis[middle + 1];
    const Lanes first = (value_at(middle) - value_at(middle - 1)) / (x1 - x0);
    const Lanes second = (value_at(middle + 1) - value_at(middle)) / (x2 - x1);
    return first + (second - first) * ((2 * axis[at] - x0 - x1) / (x2 - x0));
}

Lanes weighted(const std::array<double, 4>& weights, const std::array<Lanes, 4>& terms) {
    return (weights[0] * terms[0] + weights[1] * terms[1]) + (weights[2] * terms[2] + weights[3] * terms[3]);
}

HermiteGrid::Place::Axis locate_on_axis(const std::vector<double>& axis, double x) {
    const auto first = static_cast<int>(std::upper_bound(axis.begin() + 1, axis.end() - 1, x) - axis.begin()) - 1;
    const double width = axis[first + 1] - axis[first];
    const double t = (x - axis[first]) / width;
    if (t < 0) {
        return {first, {1, t * width, 0, 0}, {0, 1, 0, 0}};
    }
    if (t > 1) {
        return {first, {0, 0, 1, (t - 1) * width}, {0, 0, 0, 1}};
    }
    const double s = 1 - t;
    const double rise = t * t * (3 - 2 * t);
    const double rise_slope = 6 * t * s / width;
    return {first,
            {1 - rise, width * t * s * s, rise, -width * t * t * s},
            {-rise_slope, s * (1 - 3 * t), rise_slope, t * (1 - 3 * s)}};
}

}  // namespace

HermiteGrid::HermiteGrid(const std::vector<double>& axis, const std::vector<std::vector<Sample>>& samples,
                         const Functions& functions)
    : HermiteGrid(axis, axis, samples, functions) {}

HermiteGrid::HermiteGrid(std::vector<double> u_axis, std::vector<double> v_axis,
                         const std::vector<std::vector<Sample>>& samples, const Functions& functions)
    : u_axis_(std::move(u_axis)),
      v_axis_(std::move(v_axis)),
      nodes_(u_axis_.size() * v_axis_.size()),
      parity_(functions.parity) {
    const auto at_every_node = [&](const auto& action) {
        for (std::size_t i = 0; i < u_axis_.size(); ++i) {
            for (std::size_t j = 0; j < v_axis_.size(); ++j) {
                // On v = 0 an odd function has no value, and an even one no slope by v.
                const Lanes keep_value = j == 0 && is_mirrored() ? (1 + parity_) / 2 : all_lanes(1);
                const Lanes keep_slope = j == 0 && is_mirrored() ? (1 - parity_) / 2 : all_lanes(1);
                action(i, j, keep_value, keep_slope);
            }
        }
    };
    at_every_node([&](std::size_t i, std::size_t j, Lanes keep_value, Lanes) {
        node(i, j)[0][0] = keep_value * samples[i][j].value;
    });
    at_every_node([&](std::size_t i, std::size_t j, Lanes keep_value, Lanes keep_slope) {
        node(i, j)[1][0] =
            keep_value * where_greater(functions.slopes_known, 0, samples[i][j].by_u, slope_by_u(i, j, 0));
        node(i, j)[0][1] =
            keep_slope * where_greater(functions.slopes_known, 0, samples[i][j].by_v, slope_by_v(i, j, 0));
    });
    at_every_node([&](std::size_t i, std::size_t j, Lanes, Lanes keep_slope) {
        node(i, j)[1][1] = keep_slope * (slope_by_u(i, j, 1) + slope_by_v(i, j, 1)) / 2;
    });
}

Lanes HermiteGrid::slope_by_u(std::size_t i, std::size_t j, int of_v_derivative) {
    return parabola_slope(u_axis_, i, [&](std::size_t k) { return node(k, j)[0][of_v_derivative]; });
}

Lanes HermiteGrid::slope_by_v(std::size_t i, std::size_t j, int of_u_derivative) {
    return parabola_slope(v_axis_, j, [&](std::size_t k) { return node(i, k)[of_u_derivative][0]; });
}

HermiteGrid::Place HermiteGrid::locate(double u, double v) const {
    const bool reflected = v < 0 && is_mirrored();
    return {locate_on_axis(u_axis_, u), locate_on_axis(v_axis_, reflected ? -v : v), reflected};
}

std::array<Lanes, 4> HermiteGrid::along_u(const Place& place, const std::array<double, 4>& v_weights) const {
    std::array<Lanes, 4> cubic;
    for (int k = 0; k < 4; ++k) {
        const Node* low = &nodes_[(place.u.first + k / 2) * v_axis_.size() + place.v.first];
        cubic[k] = weighted(v_weights, {low[0][k % 2][0], low[0][k % 2][1], low[1][k % 2][0], low[1][k % 2][1]});
    }
    return cubic;
}

Lanes HermiteGrid::value(const Place& place) const {
    const Lanes value = weighted(place.u.value, along_u(place, place.v.value));
    return place.reflected ? parity_ * value : value;
}

HermiteGrid::Sample HermiteGrid::sample(const Place& place) const {
    const std::array<Lanes, 4> cubic = along_u(place, place.v.value);
    const Sample direct{weighted(place.u.value, cubic), weighted(place.u.slope, cubic),
                        weighted(place.u.value, along_u(place, place.v.slope))};
    return place.reflected ? Sample{parity_ * direct.value, parity_ * direct.by_u, -parity_ * direct.by_v} : direct;
}

}  // namespace fluxfront
