#include "models/electromagnetics/waveforms.hpp"

#include <algorithm>

#include "core/numerics/fourier.hpp"

namespace fluxfront {
namespace {

std::vector<double> dense_samples(const Spectrum& harmonics) {
    return fourier_samples(harmonics, 12 * static_cast<int>(harmonics.size()));
}

}  // namespace

Spectrum scaled_spectrum(double factor, Spectrum harmonics) {
    for (std::complex<double>& harmonic : harmonics) {
        harmonic *= factor;
    }
    return harmonics;
}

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

void add_torque_waveform(PointAnalysis& analysis, const Spectrum& torque, int order_step) {
    constexpr int waveform_samples = 360;
    analysis.torque_ripple = peak_to_peak(torque);
    const std::vector<double> window = fourier_samples(torque, waveform_samples / order_step);
    for (int i = 0; i < order_step; ++i) {
        analysis.torque_waveform.insert(analysis.torque_waveform.end(), window.begin(), window.end());
    }
    analysis.torque_harmonics.resize((torque.size() - 1) * order_step + 1);
    for (std::size_t k = 1; k < torque.size(); ++k) {
        analysis.torque_harmonics[k * order_step] = std::abs(torque[k]);
    }
}

void add_emf_waveform(PointAnalysis& analysis, const Spectrum& linked, double frequency, Connection connection) {
    Spectrum induced = linked;
    for (std::size_t order = 0; order < linked.size(); ++order) {
        induced[order] *= std::complex(0.0, static_cast<double>(order) * frequency);
        analysis.emf_harmonics.push_back(std::abs(induced[order]));
    }
    analysis.phase_emf_peak = std::ranges::max(dense_samples(induced));
    const LineEmf emf = line_emf(linked, connection);
    analysis.line_emf_rms = frequency * emf.rms;
    analysis.line_emf_peak = frequency * emf.peak;
}

}  // namespace fluxfront
