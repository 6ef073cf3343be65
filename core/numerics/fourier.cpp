#include "core/numerics/fourier.hpp"

#include "core/constants.hpp"

namespace fluxfront {
namespace {

std::vector<std::complex<double>> roots_of_unity(std::size_t count) {
    const std::complex<double> step = std::polar(1.0, 2 * pi / static_cast<double>(count));
    std::vector<std::complex<double>> roots(count, 1);
    for (std::size_t i = 1; i < count; ++i) {
        roots[i] = roots[i - 1] * step;
    }
    return roots;
}

}  // namespace

std::vector<std::complex<double>> fourier_series(std::span<const double> samples) {
    const std::size_t count = samples.size();
    const std::vector<std::complex<double>> roots = roots_of_unity(count);
    std::vector<std::complex<double>> series(count / 2 + 1);
    for (std::size_t order = 0; order < series.size(); ++order) {
        std::complex<double> sum;
        for (std::size_t i = 0, root = 0; i < count; ++i, root += root + order < count ? order : order - count) {
            sum += samples[i] * std::conj(roots[root]);
        }
        series[order] = sum * ((order == 0 || 2 * order == count ? 1 : 2) / static_cast<double>(count));
    }
    return series;
}

std::vector<double> fourier_samples(std::span<const std::complex<double>> series, int count) {
    const std::vector<std::complex<double>> roots = roots_of_unity(count);
    std::vector<double> samples(count);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        for (std::size_t order = 0; order < series.size(); ++order) {
            const std::complex<double> root = roots[i * order % samples.size()];
            samples[i] += series[order].real() * root.real() - series[order].imag() * root.imag();
        }
    }
    return samples;
}

}  // namespace fluxfront
