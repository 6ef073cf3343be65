// Warnings of what a machine's data leave out, where that changes a result without removing it.

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "models/thermal/cooling.hpp"
#include "problems/duty/cycle.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/problem_file/problem.hpp"

namespace fluxfront {

void Problem::warn(const std::string& path, const std::string& problem, const std::string& remedy) {
    const std::string warning = InputError(where(path), path, problem, remedy).what();
    if (std::ranges::count(warnings_, warning) == 0) {
        warnings_.push_back(warning);
    }
}

void Problem::warn_of_unknowns(const Design& design) {
    if (!unknowns_.losses.empty()) {
        std::vector<std::string> kinds;
        for (const LossKind kind : unknowns_.losses) {
            kinds.emplace_back(name_of_loss(kind));
        }
        warn("machine", "its data give no loss of these kinds: " + joined(kinds),
             "They are left out of every loss, efficiency and temperature.");
    }
    if (unknowns_.has(Aspect::circuit) && has_section("drive")) {
        warn("drive", "does not limit a machine that is known by its efficiency map",
             "The edge of the map does, and the map must be that of this drive.");
    } else if (unknowns_.has(Aspect::pwm_losses) && design.drive.has("switching_frequency")) {
        warn("drive.switching_frequency", "the machine's data give no PWM losses",
             "Only the inverter's loss and that of the ripple current in the winding follow it.");
    }
    const bool carried = design.cycle != nullptr && design.cycle->kind == CycleKind::vehicle_speed;
    for (const auto& [aspect, name] : {std::pair{Aspect::mass, "mass"}, {Aspect::inertia, "inertia"}}) {
        if (carried && unknowns_.has(aspect)) {
            warn("duty.vehicle", fmt::format("the machine's {} is unknown, and is not added to the vehicle's", name),
                 fmt::format("That needs {}.", unknowns_.aspects.at(aspect)));
        }
    }
    warn_of_unread_cooling();
}

void Problem::warn_of_unread_cooling() {
    const bool fixed = unknowns_.has(Aspect::winding_heat);
    std::vector<std::string> unread;
    for (const ParameterSpec& spec : cooling_parameters()) {
        const bool read = !fixed && (spec.name == "coolant_temperature" || !unknowns_.has(Aspect::cooling));
        const Definition* definition = graph_.find("cooling." + spec.name);
        if (!read && definition != nullptr && definition->is_given()) {
            unread.push_back(spec.name);
        }
    }
    if (!unread.empty()) {
        warn("cooling", "this machine does not read " + joined(unread),
             fixed
                 ? "Its temperatures are fixed. To find them needs " + unknowns_.aspects.at(Aspect::winding_heat) + "."
                 : "Its own thermal data stand for the cooling, from coolant_temperature on.");
    }
}

void Problem::warn_of_current_limit(const Design& design, const MachineProperties& properties) {
    constexpr double rounding = 1e-3;
    const std::string problem = "reaches beyond the machine's map";
    const auto already = [&](const std::string& warning) { return warning.find(problem) != std::string::npos; };
    if (!has_section("drive") || std::ranges::any_of(warnings_, already)) {
        return;
    }
    const Drive drive = drive_of(design.drive);
    const double share = properties.known_current / properties.drive_phase_current(drive);
    if (share < 1 - rounding) {
        warn("drive.max_current", problem,
             fmt::format("Nothing is extrapolated, so the current is held to {}{}.",
                         format_quantity(share * drive.max_current, "A rms", 4),
                         variables_.empty() ? "" : " in one design, and to its own map in any other"));
    }
}

}  // namespace fluxfront
