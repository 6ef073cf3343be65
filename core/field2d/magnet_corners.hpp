#pragma once

#include <vector>

#include "core/geometry/half_cell.hpp"

namespace fluxfront {

/// The points of the magnets' outline at which the field is singular: their own corners, and where steel ends on them.
class MagnetCorners {
public:
    MagnetCorners() = default;
    explicit MagnetCorners(const HalfCell& cell);

    /// The edge length [m] that resolves them; infinite if there are none.
    double size_at(Point point) const;

private:
    std::vector<Point> corners_;
    double size_at_corners_ = 0;
};

}  // namespace fluxfront
