#pragma once

#include <cmath>
#include <cstdint>
#include <span>

namespace fluxfront {

/// Eight numbers that every operation treats alike: rotor positions, or harmonics. The compiler maps them onto whatever
/// vector registers the processor has.
inline constexpr int lane_count = 8;
using Lanes = double __attribute__((vector_size(lane_count * sizeof(double))));
using LaneBits = std::int64_t __attribute__((vector_size(lane_count * sizeof(double))));

/// How many vectors hold `count` numbers.
constexpr int batches_of(int count) {
    return (count + lane_count - 1) / lane_count;
}

inline Lanes all_lanes(double value) {
    return Lanes{} + value;
}

inline double lane_sum(Lanes x) {
    return ((x[0] + x[1]) + (x[2] + x[3])) + ((x[4] + x[5]) + (x[6] + x[7]));
}

inline bool any_lane(LaneBits condition) {
    std::int64_t any = 0;
    for (int lane = 0; lane < lane_count; ++lane) {
        any |= condition[lane];
    }
    return any != 0;
}

inline Lanes lane_sqrt(Lanes x) {
    Lanes root;
    for (int lane = 0; lane < lane_count; ++lane) {
        root[lane] = std::sqrt(x[lane]);
    }
    return root;
}

inline Lanes lane_dot(std::span<const Lanes> a, std::span<const Lanes> b) {
    Lanes sum{};
    for (std::size_t i = 0; i < a.size(); ++i) {
        sum += a[i] * b[i];
    }
    return sum;
}

/// x^exponent to seven digits, for x >= 0 and 0 < exponent < 3.
inline Lanes lane_pow(Lanes x, double exponent) {
    constexpr int mantissa_bits = 52;
    constexpr std::int64_t bits_of_root_half = 0x3FE6A09E667F3BCD;
    constexpr double ln2 = 0.6931471805599453;
    constexpr double rounder = 0x1.8p52;  // adding it leaves the nearest whole number in the low bits
    const auto bits = reinterpret_cast<LaneBits>(x + 1e-90);
    const LaneBits octave = (bits - bits_of_root_half) >> mantissa_bits;
    const auto mantissa = reinterpret_cast<Lanes>(bits - (octave << mantissa_bits));
    const Lanes s = (mantissa - 1) / (mantissa + 1);
    const Lanes s2 = s * s;
    const Lanes log2 = __builtin_convertvector(octave, Lanes) +
                       (2 / ln2) * s * (1 + s2 * (1.0 / 3 + s2 * (1.0 / 5 + s2 * (1.0 / 7 + s2 * (1.0 / 9)))));
    const Lanes shifted = exponent * log2 + rounder;
    const Lanes t = ln2 * (exponent * log2 - (shifted - rounder));
    const Lanes power =
        1 + t * (1 + t * (0.5 + t * (1.0 / 6 + t * (1.0 / 24 + t * (1.0 / 120 + t * (1.0 / 720 + t * (1.0 / 5040)))))));
    return reinterpret_cast<Lanes>(reinterpret_cast<LaneBits>(power) +
                                   (reinterpret_cast<LaneBits>(shifted) << mantissa_bits));
}

}  // namespace fluxfront
