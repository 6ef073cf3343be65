#include "models/flux_map/flux_map_parameters.hpp"

namespace fluxfront {

std::vector<ParameterSpec> flux_map_parameters() {
    using enum ParameterKind;
    const Condition restacked{"stack_length"};
    const Condition heated{"thermal.resistance"};
    const Condition by_parts{"mass.core"};
    // clang-format off
    return {
        {.name = "poles", .kind = integer, .min = 2, .max = 200, .help = "on the rotor; not pole pairs"},
        {.name = "map.file", .kind = file,
         .help = "a table with a row for each point: id, iq, flux_d, flux_q, and perhaps torque, ripple and losses"},
        {.name = "map.amplitude", .kind = choice, .choices = {"peak", "rms", "power_invariant"}, .optional = true,
         .help = "of the file's currents and flux linkages, unless its headings or its torque show it"},
        {.name = "map.axes", .kind = choice, .choices = {"pm", "sr"}, .optional = true,
         .help = "the file has its magnets on +d (pm) or on -q (sr); needed only where the data do not show it"},
        {.name = "map.current_unit", .kind = choice, .choices = {"A", "kA", "mA"}, .optional = true,
         .help = "where the headings give none"},
        {.name = "map.flux_unit", .kind = choice, .choices = {"Wb", "mWb", "Vs", "mVs"}, .optional = true,
         .help = "where the headings give none"},
        {.name = "map.magnet_temperature", .unit = "degC", .default_value = "20 degC", .min = -100, .max = 350,
         .help = "at which the map was taken"},
        {.name = "map.stack_length", .unit = "mm", .min = 1, .max = 1e4, .applies = restacked,
         .help = "the stack's length in the machine that was mapped"},
        {.name = "map.turns", .kind = integer, .min = 1, .max = 1e5, .applies = {"winding.turns"},
         .help = "the turns of the machine that was mapped, counted as winding.turns is"},
        {.name = "stack_length", .unit = "mm", .min = 1, .max = 1e4, .optional = true,
         .help = "scales the machine to this length; all other keys describe it as it was mapped"},
        {.name = "winding.turns", .kind = integer, .min = 1, .max = 1e5, .optional = true,
         .help = "rewinds the machine with the same copper; only the ratio to map.turns matters"},
        {.name = "winding.resistance", .unit = "ohm", .min = 1e-6, .max = 1e5,
         .help = "DC, of one phase winding: in a star, half of that between two lines"},
        {.name = "winding.resistance_temperature", .unit = "degC", .default_value = "20 degC", .min = -100, .max = 350,
         .help = "at which the resistance is given"},
        {.name = "winding.temperature", .unit = "degC", .min = -100, .max = 350, .optional = true,
         .help = "fixed, without thermal data; resistance_temperature if absent"},
        {.name = "winding.connection", .kind = choice, .default_value = "star", .choices = {"star", "delta"},
         .help = "star for a map that was measured at the terminals, whatever lies behind them"},
        {.name = "winding.conductor", .kind = conductor, .default_value = "copper",
         .help = "sets how the resistance follows temperature, and the price"},
        {.name = "winding.conductor_area", .unit = "mm2", .min = 1e-4, .max = 1e5, .optional = true,
         .help = "of a phase, its parallel paths together"},
        {.name = "winding.end_share", .min = 0, .max = 0.99, .applies = restacked,
         .help = "the share of a turn's length that lies outside the stack"},
        {.name = "winding.end_inductance", .unit = "mH", .min = 0, .max = 1e4, .applies = restacked,
         .help = "the part of the map's inductance that the end windings give; 0 for a 2D field solution"},
        {.name = "magnet.flux_coefficient", .unit = "%/K", .min = -0.3, .max = 0.1, .optional = true,
         .help = "of the no-load flux linkage; without it the map holds at any temperature"},
        {.name = "magnet.temperature", .unit = "degC", .min = -100, .max = 350, .optional = true,
         .applies = {"magnet.flux_coefficient"}, .help = "fixed, without thermal.magnet_share; the map's if absent"},
        {.name = "magnet.material", .kind = magnet, .optional = true, .applies = by_parts,
         .help = "a grade, for its price alone"},
        {.name = "losses.speed", .unit = "rpm", .min = 0.01, .max = 2e6, .optional = true,
         .help = "at which the file's losses and the two below hold"},
        {.name = "losses.bearing", .unit = "W", .min = 0, .max = 1e7, .optional = true, .help = "grows as the speed"},
        {.name = "losses.windage", .unit = "W", .min = 0, .max = 1e7, .optional = true,
         .help = "grows as the cube of the speed"},
        {.name = "losses.iron_exponent", .min = 1, .max = 2, .optional = true,
         .help = "the power of speed with which a column iron_loss grows"},
        {.name = "thermal.resistance", .unit = "K/W", .min = 1e-6, .max = 1e4, .optional = true,
         .help = "the winding's steady rise over cooling.coolant_temperature, for each watt of the machine's loss"},
        {.name = "thermal.time_constant", .unit = "s", .min = 0.01, .max = 1e6, .applies = heated,
         .help = "of the winding's warming"},
        {.name = "thermal.magnet_share", .min = 0, .max = 2, .optional = true, .applies = heated,
         .help = "the magnets' rise over the coolant, as a share of the winding's"},
        {.name = "mass.total", .unit = "kg", .min = 0, .max = 1e6, .optional = true,
         .help = "what it holds beyond the three parts below is neither priced nor scaled"},
        {.name = "mass.core", .unit = "kg", .min = 0, .max = 1e6, .optional = true,
         .help = "of stator and rotor; priced as steel, with no punching scrap"},
        {.name = "mass.winding", .unit = "kg", .min = 0, .max = 1e6, .applies = by_parts,
         .help = "end windings included"},
        {.name = "mass.magnets", .unit = "kg", .min = 0, .max = 1e6, .applies = by_parts, .help = "0 kg without any"},
        {.name = "inertia", .unit = "kg m2", .min = 0, .max = 1e8, .optional = true, .help = "of the rotor"},
        {.name = "size.diameter", .unit = "mm", .min = 1, .max = 2e4, .optional = true, .help = "overall"},
        {.name = "size.length", .unit = "mm", .min = 1, .max = 2e4, .applies = {"size.diameter"}, .help = "overall"},
    };
    // clang-format on
}

}  // namespace fluxfront
