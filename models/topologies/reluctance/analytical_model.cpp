#include "models/topologies/reluctance/analytical_model.hpp"

#include "models/electromagnetics/field_electromagnetics.hpp"
#include "models/topologies/reluctance/pole_field.hpp"

namespace fluxfront {

std::vector<LumpedPole> lumped_poles(const std::vector<Pole>& poles, double surface_radius) {
    std::vector<LumpedPole> all;
    for (const Pole& pole : poles) {
        LumpedPole& lumped = all.emplace_back();
        double above = surface_radius;
        for (const Barrier& barrier : pole) {
            const auto& [outer, inner, angle] = barrier.place;
            lumped.push_back(
                {angle, outer - inner, length_of(barrier.outer) + length_of(barrier.inner), above - outer});
            above = inner;
        }
    }
    return all;
}

Unknowns analytical_unknowns(const Parameters& machine) {
    Unknowns unknowns{.losses = {LossKind::rotor_iron}};
    for (const Aspect aspect : {Aspect::gap_forces, Aspect::pwm_losses}) {
        unknowns.aspects[aspect] = "machine.solver: finite_element";
    }
    if (machine.has("winding.connection") && machine.text("winding.connection") == "delta") {
        unknowns.losses.insert(LossKind::circulating);
    }
    return unknowns;
}

void check_analytical(const Parameters& machine, Defects& defects) {
    const auto refuse_if = [&](bool beyond, const std::string& what, std::vector<std::string> keys) {
        keys.emplace_back("solver");
        if (beyond) {
            defects.refuse("the analytical solver " + what, "change that, or use solver: finite_element",
                           std::move(keys));
        }
    };
    refuse_if(machine.has("magnet.material"), "takes no magnets", {"magnet.material"});
    refuse_if(machine.text("rotor.layout") == "salient", "needs barriers", {"rotor.layout"});
    refuse_if(machine.real("skew.angle") > 0, "takes no skew", {"skew.angle"});
    refuse_if(machine.integer("slots") % (3 * machine.integer("poles")) != 0,
              "needs a whole number of slots per pole and phase", {"slots", "poles"});
}

void solve_analytically(const Parameters& keys, const RadialDesign& design, const std::vector<Pole>& poles,
                        Machine& machine) {
    const Fidelity& fidelity = design.options.field.fidelity;
    const bool saturates = keys.flag("analytical.saturation");
    const auto network = [&](int positions) {
        return once([=, body = design.body, lumped = lumped_poles(poles, design.body.section.rotor_gap_radius())] {
            return std::make_shared<PoleField>(body, lumped, saturates, positions);
        });
    };
    machine.properties.unknowns = analytical_unknowns(keys);
    if (!saturates) {
        machine.properties.torque_bound_per_ampere = std::numeric_limits<double>::infinity();
    }
    // It has more positions than the finite elements, since sharp ends give higher harmonics.
    solve_with({.circuit = radial_circuit(design.body, machine.properties),
                .losses = [laws = radial_losses(design)] { return laws; },
                .grid = {fidelity.current_grid, fidelity.map_tolerance},
                .solver = network(4 * fidelity.max_positions),
                .coarse_solver = network(2 * fidelity.max_positions)},
               machine);
}

}  // namespace fluxfront
