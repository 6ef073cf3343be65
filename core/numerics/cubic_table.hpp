#pragma once

#include <algorithm>
#include <vector>

#include "core/numerics/lanes.hpp"

namespace fluxfront {

/// A rising function of x >= 0, as a cubic on each whole step of x. The last piece goes on for ever.
class CubicTable {
public:
    /// Slopes are cut to under three times the chord's, which keeps a cubic monotonic (Fritsch and Carlson).
    void append(double start, double end, double start_slope, double end_slope) {
        const double rise = end - start;
        const double first = std::min(start_slope, 2.9 * rise);
        const double last = std::min(end_slope, 2.9 * rise);
        cubics_.push_back(Cubic{start, first, 3 * rise - 2 * first - last, first + last - 2 * rise});
    }
    void append_line(double start, double slope) { cubics_.push_back(Cubic{start, slope, 0, 0}); }

    struct Value {
        Lanes value;
        Lanes slope;
    };

    Value at(Lanes x) const {
        using Indices = int __attribute__((vector_size(lane_count * sizeof(int))));
        const Lanes last = all_lanes(static_cast<int>(cubics_.size()) - 1);
        const Indices index = __builtin_convertvector(x < last ? x : last, Indices);
        const Lanes t = x - __builtin_convertvector(index, Lanes);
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
        return {c0 + t * (c1 + t * (c2 + t * c3)), c1 + t * (2 * c2 + 3 * t * c3)};
    }

private:
    using Cubic = double __attribute__((vector_size(4 * sizeof(double))));

    Lanes pair(int first, int second) const {
        return __builtin_shufflevector(cubics_[first], cubics_[second], 0, 1, 2, 3, 4, 5, 6, 7);
    }

    std::vector<Cubic> cubics_;
};

}  // namespace fluxfront
