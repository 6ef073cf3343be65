#include "models/topologies/radial/radial_parameters.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

Condition with_round_wire() {
    return {"winding.type", {"round_wire"}};
}

// clang-format off
std::vector<ParameterSpec> main_parameters() {
    using enum ParameterKind;
    return {
        {.name = "fidelity", .kind = choice, .default_value = "standard", .choices = {"fast", "standard", "fine"},
         .help = "sets the mesh, the rotor positions and the grid of currents"},
        {.name = "slots", .kind = integer, .min = 3, .max = 600, .help = "in the stator"},
        {.name = "poles", .kind = integer, .min = 2, .max = 200, .help = "on the rotor; not pole pairs"},
        {.name = "outer_diameter", .unit = "mm", .min = 5, .max = 2e4, .help = "of the outer core, without a housing"},
        {.name = "bore_diameter", .unit = "mm", .min = 2, .max = 2e4, .help = "of the stator, at the air gap"},
        {.name = "inner_diameter", .unit = "mm", .default_value = "max(0.35, 1 - 5 / poles) * bore_diameter",
         .min = 0.5, .max = 2e4, .help = "of the hole in the inner core; what lies in it carries no flux"},
        {.name = "stack_length", .unit = "mm", .min = 1, .max = 1e4, .help = "of cores and magnets"},
        {.name = "air_gap", .unit = "mm", .default_value = "0.2 mm + 0.005 * bore_diameter", .min = 0.05, .max = 100,
         .help = "the radial clearance; a sleeve adds to it"},
        {.name = "steel", .kind = steel, .default_value = "M270-35A", .help = "a grade, or tables of your own"},
        {.name = "rotor_steel", .kind = steel, .optional = true, .help = "if it is not the stator's"},
        {.name = "stacking_factor", .default_value = "0.96", .min = 0.5, .max = 1, .help = "the share of steel in a stack"},
        {.name = "build_factor", .default_value = "1.5", .min = 0.5, .max = 5,
         .help = "multiplies the data sheet's iron loss, for punching, stacking and press fits"},
        {.name = "dynamic_build_factor", .min = 0.5, .max = 5, .optional = true,
         .help = "takes the place of build_factor on eddy and excess loss, so that the factor changes with frequency"},
        {.name = "rotor_build_factor", .min = 0.5, .max = 5, .optional = true,
         .help = "if it is not the stator's; dynamic_build_factor changes in proportion"},
        {.name = "end_factor", .min = 0.3, .max = 1, .optional = true,
         .help = "the no-load flux linkage over that of the plane field, if known; otherwise computed. 1 leaves the ends out"},
        {.name = "hysteresis.minor_loops", .min = 0, .max = 2, .optional = true,
         .help = "takes hysteresis from each waveform's peak and reversals, with this factor on those; 0.65 is usual"},
        {.name = "hysteresis.dc_bias", .min = 0, .max = 5, .optional = true,
         .help = "raises hysteresis by this times the mean flux density, in tesla, to the power 2.1; 0.65 is usual"},
        {.name = "bearing_diameter", .unit = "mm", .default_value = "0.35 * bore_diameter", .min = 0, .max = 1e4,
         .help = "the mean of a bearing's bore and outside diameter; 0 leaves out bearing loss"},
        {.name = "skew.angle", .unit = "deg", .default_value = "0 deg", .min = 0, .max = 90,
         .help = "mechanical, over the whole stack; one slot pitch cancels the slot harmonics"},
        {.name = "skew.steps", .kind = integer, .default_value = "0", .min = 0, .max = 48,
         .help = "equal pieces, each turned by skew.angle / skew.steps from the last; 0 is a continuous skew"},
        {.name = "gap_oil.share", .unit = "%", .default_value = "0 %", .min = 0, .max = 100,
         .help = "of the air gap's volume that cooling oil fills; it drags on the rotor"},
        {.name = "noise.damping", .unit = "%", .default_value = "2 %", .min = 0.1, .max = 30,
         .help = "of the stator's modes, as a share of critical damping"},
        {.name = "noise.winding_modulus", .unit = "MPa", .default_value = "500 MPa", .min = 10, .max = 2e4,
         .help = "Young's, of the impregnated winding across its conductors"},
    };
}

