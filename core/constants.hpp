#pragma once

#include <numbers>

namespace fluxfront {

inline constexpr double pi = std::numbers::pi;
inline constexpr double mu0 = 4e-7 * pi;                         // H/m
inline constexpr double gravity = 9.80665;                       // m/s2
inline constexpr double zero_celsius = 273.15;                   // K
inline constexpr double room_temperature = zero_celsius + 20.0;  // K; material data are given here
inline constexpr double degree = pi / 180.0;                     // rad
inline constexpr double rpm = pi / 30.0;                         // rad/s

constexpr double square(double x) {
    return x * x;
}

}  // namespace fluxfront
