#include "problems/control/inverter.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"

namespace fluxfront {

ConverterLoss::ConverterLoss(const Parameters& drive) : dc_voltage_(drive.real("dc_voltage")) {
    const std::string& devices = drive.text("inverter");
    const double usual_resistive_drop = devices == "sic" ? 2 : devices == "mosfet" ? 0.25 : 0.8;  // V at max_current
    const auto given = [&](const char* key, double otherwise) { return drive.optional_real(key).value_or(otherwise); };
    const Device transistor{drive.real("threshold_voltage"),
                            given("on_resistance", usual_resistive_drop / drive.real("max_current"))};
    const Device diode{given("diode.threshold_voltage", transistor.threshold),
                       given("diode.on_resistance", transistor.resistance)};
    const double frequency = given("switching_frequency", 0);
    const double time = drive.has("switching_energy")
                            ? drive.real("switching_energy") / drive.real("test_voltage") / drive.real("test_current")
                            : drive.real("switching_time");
    inverter_ = {transistor, diode, frequency * time * dc_voltage_};
    chopper_ = {{given("chopper.threshold_voltage", transistor.threshold),
                 given("chopper.on_resistance", transistor.resistance)},
                {given("chopper.diode.threshold_voltage", diode.threshold),
                 given("chopper.diode.on_resistance", diode.resistance)},
                given("chopper.switching_frequency", frequency) * given("chopper.switching_time", time) * dc_voltage_};
}

/// Six transistors and six diodes under sinusoidal modulation (Hoang 2016, appendix A).
double ConverterLoss::inverter(double line_current, double power) const {
    if (line_current == 0) {
        return 0;
    }
    // The modulation index times the power factor. Beyond this bound, the formula would give a device a negative loss.
    constexpr double most = 3 * pi / 8;
    const double modulated = std::clamp(power / (0.75 * dc_voltage_ * line_current), -most, most);
    const auto conduction = [&](const Device& device, double sign) {
        return (device.threshold * line_current * (1 + sign * pi / 4 * modulated) +
                device.resistance * square(line_current) * (pi / 4 + sign * 2 / 3 * modulated)) /
               (2 * pi);
    };
    return 6 * (conduction(inverter_.transistor, 1) + conduction(inverter_.diode, -1) +
                inverter_.switching_drop * line_current / pi);
}

double ConverterLoss::chopper(double current, double power) const {
    const double size = std::abs(current);
    const double duty = size > 0 ? std::min(1.0, power / (size * dc_voltage_)) : 0;
    const auto drop = [&](const Device& device) { return device.threshold + device.resistance * size; };
    return size *
           ((1 + duty) * drop(chopper_.transistor) + (1 - duty) * drop(chopper_.diode) + chopper_.switching_drop);
}

}  // namespace fluxfront
