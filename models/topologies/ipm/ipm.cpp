#include <utility>

#include "models/machine/starter.hpp"
#include "models/topologies/builtin.hpp"
#include "models/topologies/ipm/buried_rotor.hpp"
#include "models/topologies/radial/radial_parameters.hpp"

namespace fluxfront {
namespace {

std::vector<ParameterSpec> ipm_rotor_parameters() {
    using enum ParameterKind;
    const Condition layered{"magnet.layout", {"flat", "v", "double_v"}};
    const Condition v_shaped{"magnet.layout", {"v", "double_v"}};
    const Condition double_v{"magnet.layout", {"double_v"}};
    // clang-format off
    return {
        {.name = "magnet.layout", .kind = choice, .default_value = "v", .choices = {"flat", "v", "double_v", "spoke"},
         .help = "how the magnets lie in a pole"},
        {.name = "magnet.thickness", .unit = "mm", .default_value = "min(0.32 / poles, 0.04) * bore_diameter",
         .min = 0.3, .max = 500, .help = "along the magnetisation"},
        {.name = "magnet.width", .unit = "mm", .min = 0.5, .max = 5e3, .optional = true,
         .help = "of one block: an arm of a V, a spoke, a flat magnet or each side of its post; the most that fits if absent"},
        {.name = "rotor.bridge_thickness", .unit = "mm", .default_value = "0.012 * bore_diameter", .min = 0.1,
         .max = 100, .help = "of the steel between a pocket and the air gap"},
        {.name = "rotor.post_width", .unit = "mm", .default_value = "0.012 * bore_diameter", .min = 0, .max = 100,
         .help = "of the steel on the d axis that ties a pole piece to the hub; 0 is none"},
        {.name = "rotor.pole_arc", .default_value = "0.62", .min = 0.1, .max = 0.98, .applies = layered,
         .help = "the angle between a pole's two bridges over the pole pitch"},
        {.name = "rotor.web_width", .unit = "mm", .default_value = "0.25 * bore_diameter / poles", .min = 0.2,
         .max = 2e3, .applies = layered, .help = "the least steel on the q axis, between the pockets of two poles"},
        {.name = "rotor.stop_height", .unit = "mm", .default_value = "0 mm", .min = 0, .max = 100, .applies = layered,
         .help = "of the steps at the back of a pocket that locate the magnet"},
        {.name = "rotor.v_angle", .unit = "deg", .default_value = "135 deg", .min = 40, .max = 170, .applies = v_shaped,
         .help = "between the arms of the V"},
        {.name = "rotor.outer_layer.pole_arc", .default_value = "0.5 * rotor.pole_arc", .min = 0.05, .max = 0.9,
         .applies = double_v, .help = "of the smaller V, nearer the gap"},
        {.name = "rotor.outer_layer.v_angle", .unit = "deg", .default_value = "min(rotor.v_angle + 20 deg, 170 deg)",
         .min = 40, .max = 170, .applies = double_v, .help = "of the smaller V"},
        {.name = "rotor.outer_layer.magnet_thickness", .unit = "mm", .default_value = "0.6 * magnet.thickness",
         .min = 0.3, .max = 500, .applies = double_v, .help = "of the smaller V"},
        {.name = "rotor.outer_layer.post_width", .unit = "mm", .default_value = "0.5 * rotor.post_width", .min = 0,
         .max = 100, .applies = double_v, .help = "of the smaller V"},
    };
    // clang-format on
}

constexpr const char* ipm_starter = R"(machine:
  type: ipm
  fidelity: fast                                              # standard and fine are slower
  slots: 48
  poles: 8
  outer_diameter: {min: 170 mm, max: 240 mm, start: 210 mm}   # a range makes a variable
  bore_diameter: split_ratio * outer_diameter                 # an expression
  stack_length: {min: 70 mm, max: 170 mm, start: 130 mm}
  winding:
    turns_per_coil: {min: 5, max: 12, start: 7}               # a count varies in whole numbers
    parallel_paths: 2
  magnet:
    layout: v                                                 # or flat, double_v, spoke
    material: {choices: [N42SH, N42UH], start: N42UH}
    thickness: {min: 3 mm, max: 7 mm, start: 4 mm}
    axial_segments: 4
variables:
  split_ratio: {min: 0.54, max: 0.7, start: 0.6}
)";

BuildResult build_ipm(const Parameters& machine) {
    Defects defects;
    std::optional<Rotor> rotor = machine.text("magnet.layout") == "spoke" ? draw_spoke_rotor(machine, defects)
                                                                          : draw_layered_rotor(machine, defects);
    return build_radial(machine, std::move(rotor), false, std::move(defects));
}

}  // namespace

Topology ipm_topology() {
    return {.name = "ipm",
            .help = "Interior magnets: flat, V, double V or spoke",
            .parameters = radial_parameters(ipm_rotor_parameters()),
            .metrics = radial_metrics(),
            .build = build_ipm,
            .starter = city_car_starter(ipm_starter + rare_earth_limits())};
}

}  // namespace fluxfront
