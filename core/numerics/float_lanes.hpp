#pragma once

#include <algorithm>
#include <cmath>

#include "core/numerics/lanes.hpp"

namespace fluxfront {

inline constexpr int float_register_width = std::min(lane_count, 2 * register_width);
using FloatRegister = float __attribute__((vector_size(float_register_width * sizeof(float))));

/// Lanes in single precision: half the memory, and on most processors half the instructions.
struct FloatLanes {
    static constexpr int register_count = lane_count / float_register_width;

    FloatRegister registers[register_count];

    FloatLanes() = default;

    [[gnu::always_inline]] explicit FloatLanes(double value) {
        for (FloatRegister& part : registers) {
            part = static_cast<float>(value) - FloatRegister{};
        }
    }

    [[gnu::always_inline]] explicit FloatLanes(const Lanes& lanes) {
#pragma GCC unroll 8
        for (int lane = 0; lane < lane_count; ++lane) {
            registers[lane / float_register_width][lane % float_register_width] = static_cast<float>(lanes[lane]);
        }
    }

    [[gnu::always_inline]] explicit operator Lanes() const {
        const auto at = [this](int lane) {
            return registers[lane / float_register_width][lane % float_register_width];
        };
        return {at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7)};
    }
};

template <class Function>
[[gnu::always_inline]] inline FloatLanes float_lanewise(const Function& function, const FloatLanes& a,
                                                        const FloatLanes& b) {
    FloatLanes result;
#pragma GCC unroll 2
    for (int part = 0; part < FloatLanes::register_count; ++part) {
        result.registers[part] = function(a.registers[part], b.registers[part]);
    }
    return result;
}

[[gnu::always_inline]] inline FloatLanes operator+(const FloatLanes& a, const FloatLanes& b) {
    return float_lanewise([](FloatRegister x, FloatRegister y) { return x + y; }, a, b);
}
[[gnu::always_inline]] inline FloatLanes operator-(const FloatLanes& a, const FloatLanes& b) {
    return float_lanewise([](FloatRegister x, FloatRegister y) { return x - y; }, a, b);
}
[[gnu::always_inline]] inline FloatLanes operator*(const FloatLanes& a, const FloatLanes& b) {
    return float_lanewise([](FloatRegister x, FloatRegister y) { return x * y; }, a, b);
}
[[gnu::always_inline]] inline FloatLanes operator*(double a, const FloatLanes& b) {
    return FloatLanes(a) * b;
}
[[gnu::always_inline]] inline FloatLanes& operator+=(FloatLanes& a, const FloatLanes& b) {
    return a = a + b;
}
[[gnu::always_inline]] inline FloatLanes& operator-=(FloatLanes& a, const FloatLanes& b) {
    return a = a - b;
}
[[gnu::always_inline]] inline FloatLanes& operator*=(FloatLanes& a, const FloatLanes& b) {
    return a = a * b;
}

/// 1 / sqrt(x).
inline FloatLanes inverse_root(FloatLanes x) {
    for (FloatRegister& part : x.registers) {
        for (int lane = 0; lane < float_register_width; ++lane) {
            part[lane] = std::sqrt(part[lane]);
        }
        part = 1 / part;
    }
    return x;
}

inline Lanes inverse_root(const Lanes& x) {
    return 1 / lane_sqrt(x);
}

}  // namespace fluxfront
