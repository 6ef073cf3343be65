#pragma once

#include <algorithm>
#include <vector>

#include "core/numerics/lanes.hpp"

namespace fluxfront {

/// A rising function of x >= 0, as a cubic on each whole step of x. The last piece extends to infinity.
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

    Value at(const Lanes& x) const {
        using Indices = int __attribute__((vector_size(register_width * sizeof(int))));
        const Lanes within = lane_min(x, static_cast<int>(cubics_.size()) - 1);
        Value found;
#pragma GCC unroll 4
        for (int part = 0; part < register_count; ++part) {
            const Indices index = __builtin_convertvector(within.registers[part], Indices);
            const Register t = x.registers[part] - __builtin_convertvector(index, Register);
            const auto [c0, c1, c2, c3] = transposed([&](int lane) { return cubics_[index[lane]]; });
            found.value.registers[part] = c0 + t * (c1 + t * (c2 + t * c3));
            found.slope.registers[part] = c1 + t * (2 * c2 + 3 * t * c3);
        }
        return found;
    }

private:
    using Cubic = double __attribute__((vector_size(4 * sizeof(double))));
    struct Coefficients {
        Register c0, c1, c2, c3;
    };

    /// Faster than four gathers.
    static Coefficients transposed(const auto& cubic_of) {
#if defined(__AVX512F__)
        const auto pair = [&](int first) {
            return __builtin_shufflevector(cubic_of(first), cubic_of(first + 2), 0, 1, 2, 3, 4, 5, 6, 7);
        };
        const Register even_low = __builtin_shufflevector(pair(0), pair(1), 0, 8, 4, 12, 2, 10, 6, 14);
        const Register odd_low = __builtin_shufflevector(pair(0), pair(1), 1, 9, 5, 13, 3, 11, 7, 15);
        const Register even_high = __builtin_shufflevector(pair(4), pair(5), 0, 8, 4, 12, 2, 10, 6, 14);
        const Register odd_high = __builtin_shufflevector(pair(4), pair(5), 1, 9, 5, 13, 3, 11, 7, 15);
        return {__builtin_shufflevector(even_low, even_high, 0, 1, 2, 3, 8, 9, 10, 11),
                __builtin_shufflevector(odd_low, odd_high, 0, 1, 2, 3, 8, 9, 10, 11),
                __builtin_shufflevector(even_low, even_high, 4, 5, 6, 7, 12, 13, 14, 15),
                __builtin_shufflevector(odd_low, odd_high, 4, 5, 6, 7, 12, 13, 14, 15)};
#elif defined(__AVX__)
        const Register even_low = __builtin_shufflevector(cubic_of(0), cubic_of(1), 0, 4, 2, 6);
        const Register odd_low = __builtin_shufflevector(cubic_of(0), cubic_of(1), 1, 5, 3, 7);
        const Register even_high = __builtin_shufflevector(cubic_of(2), cubic_of(3), 0, 4, 2, 6);
        const Register odd_high = __builtin_shufflevector(cubic_of(2), cubic_of(3), 1, 5, 3, 7);
        return {__builtin_shufflevector(even_low, even_high, 0, 1, 4, 5),
                __builtin_shufflevector(odd_low, odd_high, 0, 1, 4, 5),
                __builtin_shufflevector(even_low, even_high, 2, 3, 6, 7),
                __builtin_shufflevector(odd_low, odd_high, 2, 3, 6, 7)};
#else
        const auto of_power = [&](int power) { return Register{cubic_of(0)[power], cubic_of(1)[power]}; };
        return {of_power(0), of_power(1), of_power(2), of_power(3)};
#endif
    }

    std::vector<Cubic> cubics_;
};

}  // namespace fluxfront
