#include "models/electromagnetics/field_electromagnetics.hpp"
#include "models/topologies/reluctance/pole_network.hpp"
#include "models/topologies/reluctance/reluctance_rotor.hpp"

namespace fluxfront {
namespace {

class PoleField final : public FieldSolver {
public:
    PoleField(RadialBody body, const std::vector<LumpedPole>& poles, bool saturates, int positions)
        : body_(std::move(body)), network_(body_, poles, saturates, positions) {}

    void solve(const FieldInput& input) override { solution_ = network_.solve({input.currents.d, input.currents.q}); }
    std::complex<double> flux() const override { return solution_.flux.value; }
    std::complex<double> flux_change(const FieldInput& change) override {
        return change.currents.d * solution_.flux.by_d + change.currents.q * solution_.flux.by_q;
    }
    Spectrum flux_harmonics() const override { return network_.flux_harmonics(solution_); }
    Spectrum torque_harmonics() const override { return fourier_series(solution_.torques); }
    LossTerms rotation_terms(const FieldInput& change) override {
        return network_.loss_terms(solution_, {change.currents.d, change.currents.q});
    }

private:
    RadialBody body_;
    PoleNetwork network_;
    PoleNetwork::Solution solution_;
};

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

}  // namespace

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
    refuse_if(has_hairpins(machine), "takes no hairpins", {"winding.type"});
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
                .coarse_solver = network(2 * fidelity.max_positions),
                .end_leakage = machine.electromagnetics->field_model()->end_leakage},
               machine);
}

}  // namespace fluxfront
