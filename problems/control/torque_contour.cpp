#include "problems/control/torque_contour.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace fluxfront {
namespace {

/// The derivatives of 1.5 p (flux_d iq - flux_q id) [N m/A]. They leave out the drag, so they only guide the steps.
Currents torque_gradient(int pole_pairs, const Trial& trial) {
    const FluxState& flux = trial.response.flux;
    const Currents& i = trial.currents;
    return {.d = 1.5 * pole_pairs * (flux.l_dd * i.q - flux.l_qd * i.d - flux.flux_q),
            .q = 1.5 * pole_pairs * (flux.l_dq * i.q - flux.l_qq * i.d + flux.flux_d)};
}

struct LossSample {
    double d;
    double loss;
};

/// Through three samples of the loss.
class LossParabola {
public:
    explicit LossParabola(const std::array<LossSample, 3>& samples) : a_(samples[0].d), b_(samples[1].d) {
        const auto& [first, second, third] = samples;
        slope_ = (second.loss - first.loss) / (second.d - first.d);
        bend_ = ((third.loss - second.loss) / (third.d - second.d) - slope_) / (third.d - first.d);
    }

    /// Up to a constant.
    double operator()(double d) const { return (d - a_) * (slope_ + bend_ * (d - b_)); }

    double lowest_between(double low, double high) const {
        if (bend_ > 0) {
            return std::clamp((a_ + b_ - slope_ / bend_) / 2, low, high);
        }
        return (*this)(low) < (*this)(high) ? low : high;
    }

private:
    double a_, b_, slope_, bend_;
};

}  // namespace

TorqueContour::TorqueContour(const Controller& controller, const Demand& demand, const Temperatures& temperatures,
                             const Currents& guess)
    : controller_(controller),
      torque_(demand.torque),
      last_{guess, demand.speed, temperatures},
      torque_tolerance_(1e-5 * std::abs(demand.torque) + 1e-7 * controller.torque_scale()) {}

Trial TorqueContour::at(double d) {
    const double max_current = controller_.max_current();
    d = std::clamp(d, -max_current, 0.0);
    const double room = room_for_q(controller_, d);
    const double least_slope = 1e-4 * controller_.torque_scale() / max_current;  // without magnets it is 0 at d = 0
    Currents& currents = last_.currents;
    currents.q = std::clamp(currents.q + q_per_d_ * (d - currents.d), -room, room);
    currents.d = d;

    // Newton's method, then the secant, within a bracket that starts just outside the current limit.
    double low = -2 * max_current;
    double high = 2 * max_current;
    Trial trial = try_currents(controller_, last_);
    double slope = torque_gradient(controller_.pole_pairs(), trial).q;
    double missing = torque_ - trial.response.shaft_torque;
    for (int iteration = 0; iteration < 40 && std::abs(missing) > torque_tolerance_; ++iteration) {
        (missing > 0 ? low : high) = currents.q;
        const double newton = std::clamp(currents.q + missing / std::max(slope, least_slope), -room, room);
        if (newton == currents.q) {
            break;
        }
        const double before = currents.q;
        currents.q = low < newton && newton < high ? newton : std::midpoint(low, high);
        trial = try_currents(controller_, last_);
        const double now_missing = torque_ - trial.response.shaft_torque;
        slope = (missing - now_missing) / (currents.q - before);
        missing = now_missing;
    }

    const Currents gradient = torque_gradient(controller_.pole_pairs(), trial);
    q_per_d_ = gradient.q > least_slope ? -gradient.d / gradient.q : 0;
    const double current_excess = std::abs(missing) > torque_tolerance_
                                      ? std::abs(missing) / controller_.torque_scale()
                                      : std::min(std::sqrt(square(d) + square(currents.q)) / max_current - 1, 0.0);
    trial.excess = std::max(trial.excess, current_excess);
    return trial;
}

