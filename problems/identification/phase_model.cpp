#include "problems/identification/phase_model.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {
namespace {

/// The cosine series whose slope has these sine coefficients, at orders that are multiples of `step`.
std::vector<double> integrated_series(std::vector<double> slopes, int step) {
    for (int order = step; double& coefficient : slopes) {
        coefficient /= -order;
        order += step;
    }
    return slopes;
}

double cosine_sum(const std::vector<double>& series, double angle) {
    double sum = 0;
    for (int order = 1; const double coefficient : series) {
        sum += coefficient * std::cos(order++ * angle);
    }
    return sum;
}

/// The derivative of a cosine series by its angle.
double series_slope(const std::vector<double>& series, double angle) {
    double sum = 0;
    for (int order = 1; const double coefficient : series) {
        sum -= order * coefficient * std::sin(order * angle);
        ++order;
    }
    return sum;
}

}  // namespace

PhaseModel::PhaseModel(const StaticHarmonics& slopes, int pole_pairs, int cogging_periods,
                       std::optional<LockedRotor> locked)
    : self(integrated_series(slopes.one_phase, 2 * pole_pairs)),
      mutual(integrated_series(slopes.two_phases, 2 * pole_pairs)),
      flux(integrated_series(slopes.flux, pole_pairs)),
      cogging(slopes.cogging),
      mean_self(NAN),
      mean_mutual(NAN),
      pole_pairs_(pole_pairs),
      cogging_periods_(cogging_periods) {
    // Two phases in series have both self inductances, less twice their mutual one.
    self.resize(std::max(self.size(), mutual.size()));
    mutual.resize(self.size());
    for (int i = 0; i < std::ssize(self); ++i) {
        mutual[i] = self[i] * std::cos(2 * pi * (i + 1) / 3) - mutual[i] / 2;
    }
    if (locked) {
        mean_self = locked->self - cosine_sum(self, 0);
        mean_mutual = locked->mutual - cosine_sum(mutual, 8 * pi / 3);
    }
}

Currents PhaseModel::best_currents(double current) const {
    const double d =
        -2 * saliency() * square(current) / (flux[0] + std::sqrt(square(flux[0]) + 8 * square(saliency() * current)));
    return {d, std::sqrt(square(current) - square(d))};
}

double PhaseModel::dq_torque(const Currents& currents) const {
    return 1.5 * pole_pairs_ * (flux[0] - saliency() * currents.d) * currents.q;
}

double PhaseModel::torque_at(double angle, const std::array<double, 3>& currents) const {
    double torque = 0;
    for (int order = 1; const double coefficient : cogging) {
        torque += coefficient * std::sin(order++ * cogging_periods_ * angle);
    }
    for (int phase = 0; phase < 3; ++phase) {
        const double own = pole_pairs_ * angle - phase * 2 * pi / 3;
        const double of_others = currents[(phase + 1) % 3] * currents[(phase + 2) % 3];
        torque += pole_pairs_ *
                  (currents[phase] * series_slope(flux, own) + square(currents[phase]) * series_slope(self, 2 * own) +
                   2 * of_others * series_slope(mutual, 2 * own));
    }
    return torque;
}

std::vector<double> PhaseModel::torque_waveform(const Currents& currents, int samples) const {
    std::vector<double> torques;
    for (int sample = 0; sample < samples; ++sample) {
        const double angle = 2 * pi * sample / samples;
        const auto in_phase = [&](int phase) {
            return currents.d * std::cos(angle - phase * 2 * pi / 3) -
                   currents.q * std::sin(angle - phase * 2 * pi / 3);
        };
        torques.push_back(torque_at(angle / pole_pairs_, {in_phase(0), in_phase(1), in_phase(2)}));
    }
    return torques;
}

}  // namespace fluxfront
