#pragma once

#include <vector>

#include "core/materials/bh_curve.hpp"
#include "core/numerics/lanes.hpp"

namespace fluxfront {

/// H(B) of a laminated stack, as cubics on equal steps of B, so that a look-up needs no search.
class SteelTable {
public:
    SteelTable(const BhCurve& curve, double stacking_factor);

    struct Value {
        Lanes field_strength;  ///< A/m
        Lanes slope;           ///< dH/dB
    };

    /// At B >= 0 [T].
    Value at(Lanes flux_density) const {
        using Indices = int __attribute__((vector_size(lane_count * sizeof(int))));
        const Lanes steps = flux_density * (1 / step);
        const Indices index = __builtin_convertvector(steps < intervals ? steps : all_lanes(intervals), Indices);
        const Lanes t = steps - __builtin_convertvector(index, Lanes);
        // Two cubics to a vector, then a transposition: faster than four gathers.
        const Lanes p0 = pair(index[0], index[2]);
        const Lanes p1 = pair(index[1], index[3]);
        const Lanes p2 = pair(index[4], index[6]);
        const Lanes p3 = pair(index[5], index[7]);
        const Lanes even_low = __builtin_shufflevector(p0, p1, 0, 8, 4, 12, 2, 10, 6, 14);
        const Lanes odd_low = __builtin_shufflevector(p0, p1, 1, 9, 5, 13, 3, 11, 7, 15);
        const Lanes even_high = __builtin_shufflevector(p2, p3, 0, 8, 4, 12, 2, 10, 6, 14);
        const Lanes odd_high = __builtin_shufflevector(p2, p3, 1, 9, 5, 13, 3, 11, 7, 15);
        const Lanes c0 = __builtin_shufflevector(even_low, even_high, 0, 1, 2, 3, 8, 9, 10, 11);
        const Lanes c1 = __builtin_shufflevector(odd_low, odd_high, 0, 1, 2, 3, 8, 9, 10, 11);
        const Lanes c2 = __builtin_shufflevector(even_low, even_high, 4, 5, 6, 7, 12, 13, 14, 15);
        const Lanes c3 = __builtin_shufflevector(odd_low, odd_high, 4, 5, 6, 7, 12, 13, 14, 15);
        return {c0 + t * (c1 + t * (c2 + t * c3)), (c1 + t * (2 * c2 + 3 * t * c3)) * (1 / step)};
    }

private:
    using Cubic = double __attribute__((vector_size(4 * sizeof(double))));

    static constexpr int intervals = 400;
    static constexpr double step = 0.01;  // T

    Lanes pair(int first, int second) const {
        return __builtin_shufflevector(cubics_[first], cubics_[second], 0, 1, 2, 3, 4, 5, 6, 7);
    }

    std::vector<Cubic> cubics_;  ///< the last is the straight line beyond the table
};

}  // namespace fluxfront
