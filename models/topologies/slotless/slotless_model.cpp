
#include "core/numerics/octave_table.hpp"
#include "models/electromagnetics/fault_analysis.hpp"
#include "models/electromagnetics/point_analysis.hpp"
#include "models/solvers/section_model.hpp"
#include "models/topologies/slotless/slotless_laws.hpp"
#include "models/topologies/slotless/slotless_parts.hpp"

namespace fluxfront {
namespace {

/// The torque's harmonics. Entry k has the electrical order 6 k, and comes from the EMF's harmonics 6 k - 1 and 6 k +
/// 1.
Spectrum torque_series(const SlotlessFields& fields, const FieldInput& input) {
    const std::complex<double> current(input.currents.d, input.currents.q);
    const Spectrum linked = scaled_spectrum(input.remanence, fields.per_tesla);
    Spectrum torque(linked.size() / 6 + 1);
    for (std::size_t harmonic = 1; harmonic < linked.size(); harmonic += harmonic % 6 == 1 ? 4 : 2) {
        torque[(harmonic + 1) / 6] +=
            std::complex(0.0, 1.5 * fields.body.pole_pairs() * static_cast<double>(harmonic)) * linked[harmonic] *
            (harmonic % 6 == 1 ? std::conj(current) : current);
    }
    torque[0] = torque[0].real();
    return torque;
}

class SlotlessCharacteristics final : public Characteristics {
public:
    /// `top_frequency` [rad/s] is where the EMF reaches the drive's voltage.
    SlotlessCharacteristics(SlotlessLaws laws, double top_frequency)
        : laws_(std::move(laws)), reactions_(top_frequency / 128, 8, [&](double frequency) {
              const auto [inductance, rotor_loss, housing_loss] = fields_.armature.at(frequency, frequency);
              return std::array{inductance, rotor_loss, housing_loss};
          }) {}

    FluxState flux(const Currents& currents, double magnet_temperature) const override {
        return laws_.flux(currents, magnet_temperature, fields_.inductance);
    }

    Response respond(const OperatingPoint& point) const override {
        if (point.speed == 0) {
            return laws_.respond(point, {fields_.inductance});
        }
        const auto [inductance, rotor_loss, housing_loss] = reactions_.at(fields_.body.pole_pairs() * point.speed);
        return laws_.respond(point, {std::min(inductance, fields_.inductance), rotor_loss, housing_loss});
    }

    double torque_ripple(const Currents& currents) const override {
        return peak_to_peak(torque_series(fields_, {currents, fields_.body.rotor.magnet.remanence}));
    }

    double peak_line_emf(double speed, double magnet_temperature) const override {
        return fields_.body.pole_pairs() * speed * fields_.body.rotor.magnet.remanence_at(magnet_temperature) *
               line_emf(fields_.per_tesla, Connection::star).peak;
    }

private:
    SlotlessLaws laws_;
    const SlotlessFields& fields_ = laws_.fields();
    OctaveTable<3> reactions_;
};

class HarmonicField final : public FieldSolver {
public:
    explicit HarmonicField(std::shared_ptr<const SlotlessFields> fields) : fields_(std::move(fields)) {}

    void solve(const FieldInput& input) override { input_ = input; }
    std::complex<double> flux() const override { return flux_at(input_); }
    std::complex<double> flux_change(const FieldInput& change) override { return flux_at(change); }

    Spectrum flux_harmonics() const override {
        Spectrum linked = scaled_spectrum(input_.remanence, fields_->per_tesla);
        linked[1] = flux();
        return linked;
    }

    Spectrum torque_harmonics() const override { return torque_series(*fields_, input_); }

    std::vector<MagnetPiece> magnet_pieces() const override {
        return reverse_fields(fields_->body, fields_->magnet, input_.remanence,
                              std::hypot(input_.currents.d, input_.currents.q));
    }
    bool mirrors_magnets() const override { return true; }

private:
    std::complex<double> flux_at(const FieldInput& input) const {
        return input.remanence * fields_->per_tesla[1].real() +
               fields_->inductance * std::complex(input.currents.d, input.currents.q);
    }

