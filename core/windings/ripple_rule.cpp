#include "core/windings/ripple_rule.hpp"

#include <algorithm>
#include <cmath>
#include <random>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

constexpr double least_spacing = 1 * degree;  // between two ends, and from either axis

std::complex<double> phasor_slope(const RippleRule& rule, double angle) {
    return std::cos((rule.order - 1) * angle) * std::polar(1.0, rule.current_angle) +
           std::cos((rule.order + 1) * angle) * std::polar(1.0, -rule.current_angle);
}

/// Levenberg and Marquardt's method, with the shortest step where several would do.
BarrierAngles descend(const RippleRule& rule, BarrierAngles angles) {
    constexpr int max_steps = 150;
    double damping = 1;
    std::complex<double> left = rule.phasor(angles);
    std::vector<std::complex<double>> slopes(angles.size());
    BarrierAngles trial = angles;
    for (int step = 0; step < max_steps && std::abs(left) > 1e-12 && damping < 1e8; ++step) {
        double xx = damping;
        double xy = 0;
        double yy = damping;
        for (std::size_t j = 0; j < angles.size(); ++j) {
            slopes[j] = phasor_slope(rule, angles[j]);
            xx += square(slopes[j].real());
            xy += slopes[j].real() * slopes[j].imag();
            yy += square(slopes[j].imag());
        }
        const std::complex<double> pull =
            std::complex(yy * left.real() - xy * left.imag(), xx * left.imag() - xy * left.real()) /
            (xx * yy - xy * xy);
        for (std::size_t j = 0; j < angles.size(); ++j) {
            trial[j] = angles[j] - std::real(slopes[j] * std::conj(pull));
        }
        const std::complex<double> then = rule.phasor(trial);
        const bool better = std::norm(then) < std::norm(left);
        damping = std::max(1e-9, damping * (better ? 0.4 : 4));
        if (better) {
            angles = trial;
            left = then;
        }
    }
    std::ranges::sort(angles);
    return angles;
}

/// For one or two barriers, a grid with several points in each wavelength. For more, random points.
std::vector<BarrierAngles> starting_angles(int order, int barriers) {
    constexpr int random_starts = 6000;
    const int steps = 3 * order;
    const auto at = [&](int step) { return pi / 2 * (step + 0.5) / steps; };
    std::vector<BarrierAngles> starts;
    for (int first = 0; barriers <= 2 && first < steps; ++first) {
        if (barriers == 1) {
            starts.push_back({at(first)});
        }
        for (int second = first + 1; barriers == 2 && second < steps; ++second) {
            starts.push_back({at(first), at(second)});
        }
    }
    std::minstd_rand random;
    for (int count = 0; barriers > 2 && count < random_starts; ++count) {
        std::ranges::generate(starts.emplace_back(barriers),
                              [&] { return pi / 2 * static_cast<double>(random()) / std::minstd_rand::max(); });
    }
    return starts;
}

bool well_spaced(const BarrierAngles& angles) {
    return angles.front() > least_spacing && angles.back() < pi / 2 - least_spacing &&
           std::ranges::adjacent_find(angles, [](double a, double b) { return b - a < least_spacing; }) == angles.end();
}

}  // namespace

std::complex<double> RippleRule::phasor(std::span<const double> angles) const {
    double backward = 0;
    double forward = 0;
    for (const double angle : angles) {
        backward += std::sin((order - 1) * angle) / (order - 1);
        forward += std::sin((order + 1) * angle) / (order + 1);
    }
    return backward * std::polar(1.0, current_angle) + forward * std::polar(1.0, -current_angle);
}

std::vector<BarrierAngles> RippleRule::minima(int barriers, std::size_t most) const {
    const RippleRule doubled{2 * order, current_angle};
    std::vector<std::pair<double, BarrierAngles>> found;
    for (const BarrierAngles& start : starting_angles(order, barriers)) {
        if (BarrierAngles angles = descend(*this, start); well_spaced(angles)) {
            found.emplace_back(std::abs(doubled.phasor(angles)), std::move(angles));
        }
    }
    const auto not_zero = [&](const auto& one) { return std::abs(phasor(one.second)) > 1e-9; };
    if (barriers > 1 && !std::ranges::all_of(found, not_zero)) {
        std::erase_if(found, not_zero);
    }
    std::ranges::sort(found);

    const double apart = (barriers > 2 ? 30 : 2) * degree / order;
    std::vector<BarrierAngles> distinct;
    for (const auto& one : found) {
        const auto alike = [&](const BarrierAngles& known) {
            return std::ranges::equal(known, one.second, [&](double a, double b) { return std::abs(a - b) < apart; });
        };
        if ((barriers <= 2 || distinct.size() < most) && std::ranges::none_of(distinct, alike)) {
            distinct.push_back(one.second);
        }
    }
    std::ranges::sort(distinct);
    return distinct;
}

std::vector<PolePair> rank_pairs(const std::vector<BarrierAngles>& sets, const RippleRule& cancelled) {
    std::vector<std::complex<double>> phasors(sets.size());
    std::ranges::transform(sets, phasors.begin(),
                           [&](const BarrierAngles& angles) { return cancelled.phasor(angles); });
    std::vector<PolePair> pairs;
    for (std::size_t second = 0; second < sets.size(); ++second) {
        for (std::size_t first = 0; first < second; ++first) {
            pairs.push_back({first, second, std::abs(phasors[first] + phasors[second])});
        }
    }
    std::ranges::stable_sort(pairs, {}, &PolePair::residue);
    return pairs;
}

}  // namespace fluxfront
