#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>

namespace fluxfront {

inline constexpr int lane_count = 8;

#if defined(__AVX512F__)
inline constexpr int register_width = 8;
#elif defined(__AVX__)
inline constexpr int register_width = 4;
#else
inline constexpr int register_width = 2;
#endif
inline constexpr int register_count = lane_count / register_width;
using Register = double __attribute__((vector_size(register_width * sizeof(double))));
using RegisterBits = std::uint64_t __attribute__((vector_size(register_width * sizeof(double))));

/// A SIMD vector of eight numbers, its lanes: rotor positions, or harmonics. They are split into the processor's
/// registers by hand, because GCC keeps a wider vector in memory.
struct alignas(lane_count * sizeof(double)) Lanes {
    Register registers[register_count];

    Lanes() = default;
    // GCC's own copy goes in pieces of 16 bytes, and the next load of a whole register then stalls.
    Lanes(const Lanes& other) noexcept { *this = other; }
    // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): copying a register to itself does no harm
    Lanes& operator=(const Lanes& other) noexcept {
#pragma GCC unroll 4
        for (int part = 0; part < register_count; ++part) {
            registers[part] = other.registers[part];
        }
        return *this;
    }
    /// The lanes that are left out are zero.
    Lanes(double a, double b, double c = 0, double d = 0, double e = 0, double f = 0, double g = 0, double h = 0) {
        const std::array values = {a, b, c, d, e, f, g, h};
#pragma GCC unroll 8
        for (int lane = 0; lane < lane_count; ++lane) {
            registers[lane / register_width][lane % register_width] = values[lane];
        }
    }

