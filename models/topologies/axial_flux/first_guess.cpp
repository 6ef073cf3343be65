
#include <algorithm>

#include <fmt/format.h>

#include "core/errors.hpp"
#include "core/parameters/from_text.hpp"
#include "models/machine/starter.hpp"
#include "models/topologies/axial_flux/axial_model.hpp"
#include "models/topologies/axial_flux/mean_radius.hpp"

namespace fluxfront {
namespace {

constexpr double still_air_loading = 4.36e10;  // A2/m3: electric loading times current density (Mrad 2022, ch. 2)
constexpr double water_cooled_loading = 4 * still_air_loading;  // assumed

/// A first guess at a machine, with one turn in each coil.
struct GuessedDisc {
    double diameter = 0;
    double current = 0;  ///< A, peak, at that loading
    double torque = 0;
    double linkage = 0;  ///< Wb: the magnitude of the flux linkage at that current
};

std::optional<GuessedDisc> guess_at(double diameter, int poles, double loading) {
    Defects defects;
    const std::optional<AxialBody> body =
        design_axial(parameters_from(axial_parameters(), {{"slots", std::to_string(3 * poles / 2)},
                                                          {"poles", std::to_string(poles)},
                                                          {"outer_diameter", fmt::format("{} m", diameter)},
                                                          {"winding.turns_per_coil", "1"}}),
                     defects);
    if (!body) {
        return std::nullopt;
    }
    const double current = std::sqrt(2 * loading * body->turn_area() * body->slot_pitch() / body->winding.layers);
    const std::unique_ptr<FieldSolver> field = mean_radius_field(*body);
    field->solve({{0, current}, body->magnet.remanence});
    return GuessedDisc{diameter, current, field->torque_harmonics()[0].real(), std::abs(field->flux())};
}

}  // namespace

std::string sized_axial_starter(const Rating& rating) {
    constexpr double torque_margin = 1.35;  // for the slots, leakage and warm magnets, which the equations leave out
    constexpr double voltage_share = 0.75;
    constexpr double frequency = 2 * pi * 250;  // rad/s, electrical, that keeps iron loss modest
    const int poles = std::clamp(4 * static_cast<int>(frequency / rating.speed / 2), 8, 20);
    const bool in_still_air = rating.torque * rating.speed < 10e3;
    std::optional<GuessedDisc> disc;
    for (int step = 0; step < 200 && !(disc && disc->torque >= torque_margin * rating.torque); ++step) {
        disc = guess_at(0.04 * std::pow(1.02, step), poles, in_still_air ? still_air_loading : water_cooled_loading);
    }
    if (!disc || disc->torque < torque_margin * rating.torque) {
        throw ValueError("no disc of up to 2 m gives this torque", "Start from the plain starter.");
    }
    const double line_voltage = std::numbers::sqrt3 * disc->linkage * poles / 2 * rating.speed;
    const double turns = std::floor(voltage_share * rating.dc_voltage / line_voltage);
    if (turns < 1 || turns > 2e4) {
        throw ValueError("no whole number of turns suits this voltage", "Give another with --voltage.");
    }
    const bool needs_sleeve = rating.speed * disc->diameter / 2 > 50;  // m/s, where glue begins to fail
    const double diameter = 1000 * disc->diameter;
    return fmt::format(R"(machine:                          # its start is a first guess, from the sizing equations
  type: axial_flux
  fidelity: fast
  slots: {0}
  poles: {1}
  outer_diameter: {{min: {2:.0f} mm, max: {3:.0f} mm, start: {4:.0f} mm}}
  inner_diameter: bore_share * outer_diameter
  slot: {{depth: depth_share * outer_diameter}}
  winding:
    turns_per_coil: {{min: {5:.0f}, max: {6:.0f}, start: {7:.0f}}}
  magnet: {{height: height_share * outer_diameter, radial_segments: 8, width_segments: 2}}
  rotor:
    pole_arc: {{min: 0.6, max: 0.9, start: 0.7}}
    yoke_depth: disc_share * outer_diameter
  sleeve: {{thickness: {8} * outer_diameter}}
variables:
  bore_share: {{min: 0.5, max: 0.75, start: 0.6}}
  depth_share: {{min: 0.05, max: 0.14, start: 0.09}}
  height_share: {{min: 0.008, max: 0.03, start: 0.02}}
  disc_share: {{min: 0.025, max: 0.08, start: 0.05}}
cooling: {{type: {9}}}
{10})",
                       3 * poles / 2, poles, 0.7 * diameter, 1.4 * diameter, diameter, std::ceil(turns / 2), 2 * turns,
                       turns, needs_sleeve ? 0.015 : 0, in_still_air ? "natural" : "water_jacket",
                       rated_starter_sections(rating, 1.5 * disc->current / turns, "  - gap_closure <= 20 %\n"));
}

}  // namespace fluxfront
