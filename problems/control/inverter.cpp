#include "problems/control/inverter.hpp"

#include "core/constants.hpp"

namespace fluxfront {

InverterLoss::InverterLoss(const Parameters& drive) {
    constexpr double usual_resistive_drop = 0.8;  // V at the rated current
    const double frequency = drive.optional_real("switching_frequency").value_or(0);
    voltage_drop_ =
        drive.real("threshold_voltage") + frequency * drive.real("switching_time") * drive.real("dc_voltage");
    resistance_ = drive.optional_real("on_resistance").value_or(usual_resistive_drop / drive.real("max_current"));
}

double InverterLoss::operator()(double line_current) const {
    const double mean_current = 2 / pi * line_current;  // of a rectified sine
    return 3 * (voltage_drop_ * mean_current + resistance_ * square(line_current) / 2);
}

}  // namespace fluxfront
