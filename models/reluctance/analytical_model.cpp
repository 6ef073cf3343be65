#include "models/reluctance/analytical_model.hpp"

#include "core/numerics/fourier.hpp"
#include "core/numerics/hermite_grid.hpp"

namespace fluxfront {
namespace {

class NetworkMaps final : public Characteristics {
public:
    NetworkMaps(PoleNetwork& network, MachineLaws laws, const std::vector<double>& currents) : laws_(std::move(laws)) {
        std::vector<std::vector<HermiteGrid::Sample>> samples;
        for (const double less_d : currents) {
            std::vector<HermiteGrid::Sample>& row = samples.emplace_back();
            for (const double q : currents) {
                const PoleNetwork::Solution solution = network.solve({-less_d, q});
                const auto& [value, by_d, by_q] = solution.flux;
                const LossTerms terms = network.loss_terms(solution);
                row.push_back({Lanes{value.real(), value.imag(), peak_to_peak(fourier_series(solution.torques)),
                                     terms[iron_terms[0]], terms[iron_terms[1]], terms[iron_terms[2]]},
                               -Lanes{by_d.real(), by_d.imag()}, Lanes{by_q.real(), by_q.imag()}});
            }
        }
        grid_ = HermiteGrid(currents, samples, {Lanes{1, -1, 1, 1, 1, 1}, Lanes{1, 1}});
    }

    FluxState flux(const Currents& currents, double /*magnet_temperature*/) const override {
        const auto [value, by_u, by_v] = grid_.sample(place_of(currents));
        return laws_.flux_state(currents, {{value[0], value[1]}, {-by_u[0], -by_u[1]}, {by_v[0], by_v[1]}});
    }

    Response respond(const OperatingPoint& point) const override {
        const Lanes values = grid_.value(place_of(point.currents));
        LossTerms terms;
        for (std::size_t i = 0; i < iron_terms.size(); ++i) {
            terms[iron_terms[i]] = std::max(0.0, values[ripple_lane + 1 + i]);
        }
        return laws_.respond(point, flux(point.currents, 0), terms);
    }

    double torque_ripple(const Currents& currents) const override {
        return std::max(0.0, grid_.value(place_of(currents))[ripple_lane]);
    }

    double peak_line_emf(double /*speed*/, double /*magnet_temperature*/) const override { return 0; }

private:
    static constexpr int ripple_lane = 2;  // after the two flux linkages, and before these
    static constexpr std::array iron_terms = {LossTerm::stator_hysteresis, LossTerm::stator_eddy,
                                              LossTerm::stator_excess};

    HermiteGrid::Place place_of(const Currents& currents) const { return grid_.locate(-currents.d, currents.q); }

    MachineLaws laws_;
    HermiteGrid grid_;
};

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
        PoleNetwork circuit = network(1);
        return std::make_unique<NetworkMaps>(circuit, laws_for(drive), currents);
    }

    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive) override {
        PoleNetwork circuit = network(2);
        const std::complex<double> current(point.currents.d, point.currents.q);
        const PoleNetwork::Solution solution = circuit.solve(current);
        PointAnalysis analysis{
            .response = laws_for(drive).respond(point, laws_.flux_state(point.currents, solution.flux),
                                                circuit.loss_terms(solution)),
            .phase_resistance = laws_.resistance_at(point.temperatures.winding)};
        add_torque_waveform(analysis, fourier_series(solution.torques), 6);
        Spectrum linked = circuit.flux_harmonics(solution);
        linked[1] += laws_.end_winding_inductance * current;
        add_emf_waveform(analysis, linked, laws_.pole_pairs * point.speed, laws_.connection);
        return analysis;
    }

    FluxState estimate_flux(const Currents& currents, double /*magnet_temperature*/) override {
        return laws_.flux_state(currents, network(1).solve({currents.d, currents.q}).flux);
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
    PoleNetwork network(int multiple) const {
        return {body(), poles_, saturates_, 2 * multiple * options().field.fidelity.max_positions};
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