    std::shared_ptr<const SlotlessFields> fields_;
    FieldInput input_;
};

using FieldsSource = std::function<std::shared_ptr<const SlotlessFields>()>;

class SlotlessElectromagnetics final : public Electromagnetics {
public:
    SlotlessElectromagnetics(FieldsSource fields, FieldModel model)
        : fields_(std::move(fields)), model_(std::move(model)) {}

    std::unique_ptr<Characteristics> characterize(const Drive& drive) override {
        const double linked = model_.magnet.remanence * fields_()->per_tesla[1].real();
        const double top_frequency = drive.voltage_utilization * drive.dc_voltage / std::numbers::sqrt3 / linked;
        return std::make_unique<SlotlessCharacteristics>(laws_for(drive), top_frequency);
    }

    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive) override {
        const double frequency = model_.circuit.frequency(point.speed);
        const std::shared_ptr<FieldSolver> solver = model_.solver();
        solver->solve({point.currents, model_.magnet.remanence_at(point.temperatures.magnet)});
        return with_waveforms(laws_for(drive).respond(point, fields_()->armature.at(frequency, frequency)), *solver,
                              model_.circuit, point);
    }

    FluxState estimate_flux(const Currents& currents, double magnet_temperature) override {
        return solve_flux(*model_.solver(), model_.circuit, {currents, model_.magnet.remanence_at(magnet_temperature)});
    }

    std::optional<PhaseImpedance> impedance(double frequency, const OperatingPoint& point) override {
        return laws_for({}).impedance(frequency, model_.circuit.frequency(point.speed), point.temperatures.winding);
    }

    const FieldModel* field_model() const override { return &model_; }

private:
    SlotlessLaws laws_for(const std::optional<Drive>& drive) { return {fields_(), model_.circuit, drive}; }

    FieldsSource fields_;
    FieldModel model_;
};

}  // namespace

Machine slotless_machine(const SlotlessBody& drawn) {
    constexpr double coldest = zero_celsius - 100;
    const auto body = std::make_shared<const SlotlessBody>(drawn);
    const FieldsSource fields = once([body] { return std::make_shared<const SlotlessFields>(*body); });
    Machine machine{.properties = slotless_properties(*body), .geometry = body};
    machine.properties.torque_bound_per_ampere = 1.5 * body->pole_pairs() * body->turns *
                                                 body->rotor.magnet.remanence_at(coldest) *
                                                 body->linkage_per_turn({body->magnet_ring(), 1, 0}, 1);
    const FieldModel model{.circuit = Circuit::of(machine.properties, body->conductor->resistivity_coefficient,
                                                  round_wire_law(*body->conductor, body->wire_diameter, 1)),
                           .magnet = body->rotor.magnet,
                           .solver = once([fields] { return std::make_shared<HarmonicField>(fields()); })};
    machine.electromagnetics = std::make_unique<SlotlessElectromagnetics>(fields, model);
    machine.faults = analyze_faults(model);
    machine.thermal_model = [body](const Parameters& cooling) { return slotless_thermal_model(*body, cooling); };
    machine.mechanics = Mechanics{[body](double speed) { return slotless_stress(body->rotor, speed); }};
    machine.field_metrics = [=]() -> std::map<std::string, double> {
        const FieldInput one_ampere{{0, std::numbers::sqrt2}, model.magnet.remanence};
        return {{"torque_constant", solve_flux(*model.solver(), model.circuit, one_ampere).torque},
                {"yoke_flux_density", fields()->magnet.yoke_flux_density}};
    };
    machine.views = Views{.cross_section = [body] { return slotless_drawing(*body); },
                          .callouts = [body] { return slotless_callouts(*body); },
                          .axial_section = [body] { return slotless_axial_section(*body); }};
    if (body->coil.straight()) {
        machine.views->plane_model = [body](const OperatingPoint& point, Extent extent) {
            return section_model(slotless_section(*body), point, extent);
        };
    }
    return machine;
}

}  // namespace fluxfront
