#pragma once

#include <vector>

#include "core/geometry/outline.hpp"

namespace fluxfront {

/// The unit tangent.
Point heading_at(const Edge& edge, double fraction);

Edge piece_of(const Edge& edge, double from_fraction, double to_fraction);

/// Where two edges cross. Edges that run along each other give none.
std::vector<Point> crossings_of(const Edge& one, const Edge& other);

/// Where an edge crosses a circle about the origin.
std::vector<Point> crossings_of(const Edge& edge, double radius);

struct Interval {
    double low = 0;
    double high = 0;

    double width() const { return high - low; }
    double middle() const { return (low + high) / 2; }
    bool holds(double value) const { return low <= value && value <= high; }
};

/// The least and the greatest distance from the origin.
Interval radii_of(const Edge& edge);

}  // namespace fluxfront
