#pragma once

#include <array>
#include <map>
#include <vector>

#include "core/geometry/outline.hpp"

namespace fluxfront {

/// The level lines of a value that is linear on each triangle of a mesh. A closed line ends with its first point.
class Contours {
public:
    /// Triangles run anticlockwise.
    Contours(std::vector<Point> nodes, std::vector<double> values, std::vector<std::array<int, 3>> triangles);

    /// Each line has the higher values on its left.
    std::vector<Polyline> lines_at(double level) const;

    /// Closed loops: anticlockwise around the area above the level, and clockwise around its holes.
    std::vector<Polyline> area_above(double level) const;

private:
    /// Where the level crosses the side between two nodes, the lower one first; or one node twice.
    using Place = std::pair<int, int>;
    using Steps = std::multimap<Place, Place>;

    Steps steps_at(double level) const;
    std::vector<Polyline> chained(Steps steps, double level) const;

    std::vector<Point> nodes_;
    std::vector<double> values_;
    std::vector<std::array<int, 3>> triangles_;
    std::vector<std::pair<int, int>> border_;
};

/// Without the points that lie within `tolerance` of the line that remains (Douglas and Peucker).
Polyline simplified(const Polyline& line, double tolerance);

}  // namespace fluxfront
