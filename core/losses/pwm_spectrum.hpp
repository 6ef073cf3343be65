#pragma once

#include <array>
#include <functional>

// The spectrum of a two-level inverter's phase voltage, against a floating star point, as a share of the DC link's
// voltage. The modulation index is the peak of the fundamental over half of the link's voltage.
namespace fluxfront {

enum class Modulation { space_vector, sine };

/// The amplitude of the spectral line at carrier x the switching frequency + sideband x the fundamental, under regular
/// sampling twice in each period of the carrier. `frequency_ratio` is the fundamental over the switching frequency.
double sideband_voltage(Modulation modulation, double index, int carrier, int sideband, double frequency_ratio);

/// The sum over all spectral lines of their squared amplitudes, each times a weight for its multiple of the carrier. It
/// takes the carrier to be much faster than the fundamental.
class RippleCurve {
public:
    static constexpr int carriers = 32;
    static constexpr int steps = 48;

    RippleCurve() = default;
    RippleCurve(Modulation modulation, const std::function<double(int carrier)>& weight);

    double at(double index) const;

private:
    std::array<double, steps + 1> over_square_{};  // the sum over the square of the modulation index
};

}  // namespace fluxfront
