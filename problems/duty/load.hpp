#pragma once

#include "problems/control/controller.hpp"
#include "problems/duty/duty_parameters.hpp"

namespace fluxfront {

/// What a shaft drives through a profile of speed, the rotor included: a servo's table, a spindle, a fan. SI.
class ShaftLoad {
public:
    /// `duty` holds the keys of duty_parameters().
    ShaftLoad(const Parameters& duty, double rotor_inertia);

    /// `torque` is the cycle's own. At zero speed, friction opposes `heading`, a speed near this one.
    Demand demand(double speed, double acceleration, double torque, double heading) const;

private:
    double inertia_;
    double friction_;
    double fan_;  // N m at 1 rad/s
};

/// The keys of `duty.load`.
std::vector<ParameterSpec> load_parameters();

bool has_load(const Parameters& duty);

std::optional<DutyDefect> find_load_defect(const Design& design);

}  // namespace fluxfront