std::vector<ParameterSpec> stator_parameters() {
    using enum ParameterKind;
    const Condition parallel_teeth{"slot.shape", {"parallel_teeth"}};
    const Condition trapezoid{"slot.shape", {"trapezoid"}};
    const Condition semi_closed{"slot.opening", {"semi_closed"}};
    return {
        {.name = "stator.yoke_depth", .unit = "mm", .default_value = "min(1.1 / poles, 0.14) * bore_diameter",
         .min = 0.2, .max = 5e3, .help = "of the steel behind the slots"},
        {.name = "stator.tooth_width", .unit = "mm", .default_value = "0.55 * pi * bore_diameter / slots", .min = 0.2,
         .max = 5e3, .applies = parallel_teeth, .help = "of a tooth's body"},
        {.name = "slot.shape", .kind = choice, .default_value = "parallel_teeth",
         .choices = {"parallel_teeth", "trapezoid"}, .applies = with_round_wire(), .help = "whether the tooth's width or the slot's two are given"},
        {.name = "slot.top_width", .unit = "mm", .default_value = "0.45 * pi * bore_diameter / slots", .min = 0.2,
         .max = 5e3, .applies = trapezoid, .help = "at the shoulder, where the winding begins"},
        {.name = "slot.bottom_width", .unit = "mm", .default_value = "slot.top_width", .min = 0.2, .max = 5e3,
         .applies = trapezoid, .help = "where the walls end"},
        {.name = "slot.bottom", .kind = choice, .default_value = "flat", .choices = {"flat", "round"},
         .applies = with_round_wire(), .help = "concentric with the bore, or a half circle"},
        {.name = "slot.corner_radius", .unit = "mm", .default_value = "0 mm", .min = 0, .max = 1e3,
         .applies = {"slot.bottom", {"flat"}}, .help = "between the walls and the bottom; less where the slot has no room for it"},
        {.name = "slot.opening", .kind = choice, .default_value = "semi_closed", .choices = {"semi_closed", "open"},
         .help = "whether the teeth have tips"},
        {.name = "slot.opening_width", .unit = "mm", .default_value = "0.2 * pi * bore_diameter / slots", .min = 0.1,
         .max = 1e3, .applies = semi_closed, .help = "between two tooth tips"},
        {.name = "slot.tip_depth", .unit = "mm", .default_value = "0.08 * pi * bore_diameter / slots", .min = 0.1,
         .max = 1e3, .help = "of the opening; in an open slot, of the part without winding"},
        {.name = "slot.taper_depth", .unit = "mm", .default_value = "0.06 * pi * bore_diameter / slots", .min = 0,
         .max = 1e3, .applies = semi_closed, .help = "over which the opening widens to the shoulder"},
        {.name = "slot.liner_thickness", .unit = "mm", .default_value = "0.25 mm", .min = 0.01, .max = 10,
         .help = "of the insulation; it matters for heat, and a fill factor must allow for it"},
    };
}

std::vector<ParameterSpec> winding_parameters() {
    using enum ParameterKind;
    return {
        {.name = "winding.type", .kind = choice, .default_value = "round_wire", .choices = {"round_wire", "hairpin"},
         .help = "hairpins are solid rectangular conductors, behind each other in a slot with parallel walls"},
        {.name = "winding.turns_per_coil", .kind = integer, .min = 1, .max = 1e5, .applies = with_round_wire(),
         .help = "a slot holds one coil side for each layer"},
        {.name = "winding.layers", .kind = integer, .min = 1, .max = 2, .optional = true,
         .help = "if absent, 1 with a whole number of slots per pole and phase and no coil_pitch, otherwise 2"},
        {.name = "winding.coil_pitch", .kind = integer, .min = 1, .max = 300, .optional = true,
         .help = "in slots; if absent, pitch_rule chooses"},
        {.name = "winding.pitch_rule", .kind = choice, .default_value = "best", .choices = {"best", "short"},
         .help = "short takes the most slots that fit in a pole pitch; best one more, where that gains over 5 % in the winding factor"},
        {.name = "winding.parallel_paths", .kind = integer, .default_value = "1", .min = 1, .max = 200,
         .help = "in each phase"},
        {.name = "winding.connection", .kind = choice, .default_value = "star", .choices = {"star", "delta"},
         .help = "a delta carries a circulating current"},
        {.name = "winding.fill_factor", .default_value = "0.45", .min = 0.01, .max = 0.9, .applies = with_round_wire(),
         .help = "bare conductor over the slot's area behind the shoulder"},
        {.name = "winding.conductor", .kind = conductor, .default_value = "copper", .help = "the wire's material"},
        {.name = "winding.strand_diameter", .unit = "mm", .default_value = "0.8 mm", .min = 0.02, .max = 10, .applies = with_round_wire(),
         .help = "of the round wires in hand; a turn with less area than one is a single thinner wire"},
        {.name = "winding.end_length", .unit = "mm", .min = 0, .max = 2e4, .optional = true,
         .help = "of a turn outside the stack at one end; estimated if absent"},
    };
}

std::vector<ParameterSpec> hairpin_parameters() {
    const Condition hairpins{"winding.type", {"hairpin"}};
    return {
        {.name = "winding.conductors_per_slot", .kind = ParameterKind::integer, .default_value = "6", .min = 2, .max = 12,
         .applies = hairpins, .help = "the layers of hairpins; with a coil_pitch it must be even"},
        length_key("winding.conductor_width", "0.38 * pi * bore_diameter / slots", 0.3, "bare, across the slot, whose width follows", hairpins),
        {.name = "winding.conductor_height", .unit = "mm", .min = 0.3, .max = 100, .optional = true, .applies = hairpins,
         .help = "bare, along the slot; the most that fits if absent. Spare depth is left towards the gap"},
        length_key("winding.corner_radius", "0.3 mm", 0, "of the bare conductor; less where it is too thin for that", hairpins),
        length_key("winding.enamel_thickness", "0.1 mm", 0.005, "on each face", hairpins),
        length_key("winding.end_clearance", "0.5 mm", 0, "between neighbouring legs in the ends", hairpins),
        length_key("winding.weld_length", "7 mm", 0, "of the upright tips that are welded", hairpins),
        length_key("slot.clearance", "0.05 mm", 0, "between the enamel and the liner, on each side; resin fills it", hairpins),
        length_key("slot.wedge_depth", "0 mm", 0, "kept free behind the shoulder, where the gap's field would heat a conductor", hairpins),
    };
}

