#include "models/topologies/flux_switching/switching_model.hpp"
#include "models/topologies/radial/radial_parameters.hpp"

namespace fluxfront {

// clang-format off
std::vector<ParameterSpec> switching_parameters() {
    using enum ParameterKind;
    const auto with_default = [](ParameterSpec spec, const char* usual) {
        spec.default_value = usual;
        spec.optional = false;
        return spec;
    };
    return with_magnet_overrides({
        as_radial("fidelity", "sets the mesh or the blocks, the 3D network, and the grid of currents"),
        {.name = "solver", .kind = choice, .default_value = "finite_element", .choices = {"finite_element", "fourier", "tooth_contour", "conformal"},
         .help = "2D finite elements; a Fourier model tuned to a network; or a network of tooth contours, by a scalar potential or by conformal maps"},
        {.name = "end_factor", .min = 0.3, .max = 1, .optional = true,
         .help = "the no-load flux linkage over that of the plane field, if known; otherwise the 3D network finds it"},
        {.name = "slots", .kind = integer, .min = 6, .max = 120, .help = "in the stator, which has as many magnets; even"},
        {.name = "rotor.teeth", .kind = integer, .min = 2, .max = 240, .help = "each is a pole pair; usually 1 or 2 more or fewer than slots"},
        as_radial("outer_diameter", "of cores and magnets, without a housing, which must not be magnetic"),
        with_default(as_radial("bore_diameter"), "0.6 * outer_diameter"),
        with_default(as_radial("inner_diameter", "of the hole in the rotor; what lies in it carries no flux"), "0.35 * bore_diameter"),
        as_radial("stack_length"),
        as_radial("air_gap", "the radial clearance"),
        as_radial("steel"),
        as_radial("rotor_steel"),
        as_radial("stacking_factor"),
        as_radial("build_factor"),
        as_radial("dynamic_build_factor"),
        as_radial("rotor_build_factor"),
        as_radial("hysteresis.minor_loops"),
        with_default(as_radial("hysteresis.dc_bias", "raises hysteresis by this times the mean flux density, in tesla, to the power 2.1"), "0.65"),
        as_radial("bearing_diameter"),
        as_radial("skew.angle", "of the rotor, mechanical, over the whole stack; 360 deg / lcm(slots, rotor.teeth) cancels cogging"),
        as_radial("skew.steps"),
        {.name = "stator.tooth_ratio", .default_value = "1", .min = 0.3, .max = 1.8,
         .help = "a tooth over a quarter of the slot pitch; magnet and opening share the rest. It sets the next two defaults"},
        length_key("stator.tooth_width", "stator.tooth_ratio * pi * (bore_diameter - air_gap) / (4 * slots)", 0.2, "of each of the two beside a magnet"),
        length_key("magnet.thickness", "(2 - stator.tooth_ratio) * pi * (bore_diameter - air_gap) / (4 * slots)", 0.2, "between those teeth; it reaches the outside"),
        length_key("magnet.recess", "0 mm", 0, "by which it ends short of the bore, where the rotor's teeth would demagnetise it"),
        length_key("stator.yoke_depth", "stator.tooth_width", 0.2, "of the steel behind the slots"),
        length_key("slot.tip_depth", "0 mm", 0, "of the slot's part without winding, which keeps wires out of the gap's field"),
        as_radial("slot.liner_thickness"),
        {.name = "rotor.tooth_ratio", .default_value = "1", .min = 0.3, .max = 4, .help = "a rotor tooth's tip over stator.tooth_width"},
        {.name = "rotor.taper", .default_value = "1.3", .min = 1, .max = 4, .help = "a rotor tooth's root over its tip"},
        length_key("rotor.yoke_depth", "max(stator.tooth_width, (bore_diameter - inner_diameter) / 2 - 2 * stator.tooth_width)", 0.2, "from the rotor's hole to the roots of its teeth"),
        length_key("rotor.hole.width", "0 mm", 0, "of a triangular lightening hole that points into each tooth; 0 is none"),
        length_key("rotor.hole.height", "rotor.yoke_depth", 0.2, "from that triangle's base to its point"),
        length_key("rotor.hole.web", "0.3 * rotor.yoke_depth", 0.2, "of the steel between the shaft and that base"),
        as_radial("winding.turns_per_coil"),
        with_default(as_radial("winding.layers", "2 has a coil on every pole, and 1 on every other"), "2"),
        as_radial("winding.parallel_paths"),
        as_radial("winding.connection", "a delta carries a circulating current, and needs finite elements"),
        as_radial("winding.fill_factor", "bare conductor over the slot's wound area"),
        as_radial("winding.conductor"),
        as_radial("winding.strand_diameter"),
        as_radial("winding.end_length"),
        as_radial("magnet.material"),
    }, {
        as_radial("magnet.axial_segments"),
        as_radial("magnet.width_segments", "insulated pieces along the radius"),
        as_radial("magnet.end_correction"),
    });
}
// clang-format on

std::vector<MetricSpec> switching_metrics() {
    std::vector<MetricSpec> specs = radial_metrics();
    specs.push_back({"end_flux_factor", "", "The no-load flux linkage with end leakage, over that of the plane field"});
    specs.push_back(
        {"tooth_flux_density", "T", "The highest mean in a stator tooth near the bore, at no load on the d axis"});
    return specs;
}

}  // namespace fluxfront
