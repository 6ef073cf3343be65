#include <fmt/format.h>

#include "models/topologies/radial/radial_parameters.hpp"
#include "models/topologies/reluctance/pole.hpp"
#include "models/topologies/reluctance/reluctance_rotor.hpp"

namespace fluxfront {
namespace {

// clang-format off
std::vector<ParameterSpec> whole_rotor_parameters() {
    using enum ParameterKind;
    const Condition barriers{"rotor.layout", {"fluid", "circular", "straight"}};
    const Condition salient{"rotor.layout", {"salient"}};
    const Condition sized{"rotor.design_speed", {}};
    return {
        {.name = "solver", .kind = choice, .default_value = "finite_element", .choices = {"finite_element", "analytical"},
         .help = "the analytical one is a magnetic circuit with no slots or ribs: quick, and good only for trends"},
        {.name = "analytical.saturation", .kind = flag, .default_value = "true", .applies = {"solver", {"analytical"}},
         .help = "false takes the steel as ideal"},
        {.name = "magnet.fill", .default_value = "0.6", .min = 0, .max = 1, .applies = {"magnet.material", {}},
         .help = "the share of its barrier's span, or of a straight one's middle part, that a magnet takes, unless its width is given"},
        {.name = "magnet.arm_fill", .min = 0, .max = 1, .optional = true, .applies = {"rotor.layout", {"straight"}},
         .help = "the share of each arm that a further magnet takes"},
        {.name = "rotor.layout", .kind = choice, .default_value = "fluid", .choices = {"fluid", "circular", "straight", "salient"},
         .help = "barriers along streamlines, of arcs or of straight segments; or salient poles with none"},
        {.name = "rotor.barriers", .kind = integer, .default_value = "3", .min = 1, .max = most_barriers, .applies = barriers,
         .help = "in each pole"},
        {.name = "rotor.insulation_ratio", .default_value = "0.42", .min = 0.05, .max = 0.85, .applies = barriers,
         .help = "the barriers' share of the rotor's depth, which their angles share out"},
        {.name = "rotor.ends", .kind = choice, .default_value = "round", .choices = {"round", "square"}, .applies = barriers,
         .help = "whether a barrier touches its tangential rib at one point, or along its whole width"},
        {.name = "rotor.end_ratio", .default_value = "0.7", .min = 0.1, .max = 3, .applies = {"rotor.layout", {"circular", "straight"}},
         .help = "a barrier's width along the tangential rib over its thickness on the axis"},
        {.name = "rotor.fillet_radius", .unit = "mm", .default_value = "0 mm", .min = 0, .max = 100, .applies = barriers,
         .help = "of the barriers' corners, but for those of a magnet's seat"},
        {.name = "rotor.tangential_rib", .unit = "mm", .default_value = "0.3 mm + 0.003 * bore_diameter", .min = 0.1, .max = 100,
         .applies = barriers, .help = "the steel between a barrier's end and the air gap"},
        {.name = "rotor.radial_rib", .unit = "mm", .default_value = "0 mm", .min = 0, .max = 200, .applies = barriers,
         .help = "the steel across the middle of each barrier; 0 is none. With a design speed, its least"},
        {.name = "rotor.design_speed", .unit = "rpm", .min = 0, .max = 2e6, .optional = true, .applies = barriers,
         .help = "for which the radial ribs are sized"},
        {.name = "rotor.rib_stress", .unit = "MPa", .min = 1, .max = 5e3, .optional = true, .applies = sized,
         .help = "the mean in a radial rib at that speed; if absent, 40 % of the steel's strength"},
        {.name = "rotor.rib_rule", .kind = choice, .default_value = "islands", .choices = {"islands", "lens"}, .applies = sized,
         .help = "whether a rib's load is that of the drawn islands and magnets, or a closed form for steel alone"},
        {.name = "rotor.pole_arc", .default_value = "0.45", .min = 0.1, .max = 0.9, .applies = salient,
         .help = "a pole's face over the pole pitch"},
        {.name = "rotor.pole_depth", .unit = "mm", .default_value = "0.3 * (bore_diameter - inner_diameter)", .min = 0.2,
         .max = 5e3, .applies = salient, .help = "from a pole's face to its root"},
        {.name = "sleeve.thickness", .unit = "mm", .min = 0, .max = 100, .optional = true, .applies = barriers,
         .help = "of a sleeve round the rotor, which shrinks to make room"},
        {.name = "sleeve.material", .kind = sleeve, .default_value = "carbon_fiber", .applies = {"sleeve.thickness", {}},
         .help = "of the sleeve"},
        {.name = "sleeve.prestress", .unit = "MPa", .default_value = "500 MPa", .min = 0, .max = 5e3,
         .applies = {"sleeve.thickness", {}}, .help = "its hoop stress at rest"},
    };
}

std::vector<ParameterSpec> barrier_parameters(int index) {
    Condition present{"rotor.barriers", {}};
    for (int count = index + 1; count <= most_barriers; ++count) {
        present.values.push_back(std::to_string(count));
    }
    const std::string keys = barrier_keys(index);
    const auto length = [&](const char* name, double least, const char* help) {
        return ParameterSpec{.name = keys + name, .unit = "mm", .min = least, .max = 5e3, .optional = true, .applies = present, .help = help};
    };
    return {
        {.name = keys + "angle", .unit = "deg", .default_value = fmt::format("{} deg / (rotor.barriers + 1.3)", 135 + 90 * index),
         .min = 1, .max = 89.5, .applies = present, .help = "electrical, from the barrier's axis to its end"},
        {.name = keys + "alternate_angle", .unit = "deg", .min = 1, .max = 89.5, .optional = true, .applies = present,
         .help = "in every second pole"},
        length("thickness", 0.05, "on its axis, in place of the rule's"),
        length("carrier_width", 0.05, "of the steel above it, on its axis and without the tangential rib, in place of the rule's"),
        length("radial_rib", 0, "in place of the common or the sized one"),
        length("magnet_width", 0, "both halves together; 0 is none"),
        length("magnet_thickness", 0.1, "if it is not the barrier's"),
    };
}
// clang-format on

}  // namespace

std::vector<ParameterSpec> reluctance_parameters() {
    std::vector<ParameterSpec> rotor = whole_rotor_parameters();
    for (int index = 0; index < most_barriers; ++index) {
        std::ranges::move(barrier_parameters(index), std::back_inserter(rotor));
    }
    std::vector<ParameterSpec> all = radial_parameters(rotor);
    for (ParameterSpec& spec : all) {
        if (spec.name == "inner_diameter") {
            spec.default_value = "max(0.35, 1 - 3 / poles) * bore_diameter";
        } else if (spec.name == "air_gap") {
            spec.default_value = "0.15 mm + 0.0025 * bore_diameter";
        } else if (spec.name == "magnet.material") {
            spec.default_value.clear();
            spec.optional = true;
            spec.applies = {"rotor.barriers", {}};
            spec.help = "a grade, which puts magnets in the barriers";
        } else if (spec.name.starts_with("magnet.") && spec.applies.parameter.empty()) {
            spec.applies = {"magnet.material", {}};
        }
    }
    return all;
}

}  // namespace fluxfront