std::vector<ParameterSpec> magnet_parameters() {
    using enum ParameterKind;
    return {
        {.name = "magnet.material", .kind = magnet, .default_value = "N42UH", .help = "a grade"},
        {.name = "magnet.bh", .kind = file, .optional = true,
         .help = "a demagnetisation curve, whose remanence, recoil permeability and knee replace the grade's"},
        {.name = "magnet.bh_temperature", .kind = text, .optional = true, .applies = {"magnet.bh", {}},
         .help = "of that curve, unless its file says; 20 degC if absent"},
        {.name = "magnet.columns", .kind = columns, .optional = true, .applies = {"magnet.bh", {}},
         .help = "meanings and units for columns of that file, or ignore"},
        {.name = "magnet.remanence", .unit = "T", .min = 0.05, .max = 1.6, .optional = true,
         .help = "at 20 degC, in place of the grade's"},
        {.name = "magnet.remanence_factor", .default_value = "1", .min = 0.3, .max = 1.5,
         .help = "multiplies the remanence, as for a weak batch"},
        {.name = "magnet.remanence_coefficient", .unit = "%/K", .min = -0.3, .max = 0.1, .optional = true,
         .help = "in place of the grade's"},
        {.name = "magnet.recoil_permeability", .min = 1, .max = 5, .optional = true,
         .help = "relative, in place of the grade's"},
        {.name = "magnet.resistivity", .unit = "ohm m", .min = 1e-8, .max = 1e12, .optional = true,
         .help = "in place of the grade's"},
        {.name = "magnet.axial_segments", .kind = integer, .default_value = "1", .min = 1, .max = 1000,
         .help = "insulated pieces along the stack"},
        {.name = "magnet.width_segments", .kind = integer, .default_value = "1", .min = 1, .max = 12,
         .help = "insulated pieces across each magnet's width"},
        {.name = "magnet.end_correction", .kind = flag, .default_value = "true",
         .help = "whether eddy loss allows for the pieces' finite length; false gives the plain 2D result"},
    };
}
// clang-format on

}  // namespace

std::vector<ParameterSpec> radial_parameters(const std::vector<ParameterSpec>& rotor_parameters) {
    std::vector<ParameterSpec> all = main_parameters();
    for (const std::vector<ParameterSpec>& group :
         {stator_parameters(), winding_parameters(), hairpin_parameters(), magnet_parameters(), rotor_parameters}) {
        all.insert(all.end(), group.begin(), group.end());
    }
    return all;
}

ParameterSpec as_radial(const char* name, const char* help) {
    static const std::vector<ParameterSpec> radial = radial_parameters({});
    ParameterSpec spec = *std::ranges::find(radial, name, &ParameterSpec::name);
    spec.applies = spec.applies.parameter == with_round_wire().parameter ? Condition() : spec.applies;
    spec.help = help != nullptr ? help : spec.help;
    return spec;
}

std::vector<ParameterSpec> with_magnet_overrides(std::vector<ParameterSpec> before,
                                                 const std::vector<ParameterSpec>& after) {
    const std::vector<ParameterSpec> keys = magnet_parameters();
    before.insert(before.end(), std::ranges::find(keys, "magnet.bh", &ParameterSpec::name),
                  std::ranges::find(keys, "magnet.axial_segments", &ParameterSpec::name));
    before.insert(before.end(), after.begin(), after.end());
    return before;
}

BuildFactors build_factors_of(const Parameters& machine) {
    const double stator = machine.real("build_factor");
    const double dynamic = machine.optional_real("dynamic_build_factor").value_or(stator);
    const double rotor = machine.optional_real("rotor_build_factor").value_or(stator);
    return {{stator, dynamic}, {rotor, dynamic * rotor / stator}};
}

ParameterSpec length_key(const char* name, const char* usual, double least, const char* help, Condition applies) {
    return {.name = name,
            .unit = "mm",
            .default_value = usual,
            .min = least,
            .max = 2e4,
            .applies = std::move(applies),
            .help = help};
}

std::vector<MetricSpec> radial_metrics() {
    return {{"winding_factor", "", "Of the working harmonic, without skew"},
            {"series_turns", "", "Of one path of a phase"},
            {"slot_area", "mm2", "Of one slot behind the shoulder"},
            {"slot_depth", "mm", "From the bore to the slot's bottom"},
            {"slot_fill", "%", "Bare conductor over slot_area", true},
            {"crown_height", "mm", "Of the end winding over the stack; of hairpins, at their bent end", true},
            {"weld_height", "mm", "The same at the other end", true}};
}

}  // namespace fluxfront
