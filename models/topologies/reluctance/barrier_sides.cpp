#include "models/topologies/reluctance/barrier_sides.hpp"

#include <algorithm>
#include <numeric>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

/// The flow round a cylinder, the shaft, mapped onto a pole: (rho - rho0^2 / rho) cos(p theta) is constant along a
/// streamline, with rho = r^p (Bacco 2019, ch. 4).
class Streamline {
public:
    /// Through a radius on the axis.
    Streamline(const BarrierStyle& style, double radius)
        : pole_pairs_(pi / 2 / style.half_pitch),
          rib_radius_(style.rib_radius),
          shaft_(std::pow(style.shaft_radius / rib_radius_, pole_pairs_)),
          stream_(on_axis(std::pow(radius / rib_radius_, pole_pairs_))) {}

    double end_angle() const { return std::acos(stream_ / on_axis(1)) / pole_pairs_; }

    double radius_at(double angle) const {
        const double half = stream_ / (2 * std::cos(pole_pairs_ * angle));
        return rib_radius_ * std::pow(half + std::hypot(half, shaft_), 1 / pole_pairs_);
    }

private:
    double on_axis(double rho) const { return rho - square(shaft_) / rho; }

    double pole_pairs_;
    double rib_radius_;
    double shaft_;
    double stream_;
};

/// A round end may lie anywhere between the streamlines' own ends, and a square one midway. For any other angle,
/// both streamlines are stretched round the rotor by this factor.
double stretch_to_angle(const BarrierStyle& style, const BarrierPlace& place) {
    const double first = Streamline(style, place.outer).end_angle();
    const double last = Streamline(style, place.inner).end_angle();
    const double margin =
        style.round_ends ? std::min(style.thinnest() / style.rib_radius, 0.15 * (last - first)) : (last - first) / 2;
    return place.angle / std::max(first + margin, std::min(place.angle, last - margin));
}

}  // namespace

BarrierSide::BarrierSide(const BarrierStyle& style, const BarrierPlace& place, Face face)
    : style_(style), radius_(face == Face::outer ? place.outer : place.inner) {
    if (style.shape == BarrierShape::fluid) {
        end_angle_ = stretch_to_angle(style, place) * Streamline(style, radius_).end_angle();
    } else {
        const double half_width = style.end_ratio * (place.outer - place.inner) / (2 * style.rib_radius);
        end_angle_ = place.angle + (face == Face::outer ? -half_width : half_width);
    }
}

Point BarrierSide::at(double fraction) const {
    if (style_.shape == BarrierShape::circular) {
        const double sweep = -2 * std::atan2(end().x - radius_, end().y);
        return Edge{{radius_, 0}, end(), std::abs(sweep) < 1e-6 ? 0 : sweep}.at(fraction);
    }
    const Streamline line(style_, radius_);
    return polar(line.radius_at(fraction * line.end_angle()), fraction * end_angle_);
}

/// Where a line square to the axis meets one from the end that is parallel to the pole's edge.
Point BarrierSide::knee() const {
    return {radius_, end().y - (end().x - radius_) * std::tan(std::min(style_.half_pitch, 89 * degree))};
}

double BarrierSide::flat_reach() const {
    const bool bends = style_.shape == BarrierShape::straight && style_.half_pitch < 89 * degree;
    return bends ? std::min(knee().y, end().y) : end().y;
}

/// Two lines that meet at the knee, or a single one where there is no room for two.
Chain BarrierSide::straight_from(Point start) const {
    if (std::min(end().y - knee().y, knee().y - start.y) < style_.thinnest()) {
        return {{start, end()}};
    }
    return {{start, knee()}, {knee(), end()}};
}

Chain BarrierSide::from(double offset, bool seated) const {
    if (style_.shape == BarrierShape::straight) {
        return straight_from({radius_, offset});
    }
    double first = 0;
    for (double beyond = 1; offset > 0 && beyond - first > 1e-9;) {
        const double middle = std::midpoint(first, beyond);
        (at(middle).y < offset ? first : beyond) = middle;
    }
    constexpr int steps = 32;
    const double shift = seated ? at(first).x - radius_ : 0;
    Polyline points;
    for (int step = 0; step <= steps; ++step) {
        const double share = static_cast<double>(step) / steps;
        points.push_back(at(std::lerp(first, 1.0, share)) - Point{(1 - share) * shift, 0});
    }
    points.front().y = offset;
    points.back() = end();
    return arcs_through(points, style_.tangential_rib() / 50);
}

}  // namespace fluxfront
