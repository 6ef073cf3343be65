#pragma once

#include <vector>

#include "core/geometry/outline.hpp"

// An air gap with teeth on both sides, unrolled by w = ln(z), which keeps every permeance. So x is the angle, and y the
// logarithmic distance from the middle of the gap. Permeances are over mu0 times the stack's length.
namespace fluxfront {

/// The outline of the air from the middle of one tooth to that of the next: face, wall, bottom, wall and face. It is
/// its own mirror image in x = 0. The potential is linear between its nodes.
struct Pocket {
    std::vector<Point> contour;
    int mouth = 0;  ///< the node where the first face ends

    double half_gap() const { return contour.front().y; }
    double half_span() const { return contour.back().x; }
    double half_opening() const { return -contour[mouth].x; }
    int nodes() const { return static_cast<int>(contour.size()); }
};

/// A stator or a rotor over one period. Its nodes are those of its pockets in turn, both ends of each.
struct ToothedFace {
    double start = 0;             ///< rad, where the first pocket begins
    std::vector<Pocket> pattern;  ///< each begins where the last one ends
    int repeats = 1;

    int nodes() const {
        int count = 0;
        for (const Pocket& pocket : pattern) {
            count += repeats * pocket.nodes();
        }
        return count;
    }

    /// Calls `visit(index in the pattern, angle of its axis, its first node)` for each pocket.
    void for_each_pocket(const auto& visit) const {
        double angle = start;
        int first_node = 0;
        for (std::size_t i = 0; i < repeats * pattern.size(); ++i) {
            const Pocket& pocket = pattern[i % pattern.size()];
            visit(i % pattern.size(), angle + pocket.half_span(), first_node);
            angle += 2 * pocket.half_span();
            first_node += pocket.nodes();
        }
    }
};

/// An air gap with teeth on both sides. Its nodes are the stator's, then the rotor's.
struct SalientGap {
    ToothedFace stator;
    ToothedFace rotor;
    int sectors = 1;
    int sector_sign = 1;
    double length = 0;  ///< m, along the axis
};

}  // namespace fluxfront
