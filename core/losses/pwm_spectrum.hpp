#pragma once

#include <array>
#include <functional>

// The voltage of a two-level inverter between a phase and a floating star point, over that of its DC link. The
// modulation index is the peak of its fundamental over half of that.
namespace fluxfront {

enum class Modulation { space_vector, sine };

/// The peak of the line at carrier x the switching frequency + sideband x the fundamental, under regular sampling twice
/// in each period of the carrier. `frequency_ratio` is the fundamental over the switching frequency.
double sideband_voltage(Modulation modulation, double index, int carrier, int sideband, double frequency_ratio);

/// The sum over all lines of their squared peaks, each times a weight for its multiple of the carrier. It takes the
/// carrier to be much faster than the fundamental.
class RippleCurve {
public:
    static constexpr int carriers = 32;
    static constexpr int steps = 48;

    RippleCurve() = default;
    RippleCurve(Modulation modulation, const std::function<double(int carrier)>& weight);

    double at(double index) const;

private:
    std::array<double, steps + 1> over_square_{};  // of the index
};

}  // namespace fluxfront
