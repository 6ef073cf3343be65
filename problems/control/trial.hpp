#pragma once

#include <cmath>

#include "core/errors.hpp"
#include "problems/control/controller.hpp"

namespace fluxfront {

/// Currents that a search has tried.
struct Trial {
    Currents currents;
    Response response;
    double excess = 0;  ///< over the limits that the search watches, relative; not positive within them

    bool allowed() const { return excess <= 0; }
};

/// A trial this close inside a limit lies on it.
inline constexpr double limit_tolerance = 2e-5;

/// Evaluates a point. The trial's `excess` is over the voltage limit only.
inline Trial try_currents(const Controller& controller, const OperatingPoint& point) {
    Trial trial{point.currents, controller.characteristics().respond(point)};
    const Response& response = trial.response;
    trial.excess = std::sqrt(square(response.voltage_d) + square(response.voltage_q)) / controller.max_voltage() - 1;
    if (!std::isfinite(trial.excess + response.shaft_torque + response.electrical_power + response.losses.total())) {
        throw EvaluationFailure("the machine's characteristics are not finite");
    }
    return trial;
}

/// The largest q current that the current limit allows with this d current.
inline double room_for_q(const Controller& controller, double d) {
    return std::sqrt(std::fmax(square(controller.max_current()) - square(d), 0.0));
}

/// The allowed trial on the limit between two that differ in one current (regula falsi, Illinois variant).
template <class TryAt>
Trial find_limit(Trial inside, const Trial& beyond, double Currents::*axis, TryAt try_at) {
    constexpr double aim = -limit_tolerance / 2;
    double outside = beyond.currents.*axis;
    double below = inside.excess - aim;
    double above = beyond.excess - aim;
    int last_side = 0;
    for (int iteration = 0; iteration < 30 && inside.excess < -limit_tolerance; ++iteration) {
        const Trial trial = try_at(std::lerp(inside.currents.*axis, outside, below / (below - above)));
        if (trial.allowed()) {
            inside = trial;
            below = trial.excess - aim;
            above /= last_side < 0 ? 2 : 1;
            last_side = -1;
        } else {
            outside = trial.currents.*axis;
            above = trial.excess - aim;
            below /= last_side > 0 ? 2 : 1;
            last_side = 1;
        }
    }
    return inside;
}

}  // namespace fluxfront
