#include "problems/control/self_sensing.hpp"

#include <algorithm>
#include <numeric>

#include <boost/math/tools/minima.hpp>

#include "problems/control/current_angle.hpp"

namespace fluxfront {

double error_signal(const FluxState& flux, double error) {
    const double mutual = (flux.l_dq + flux.l_qd) / 2;
    return -((flux.l_qq - flux.l_dd) / 2 * std::sin(2 * error) + mutual * std::cos(2 * error)) /
           (flux.l_dd * flux.l_qq - square(mutual));
}

double position_error(const FluxState& flux) {
    return -std::atan2(flux.l_dq + flux.l_qd, flux.l_qq - flux.l_dd) / 2;
}

std::vector<SelfSensing::Sample> SelfSensing::signals(const Currents& meant) const {
    constexpr int steps = 180;
    const double current = std::hypot(meant.d, meant.q);
    const double meant_advance = std::atan2(std::abs(meant.d), meant.q);
    std::vector<Sample> samples;
    for (int step = 0; step <= steps; ++step) {
        const double advance = pi * step / steps;
        const Currents actual = advanced_currents(current, advance);
        const FluxState flux = machine_.flux({actual.d, actual.q, meant.field}, temperature_);
        samples.push_back({advance - meant_advance, error_signal(flux, advance - meant_advance)});
    }
    return samples;
}

double SelfSensing::lock_margin(const Currents& meant) const {
    double peak_before = -std::numeric_limits<double>::infinity();
    double margin = peak_before;
    for (const Sample& sample : signals(meant)) {
        margin = std::max(margin, std::min(peak_before, -sample.signal));
        peak_before = std::max(peak_before, sample.signal);
    }
    return margin;
}

Currents SelfSensing::most_torque(double current) const {
    constexpr int bits = 12;
    const auto negative_torque = [&](double advance) {
        return -machine_.flux(advanced_currents(current, advance), temperature_).torque;
    };
    return advanced_currents(current, boost::math::tools::brent_find_minima(negative_torque, 0.0, pi / 2, bits).first);
}

double SelfSensing::highest_torque(double max_current) const {
    constexpr int steps = 20;
    const auto locks = [&](double current) { return lock_margin(most_torque(current)) > 0; };
    int held = 0;
    while (held < steps && locks(max_current * (held + 1) / steps)) {
        ++held;
    }
    double low = max_current * held / steps;
    for (double high = max_current * std::min(held + 1, steps) / steps; high - low > 1e-4 * max_current;) {
        const double middle = std::midpoint(low, high);
        (locks(middle) ? low : high) = middle;
    }
    return low > 0 ? machine_.flux(most_torque(low), temperature_).torque : 0;
}

double SelfSensing::saliency_swing(double current) const {
    const auto at = [&](double degrees) {
        const FluxState flux = machine_.flux(advanced_currents(current, degrees * degree), temperature_);
        return flux.l_qq - flux.l_dd;
    };
    const double mean = (2 * at(0) + 3 * at(45) + 2 * at(67.5) + at(90)) / 8;
    const double none = 1e-9 * machine_.flux({}, temperature_).l_qq;
    return std::abs(at(90) - at(0)) / (2 * std::max(std::abs(mean), none));
}

}  // namespace fluxfront