    double& operator[](std::size_t lane) {
        return reinterpret_cast<double*>(registers)[lane];
    }
    double operator[](std::size_t lane) const {
        return registers[lane / register_width][lane % register_width];
    }
};

template <class T>
concept LaneOperand = std::is_same_v<T, Lanes> || std::is_arithmetic_v<T>;

/// Applies a function of registers. A plain number stands for itself in every lane.
template <class Function, LaneOperand... Operands>
[[gnu::always_inline]] inline Lanes lanewise(const Function& function, const Operands&... operands) {
    Lanes result;
#pragma GCC unroll 4
    for (int part = 0; part < register_count; ++part) {
        const auto part_of = [part]<class T>(const T& operand) -> Register {
            if constexpr (std::is_same_v<T, Lanes>) {
                return operand.registers[part];
            } else {
                return static_cast<double>(operand) - Register{};
            }
        };
        result.registers[part] = function(part_of(operands)...);
    }
    return result;
}

template <LaneOperand A, LaneOperand B>
[[gnu::always_inline]] inline Lanes operator+(const A& a, const B& b) {
    return lanewise([](Register x, Register y) { return x + y; }, a, b);
}
template <LaneOperand A, LaneOperand B>
[[gnu::always_inline]] inline Lanes operator-(const A& a, const B& b) {
    return lanewise([](Register x, Register y) { return x - y; }, a, b);
}
template <LaneOperand A, LaneOperand B>
[[gnu::always_inline]] inline Lanes operator*(const A& a, const B& b) {
    return lanewise([](Register x, Register y) { return x * y; }, a, b);
}
template <LaneOperand A, LaneOperand B>
[[gnu::always_inline]] inline Lanes operator/(const A& a, const B& b) {
    return lanewise([](Register x, Register y) { return x / y; }, a, b);
}
[[gnu::always_inline]] inline Lanes operator-(const Lanes& a) {
    return lanewise([](Register x) { return -x; }, a);
}
[[gnu::always_inline]] inline Lanes& operator+=(Lanes& a, const LaneOperand auto& b) {
    return a = a + b;
}
[[gnu::always_inline]] inline Lanes& operator-=(Lanes& a, const LaneOperand auto& b) {
    return a = a - b;
}
[[gnu::always_inline]] inline Lanes& operator*=(Lanes& a, const LaneOperand auto& b) {
    return a = a * b;
}

/// How many vectors hold `count` numbers.
constexpr int batches_of(int count) {
    return (count + lane_count - 1) / lane_count;
}

inline Lanes all_lanes(double value) {
    return lanewise([](Register x) { return x; }, value);
}

/// `chosen` in the lanes where a > b, and `otherwise` in the others.
[[gnu::always_inline]] inline Lanes where_greater(const LaneOperand auto& a, const LaneOperand auto& b,
                                                  const LaneOperand auto& chosen, const LaneOperand auto& otherwise) {
    return lanewise([](Register x, Register y, Register yes, Register no) { return x > y ? yes : no; }, a, b, chosen,
                    otherwise);
}

// Where `x` is NaN, these give the bound.
inline Lanes lane_min(const Lanes& x, const LaneOperand auto& bound) {
    return where_greater(bound, x, x, bound);
}
inline Lanes lane_max(const Lanes& x, const LaneOperand auto& bound) {
    return where_greater(x, bound, x, bound);
}

inline double lane_sum(const Lanes& x) {
    return ((x[0] + x[1]) + (x[2] + x[3])) + ((x[4] + x[5]) + (x[6] + x[7]));
}

inline bool any_greater(const Lanes& a, const Lanes& b) {
    return lane_sum(where_greater(a, b, 1, 0)) > 0;
}

inline Lanes lane_sqrt(const Lanes& x) {
    const auto root_of = [](Register value) {
        return [&]<std::size_t... Lane>(std::index_sequence<Lane...>) {
            return Register{std::sqrt(value[Lane])...};
        }
        (std::make_index_sequence<register_width>());
    };
    return lanewise(root_of, x);
}

inline Lanes lane_dot(std::span<const Lanes> a, std::span<const Lanes> b) {
    Lanes sum{};
    for (std::size_t i = 0; i < a.size(); ++i) {
        sum += a[i] * b[i];
    }
    return sum;
}

/// A whole number below 2^52, by way of a double's low bits: few processors convert such vectors.
inline Register whole_number(RegisterBits bits) {
    return reinterpret_cast<Register>(bits | 0x4330000000000000) - 0x1p52;
}

/// For x >= 1: log2(x) at the powers of two, and linear between them, as the bits of a double are.
inline Lanes lane_octaves(const Lanes& x) {
    return lanewise(
        [](Register value) { return whole_number(reinterpret_cast<RegisterBits>(value) >> 12) * 0x1p-40 - 1023; }, x);
}

/// x^exponent to seven digits, for x >= 0 and 0 < exponent < 3.
inline Lanes lane_pow(const Lanes& base, double exponent) {
    constexpr int mantissa_bits = 52;
    constexpr std::uint64_t bias = 1023;
    constexpr std::uint64_t root_half_to_one = (bias << mantissa_bits) - 0x3FE6A09E667F3BCD;
    constexpr double ln2 = 0.6931471805599453;
    constexpr double rounder = 0x1.8p52;  // adding it leaves the nearest whole number in the low bits
    const auto power_of = [exponent](Register x) {
        const auto bits = reinterpret_cast<RegisterBits>(x + 1e-90);
        const RegisterBits octave = (bits + root_half_to_one) >> mantissa_bits;
        const auto mantissa = reinterpret_cast<Register>(bits - ((octave - bias) << mantissa_bits));
        const Register s = (mantissa - 1) / (mantissa + 1);
        const Register s2 = s * s;
        const Register log2 = whole_number(octave) - static_cast<double>(bias) +
                              (2 / ln2) * s * (1 + s2 * (1.0 / 3 + s2 * (1.0 / 5 + s2 * (1.0 / 7 + s2 * (1.0 / 9)))));
        const Register shifted = exponent * log2 + rounder;
        const Register t = ln2 * (exponent * log2 - (shifted - rounder));
        const Register power =
            1 +
            t * (1 + t * (0.5 + t * (1.0 / 6 + t * (1.0 / 24 + t * (1.0 / 120 + t * (1.0 / 720 + t * (1.0 / 5040)))))));
        return reinterpret_cast<Register>(reinterpret_cast<RegisterBits>(power) +
                                          (reinterpret_cast<RegisterBits>(shifted) << mantissa_bits));
    };
    return lanewise(power_of, base);
}

}  // namespace fluxfront
