#include "app/point_flags.hpp"

#include <fmt/format.h>

#include "app/inputs.hpp"
#include "problems/analysis/performance.hpp"

namespace fluxfront {

OperatingPoint point_from_flags(const Arguments& arguments) {
    const auto current = [](const std::optional<std::string>& text, const char* flag, const char* unit) {
        return flag_value(text.value_or("0"), {.name = flag, .unit = unit, .min = -1e6, .max = 1e6});
    };
    const auto temperature = [](const std::string& text, const char* flag) {
        return flag_value(text, {.name = flag, .unit = "degC", .min = -100, .max = 350});
    };
    const std::string winding = arguments.temperature.value_or("20");
    const ParameterSpec speed{
        .name = "--speed", .unit = "rpm", .min = 0, .max = 2e6, .help = "To generate, make the torque negative."};
    return {.currents = {current(arguments.id, "--id", "A peak"), current(arguments.iq, "--iq", "A peak"),
                         current(arguments.field_current, "--field-current", "A")},
            .speed = flag_value(arguments.speed.value_or("0"), speed),
            .temperatures = {temperature(winding, "--temperature"),
                             temperature(arguments.magnet_temperature.value_or(winding), "--magnet-temperature")}};
}

Setpoint setpoint_from_flags(const OperatingPoint& point, const Arguments& arguments, Machine& model,
                             const Drive& drive) {
    const Demand demand{flag_value(arguments.torque.value_or(""), {.name = "--torque", .unit = "Nm"}), point.speed};
    const Setpoint setpoint = setpoint_for(model, drive, demand, point.temperatures);
    if (!setpoint.reached()) {
        const bool mapped = model.properties.unknowns.has(Aspect::circuit);
        throw OutOfReach(fmt::format("{:g} Nm at {:g} rpm is {:.3g} Nm beyond {}", demand.torque, demand.speed / rpm,
                                     setpoint.shortfall, mapped ? "the machine's map" : "the drive's limits"));
    }
    return setpoint;
}

OperatingPoint point_for_model(OperatingPoint point, const Arguments& arguments, const Problem& problem, Machine& model,
                               const std::optional<Drive>& drive) {
    if (point.currents.field != 0 && model.properties.field_resistance == 0) {
        throw InputError({}, "--field-current",
                         "this machine of type " + problem.topology().name + " has no field winding",
                         "Leave the flag out.");
    }
    if (point.currents.field != 0 && arguments.torque) {
        throw InputError({}, "--field-current", "is chosen for the least loss with --torque",
                         "Give --id and --iq with it.");
    }
    if (arguments.torque) {
        if (!drive) {
            throw InputError(problem.where("drive"), "drive", "is missing",
                             "--torque needs it; or give --id and --iq.");
        }
        point.currents = setpoint_from_flags(point, arguments, model, *drive).currents;
    }
    return point;
}

}  // namespace fluxfront