std::optional<Trial> TorqueContour::enter(Trial start) {
    if (start.allowed()) {
        return start;
    }
    const double longest_step = 0.3 * controller_.max_current();
    const double probe = probe_step(start);
    Trial other = at(start.currents.d + (start.currents.d - probe > -controller_.max_current() ? -probe : probe));
    for (int iteration = 0; iteration < 16 && !other.allowed(); ++iteration) {
        if (other.excess < start.excess) {
            std::swap(start, other);
        } else if (iteration > 0) {
            return std::nullopt;  // past the least excess
        }
        const double slope = (other.excess - start.excess) / (other.currents.d - start.currents.d);
        if (!std::isnormal(slope)) {
            return std::nullopt;
        }
        const double step = -(start.excess + limit_tolerance / 2) / slope;
        other = at(start.currents.d + std::clamp(step, -longest_step, longest_step));
    }
    if (!other.allowed()) {
        return std::nullopt;
    }
    return other;
}

Trial TorqueContour::descend(Trial best) {
    constexpr double worthwhile_gain = 1e-5;  // of the loss
    const double longest_step = 0.3 * controller_.max_current();
    double low = -controller_.max_current();
    double high = 0;

    // Takes in a trial, and returns it as a sample. The first one beyond a limit moves that end of the interval.
    const auto visit = [&](double d, bool locate_limit) {
        Trial trial = at(d);
        const bool on_limit = best.excess >= -limit_tolerance;
        if (!trial.allowed() && (locate_limit || on_limit)) {
            const Trial limit = limit_between(best, trial);
            (d < best.currents.d ? low : high) = limit.currents.d;
            trial = limit.currents.d == best.currents.d ? trial : limit;
        }
        if (trial.allowed() && loss_of(trial) < loss_of(best)) {
            best = trial;
        }
        return LossSample{trial.currents.d, loss_of(trial)};
    };

    const double start = best.currents.d;
    const double probe = probe_step(best);
    std::array<LossSample, 3> samples{{{start, loss_of(best)}}};
    samples[1] = visit(start - probe >= low ? start - probe : start + 2 * probe, false);
    samples[2] = visit(start + probe <= 0 ? start + probe : start - 2 * probe, false);
    for (int iteration = 0; iteration < 16; ++iteration) {
        const LossParabola parabola(samples);
        const double d = best.currents.d;
        const double next =
            parabola.lowest_between(std::clamp(low, d - longest_step, d), std::clamp(high, d, d + longest_step));
        if (!(parabola(d) - parabola(next) > worthwhile_gain * loss_of(best))) {
            break;
        }
        const LossSample sample = visit(next, true);
        if (std::ranges::count(samples, sample.d, &LossSample::d) == 0) {
            const auto distance = [&](const LossSample& old) { return std::abs(old.d - best.currents.d); };
            *std::ranges::max_element(samples, {}, distance) = sample;
        }
    }
    return best;
}

Trial TorqueContour::approach_limit(const Trial& inside) {
    if (inside.excess >= -limit_tolerance) {
        return inside;
    }
    // A limit holds the d current below its best value, unless it is the current limit in deep field weakening.
    const Trial beyond = at(inside.currents.d + probe_step(inside));
    const Trial limit = beyond.allowed() ? beyond : limit_between(inside, beyond);
    if (beyond.allowed() || loss_of(limit) > loss_of(inside)) {
        return descend(loss_of(limit) < loss_of(inside) ? limit : inside);
    }
    return limit;
}

double TorqueContour::probe_step(const Trial& trial) const {
    const double current = std::sqrt(square(trial.currents.d) + square(trial.currents.q));
    return 0.03 * std::max(current, 0.05 * controller_.max_current());
}

/// Beyond the current limit it goes on rising with the missing torque.
double TorqueContour::loss_of(const Trial& trial) const {
    const double missing = std::abs(torque_ - trial.response.shaft_torque);
    const double loss = trial.response.losses.total();
    return missing > torque_tolerance_ ? loss * square(1 + missing / (std::abs(torque_) + missing)) : loss;
}

Trial TorqueContour::limit_between(const Trial& inside, const Trial& beyond) {
    return find_limit(inside, beyond, &Currents::d, [this](double d) { return at(d); });
}

}  // namespace fluxfront
