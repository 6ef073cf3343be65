#pragma once

#include "models/axial_flux/edge_effects.hpp"
#include "models/dq_field/dq_model.hpp"

namespace fluxfront {

enum class AxialSolver { sizing, finite_element, network };

struct AxialOptions {
    AxialSolver solver = AxialSolver::finite_element;
    std::string fidelity;
    bool edge_correction = true;
    double build_factor = 1;
    double bearing_diameter = 0;
};

/// What a value of `machine.fidelity` sets, beside the finite elements' own.
struct AxialFidelity {
    int slices = 1;
    double edge_density = 1;  ///< of the networks that correct the slices
    double density = 1;       ///< of the network that is the solver
};

AxialFidelity axial_fidelity(std::string_view name);

/// A disc machine on any of its three solvers, which it sets up when a field is first needed.
class AxialModel final : public MachineModel {
public:
    AxialModel(AxialBody body, AxialOptions options);

    const MachineProperties& properties() const override { return properties_; }
    ThermalModel thermal_model(const Parameters& cooling) const override;
    std::map<std::string, double> field_metrics() override;
    RotorStress rotor_stress(double speed) override;
    double torque_bound(double current) const override;
    std::unique_ptr<Characteristics> characterize(const Drive& drive) override;
    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive) override;
    FluxState estimate_flux(const Currents& currents, double magnet_temperature) override;
    Demagnetization demagnetization(double current, double magnet_temperature) override;
    ShortCircuit short_circuit(double magnet_temperature) override;
    std::vector<Shape> drawing() const override;
    std::vector<Shape> axial_section() const override;
    std::optional<UnrolledSection> unrolled_section(const std::optional<OperatingPoint>& point) override;

    const AxialBody& body() const { return body_; }
    DqModel& solver();

private:
    const EdgeEffects& edge_effects();
    EdgeFactors edge_factors() { return options_.edge_correction ? edge_effects().factors : EdgeFactors(); }
    std::unique_ptr<DqField> make_field();
    /// N, on one gap at no load and 20 degC.
    double pull();

    AxialBody body_;
    AxialOptions options_;
    MachineProperties properties_;
    std::optional<EdgeEffects> edge_effects_;
    std::optional<DqModel> solver_;
    double pull_ = 0;  // found with the solver
};

}  // namespace fluxfront
