#pragma once

#include "models/double_excitation/hybrid_grid.hpp"
#include "models/dq_field/dq_model.hpp"

namespace fluxfront {

/// What a value of `machine.fidelity` sets.
struct HybridFidelity {
    GridResolution grid;
    double tolerance = 0;
    std::vector<double> current_grid;  ///< as in DqModel::Setup
    std::vector<double> field_grid;
};

HybridFidelity hybrid_fidelity(std::string_view name);

/// A double-excitation machine with the fields of 2D finite elements, which are right only for the twin.
class HybridShell : public RadialModel {
public:
    explicit HybridShell(HybridBody body);

    ThermalModel thermal_model(const Parameters& cooling) const override;
    RotorStress rotor_stress(double speed) override;
    std::vector<Shape> drawing() const override;
    std::vector<Shape> axial_section() const override;
    std::vector<Callout> callouts() const override;
    // A plane field shows only the twin.
    std::optional<FieldPicture> field_picture(const OperatingPoint& point) override;
    std::optional<PlaneModel> plane_model(const OperatingPoint& point, Extent extent) const override;

    const HybridBody& hybrid() const { return hybrid_; }

private:
    HybridBody hybrid_;
};

/// The same with its fields from the 3D network, which it lays when one is first needed.
class HybridModel final : public HybridShell {
public:
    HybridModel(HybridBody body, HybridFidelity fidelity, bool end_fields);

    std::unique_ptr<Characteristics> characterize(const Drive& drive) override;
    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive) override;
    FluxState estimate_flux(const Currents& currents, double magnet_temperature) override;
    Demagnetization demagnetization(double current, double magnet_temperature) override;
    ShortCircuit short_circuit(double magnet_temperature) override;

    DqModel& network();

private:
    HybridFidelity fidelity_;
    bool end_fields_;
    std::optional<DqModel> network_;
};

}  // namespace fluxfront
