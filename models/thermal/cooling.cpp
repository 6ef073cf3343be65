#include "models/thermal/cooling.hpp"

namespace fluxfront {

const std::vector<ParameterSpec>& cooling_parameters() {
    static const Condition in_air{"type", {"natural", "forced_air"}};
    static const Condition blown{"type", {"forced_air"}};
    static const Condition jacketed{"type", {"water_jacket"}};
    // clang-format off
    static const std::vector<ParameterSpec> specs = {
        {.name = "type", .kind = ParameterKind::choice, .default_value = "natural",
         .choices = {"natural", "forced_air", "water_jacket"},
         .help = "how heat leaves the closed housing: to still air, to blown air, or to water with 50 % glycol"},
        {.name = "coolant_temperature", .unit = "degC", .default_value = "40 degC", .min = -60, .max = 150,
         .help = "of the surrounding air, or of the water at the jacket's inlet"},
        {.name = "ambient_temperature", .unit = "degC", .min = -60, .max = 200, .optional = true, .applies = jacketed,
         .help = "of the air around a jacketed machine; the coolant's if absent"},
        {.name = "heat_transfer_coefficient", .unit = "W/(m2 K)", .min = 1, .max = 1e5, .optional = true,
         .help = "convection to the coolant, if known; otherwise it is estimated from the flow"},
        {.name = "flow_rate", .unit = "L/min", .default_value = "10 L/min", .min = 0.01, .max = 1e4,
         .applies = jacketed, .help = "through the jacket"},
        {.name = "channel_width", .unit = "mm", .default_value = "25 mm", .min = 1, .max = 2000, .applies = jacketed,
         .help = "axial width of the jacket's one helical channel"},
        {.name = "channel_depth", .unit = "mm", .default_value = "5 mm", .min = 0.5, .max = 100, .applies = jacketed,
         .help = "radial depth of the jacket's channel"},
        {.name = "air_speed", .unit = "m/s", .default_value = "10 m/s", .min = 0, .max = 100, .applies = blown,
         .help = "along the housing, from a fan that does not depend on the machine's speed"},
        {.name = "fin_area_ratio", .default_value = "2.5", .min = 1, .max = 20, .applies = in_air,
         .help = "effective area of the finned housing over that of a smooth one"},
        {.name = "emissivity", .default_value = "0.85", .min = 0, .max = 1,
         .help = "of the outside: about 0.85 painted, 0.1 for bright aluminium"},
        {.name = "housing_thickness", .unit = "mm", .min = 0.2, .max = 200, .optional = true,
         .help = "of the aluminium housing and end shields; 3.5 % of the outer diameter if absent. A machine whose keys give a housing has that"},
        {.name = "contact_gap", .unit = "mm", .default_value = "0.03 mm", .min = 0.001, .max = 1,
         .help = "the film of air that conducts as well as the fit of a core to its housing or shaft"},
        {.name = "liner_conductivity", .unit = "W/(m K)", .default_value = "0.15 W/(m K)", .min = 0.01, .max = 10,
         .help = "of the slot liner, its contact with the steel included"},
        {.name = "impregnation_conductivity", .unit = "W/(m K)", .default_value = "0.2 W/(m K)", .min = 0.02, .max = 10,
         .help = "of what lies between conductors: about 0.2 for varnish, 0.05 for none, 1 for filled epoxy"},
    };
    // clang-format on
    return specs;
}

}  // namespace fluxfront
