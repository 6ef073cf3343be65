#include "models/field/waveforms.hpp"

#include <algorithm>

#include "core/numerics/fourier.hpp"

namespace fluxfront {
namespace {

std::vector<double> dense_samples(const Spectrum& harmonics) {
    return fourier_samples(harmonics, 12 * static_cast<int>(harmonics.size()));
}

}  // namespace

double peak_to_peak(const Spectrum& harmonics) {
    const auto [lowest, highest] = std::ranges::minmax(dense_samples(harmonics));
    return highest - lowest;
}

LineEmf line_emf(const Spectrum& flux_harmonics, Connection connection) {
    Spectrum emf(flux_harmonics.size());
    double mean_square = 0;
    for (int order = 1; order < static_cast<int>(emf.size()); ++order) {
        // Multiples of 3 cancel between two phases of a star, and are shorted in a delta.
        const std::complex<double> to_line =
            connection == Connection::star ? 1.0 - std::polar(1.0, -order * 2 * pi / 3) : (order % 3 == 0 ? 0.0 : 1.0);
        emf[order] = std::complex<double>(0, order) * to_line * flux_harmonics[order];
        mean_square += std::norm(emf[order]) / 2;
    }
    return {std::sqrt(mean_square), std::ranges::max(dense_samples(emf))};
}

}  // namespace fluxfront
