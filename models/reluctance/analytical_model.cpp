#include "models/reluctance/analytical_model.hpp"

#include "models/dq_field/direct_solution.hpp"
#include "models/dq_field/dq_maps.hpp"
#include "models/reluctance/pole_field.hpp"

namespace fluxfront {
namespace {

class AnalyticalModel final : public RadialModel {
public:
    AnalyticalModel(const Parameters& machine, RadialDesign design, const std::vector<Pole>& poles)
        : RadialModel(std::move(design.body), std::move(design.options)),
          laws_(radial_laws(body(), options(), properties())),
          poles_(lumped_poles(poles, body().section.rotor_gap_radius())),
          saturates_(machine.flag("analytical.saturation")) {
        own_properties().unknowns = analytical_unknowns(machine);
    }

    std::unique_ptr<Characteristics> characterize(const Drive& drive) override {
        std::vector<double> currents = options().field.fidelity.current_grid;
        for (double& current : currents) {
            current *= properties().max_phase_current(drive);
        }
        return map_dq_field(network(2), {}, laws_for(drive), {options().field.fidelity.map_tolerance, currents});
    }

    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive) override {
        return analyze_point(*network(2), laws_for(drive), {}, point);
    }

    FluxState estimate_flux(const Currents& currents, double /*magnet_temperature*/) override {
        return solve_flux(*network(1), laws_, {currents});
    }

    ShortCircuit short_circuit(double /*magnet_temperature*/) override { return {}; }

    /// Ideal steel has no bound.
    double torque_bound(double current) const override {
        return saturates_ ? RadialModel::torque_bound(current) : std::numeric_limits<double>::infinity();
    }

private:
    MachineLaws laws_for(const std::optional<Drive>& drive) const {
        MachineLaws laws = laws_;
        if (drive) {
            laws.supply.emplace(*drive, laws.connection);
        }
        return laws;
    }

    /// With a multiple of the positions of the finite elements, since sharp ends give higher harmonics.
    std::shared_ptr<PoleField> network(int multiple) const {
        return std::make_shared<PoleField>(body(), poles_, saturates_,
                                           2 * multiple * options().field.fidelity.max_positions);
    }

    MachineLaws laws_;
    std::vector<LumpedPole> poles_;
    bool saturates_;
};

}  // namespace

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

void check_analytical(const Parameters& machine, Faults& faults) {
    const auto refuse_if = [&](bool beyond, const std::string& what, std::vector<std::string> keys) {
        keys.emplace_back("solver");
        if (beyond) {
            faults.refuse("the analytical solver " + what, "change that, or use solver: finite_element",
                          std::move(keys));
        }
    };
    refuse_if(machine.has("magnet.material"), "takes no magnets", {"magnet.material"});
    refuse_if(machine.text("rotor.layout") == "salient", "needs barriers", {"rotor.layout"});
    refuse_if(machine.real("skew.angle") > 0, "takes no skew", {"skew.angle"});
    refuse_if(machine.integer("slots") % (3 * machine.integer("poles")) != 0,
              "needs a whole number of slots per pole and phase", {"slots", "poles"});
}

std::unique_ptr<MachineModel> make_analytical_model(const Parameters& machine, RadialDesign design,
                                                    const std::vector<Pole>& poles) {
    return std::make_unique<AnalyticalModel>(machine, std::move(design), poles);
}

}  // namespace fluxfront
