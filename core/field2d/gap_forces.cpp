#include "core/field2d/gap_forces.hpp"

#include "core/constants.hpp"

namespace fluxfront {
namespace {

using Harmonics = std::vector<std::complex<double>>;

/// The harmonic of order `index` x sectors in the square of a field. Its own orders are (i + 1/2) x sectors if it
/// reverses from sector to sector, and otherwise i x sectors, with no mean.
std::complex<double> harmonic_of_square(const Harmonics& field, int index, bool reverses) {
    const int count = static_cast<int>(field.size());
    std::complex<double> sum;
    for (int i = 0; i + index < count; ++i) {
        sum += (index == 0 ? 0.5 : 1.0) * field[i + index] * std::conj(field[i]);
    }
    const int of_both = index - static_cast<int>(reverses);
    for (int i = std::max(0, of_both - count + 1); i <= std::min(of_both, count - 1); ++i) {
        sum += 0.5 * field[i] * field[of_both - i];
    }
    return sum;
}

}  // namespace

PressureSpectrum pressure_spectrum(const Sweep& sweep, const SweptField& field, int highest) {
    const Symmetry& symmetry = sweep.machine().mesh.symmetry;
    const std::vector<GapField> window = sweep.gap_fields(field);
    const int positions = sweep.positions();
    const int samples = positions * 6 / symmetry.window_sixths;
    Harmonics turns(samples);
    for (int i = 0; i < samples; ++i) {
        turns[i] = std::polar(1.0, 2 * pi * i / samples);
    }

    PressureSpectrum spectrum{symmetry.sectors, (samples - 1) / 2};
    for (int index = 0; index * symmetry.sectors <= highest; ++index) {
        // Each window repeats the last, some slots further on.
        const std::complex<double> shift = std::polar(1.0, -2 * pi * index * symmetry.slot_shift / symmetry.slots);
        Harmonics period(samples);
        for (int i = 0; i < samples; ++i) {
            const bool reverses = symmetry.sector_sign < 0;
            period[i] = i >= positions ? shift * period[i - positions]
                                       : (harmonic_of_square(window[i].radial, index, reverses) -
                                          harmonic_of_square(window[i].tangential, index, reverses)) /
                                             (2 * mu0);
        }
        Harmonics& waves = spectrum.waves.emplace_back();
        for (int order = -spectrum.highest_time; order <= spectrum.highest_time; ++order) {
            std::complex<double> sum;
            for (int i = 0; i < samples; ++i) {
                sum += period[i] * turns[(order + samples) * i % samples];
            }
            // Spatial order 0 has no direction of travel, so its positive and negative frequencies are one wave.
            const double share = index > 0 || order == 0 ? 1 : (order > 0 ? 2 : 0);
            waves.push_back(share / samples * sum);
        }
    }
    return spectrum;
}

}  // namespace fluxfront
