#include "models/slotless/slotless_model.hpp"

#include "core/numerics/octave_table.hpp"
#include "models/field/section_model.hpp"
#include "models/slotless/slotless_drawing.hpp"
#include "models/slotless/slotless_laws.hpp"
#include "models/slotless/slotless_parts.hpp"

namespace fluxfront {
namespace {

/// By electrical order over 6. The harmonics of the EMF on either side of each order make it.
Spectrum torque_series(const Spectrum& linked, const Currents& currents, int pole_pairs) {
    const std::complex<double> current(currents.d, currents.q);
    Spectrum torque(linked.size() / 6 + 1);
    for (std::size_t harmonic = 1; harmonic < linked.size(); harmonic += harmonic % 6 == 1 ? 4 : 2) {
        torque[(harmonic + 1) / 6] += std::complex(0.0, 1.5 * pole_pairs * static_cast<double>(harmonic)) *
                                      linked[harmonic] * (harmonic % 6 == 1 ? std::conj(current) : current);
    }
    torque[0] = torque[0].real();
    return torque;
}

class SlotlessCharacteristics final : public Characteristics {
public:
    /// `top_frequency` [rad/s] is where the EMF reaches the drive's voltage.
    SlotlessCharacteristics(SlotlessLaws laws, const ArmatureField& armature, int pole_pairs, double top_frequency)
        : laws_(std::move(laws)), pole_pairs_(pole_pairs), reactions_(top_frequency / 128, 8, [&](double frequency) {
              const auto [inductance, rotor_loss, housing_loss] = armature.at(frequency, frequency);
              return std::array{inductance, rotor_loss, housing_loss};
          }) {}

    FluxState flux(const Currents& currents, double magnet_temperature) const override {
        return laws_.flux(currents, magnet_temperature);
    }

    Response respond(const OperatingPoint& point) const override {
        if (point.speed == 0) {
            return laws_.respond(point, {static_inductance()});
        }
        const auto [inductance, rotor_loss, housing_loss] = reactions_.at(pole_pairs_ * point.speed);
        return laws_.respond(point, {std::min(inductance, static_inductance()), rotor_loss, housing_loss});
    }

    double torque_ripple(const Currents& currents) const override {
        return peak_to_peak(torque_series(laws_.idle_linkages(room_temperature), currents, pole_pairs_));
    }

    double peak_line_emf(double speed, double magnet_temperature) const override {
        return pole_pairs_ * speed * line_emf(laws_.idle_linkages(magnet_temperature), Connection::star).peak;
    }

private:
    double static_inductance() const { return laws_.flux({}, room_temperature).l_dd; }

    SlotlessLaws laws_;
    int pole_pairs_;
    OctaveTable<3> reactions_;
};

class SlotlessModel final : public MachineModel {
public:
    explicit SlotlessModel(SlotlessBody body) : body_(std::move(body)), properties_(slotless_properties(body_)) {}

    const MachineProperties& properties() const override { return properties_; }
    ThermalModel thermal_model(const Parameters& cooling) const override {
        return slotless_thermal_model(body_, cooling);
    }
    RotorStress rotor_stress(double speed) override { return slotless_stress(body_.rotor, speed); }

    std::map<std::string, double> field_metrics() override {
        const FluxState flux = estimate_flux({0, std::numbers::sqrt2}, room_temperature);
        return {{"torque_constant", flux.torque}, {"yoke_flux_density", magnet().yoke_flux_density}};
    }

    double torque_bound(double current) const override {
        constexpr double coldest = zero_celsius - 100;
        return 1.5 * body_.pole_pairs() * current * body_.turns * body_.rotor.magnet.remanence_at(coldest) *
               body_.linkage_per_turn({body_.magnet_ring(), 1, 0}, 1);
    }

    std::unique_ptr<Characteristics> characterize(const Drive& drive) override {
        SlotlessLaws laws = laws_for(drive);
        const double top_frequency = properties_.max_phase_voltage(drive) / laws.flux({}, room_temperature).flux_d;
        return std::make_unique<SlotlessCharacteristics>(std::move(laws), armature(), body_.pole_pairs(),
                                                         top_frequency);
    }

    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive) override {
        const SlotlessLaws laws = laws_for(drive);
        const double frequency = body_.pole_pairs() * point.speed;
        PointAnalysis analysis{.response = laws.respond(point, armature().at(frequency, frequency)),
                               .phase_resistance = laws.resistance_at(point.temperatures.winding)};
        Spectrum linked = laws.idle_linkages(point.temperatures.magnet);
        add_torque_waveform(analysis, torque_series(linked, point.currents, body_.pole_pairs()), 6);
        linked[1] = {analysis.response.flux.flux_d, analysis.response.flux.flux_q};
        add_emf_waveform(analysis, linked, frequency, Connection::star);
        return analysis;
    }

    std::optional<PhaseImpedance> impedance(double frequency, const OperatingPoint& point) override {
        return laws_for({}).impedance(frequency, point.temperatures.winding,
                                      armature().at(frequency, body_.pole_pairs() * point.speed));
    }

    FluxState estimate_flux(const Currents& currents, double magnet_temperature) override {
        return laws_for({}).flux(currents, magnet_temperature);
    }

    Demagnetization demagnetization(double current, double magnet_temperature) override {
        const Magnet& grade = body_.rotor.magnet;
        return {reverse_fields(body_, magnet(), grade.remanence_at(magnet_temperature), current),
                grade.knee_field_at(magnet_temperature)};
    }

    ShortCircuit short_circuit(double magnet_temperature) override {
        const FluxState idle = estimate_flux({}, magnet_temperature);
        return {idle.flux_d / idle.l_dd, 2 * idle.flux_d / idle.l_dd};
    }

    std::vector<Shape> drawing() const override { return slotless_drawing(body_); }
    std::vector<Callout> callouts() const override { return slotless_callouts(body_); }
    std::vector<Shape> axial_section() const override { return slotless_axial_section(body_); }

    std::optional<PlaneModel> plane_model(const OperatingPoint& point, Extent extent) const override {
        return body_.coil.straight() ? std::optional(section_model(slotless_section(body_), point, extent))
                                     : std::nullopt;
    }

private:
    const MagnetField& magnet() { return magnet_ ? *magnet_ : magnet_.emplace(body_); }
    const ArmatureField& armature() { return armature_ ? *armature_ : armature_.emplace(body_); }
    SlotlessLaws laws_for(const std::optional<Drive>& drive) {
        return {body_, magnet(), armature(), properties_.phase_resistance, drive};
    }

    SlotlessBody body_;
    MachineProperties properties_;
    std::optional<MagnetField> magnet_;
    std::optional<ArmatureField> armature_;
};

}  // namespace

std::unique_ptr<MachineModel> slotless_model(SlotlessBody body) {
    return std::make_unique<SlotlessModel>(std::move(body));
}

}  // namespace fluxfront
