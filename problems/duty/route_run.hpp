#pragma once

#include <functional>

#include "problems/duty/cycle.hpp"
#include "problems/duty/route.hpp"

namespace fluxfront {

/// What a train or a road vehicle can do [m/s2].
struct Traction {
    std::function<double(double speed, double gradient)> acceleration;
    double deceleration = 0;
};

struct RouteRun {
    std::optional<Cycle> cycle;  ///< none if the vehicle stalls
    double stalled_at = 0;       ///< m
};

/// As fast as the limits and the traction allow, in rows of about a second.
RouteRun drive_route(const Traction& traction, const Route& route, CycleKind kind);

}  // namespace fluxfront
