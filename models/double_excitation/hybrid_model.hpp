#pragma once

#include "models/double_excitation/hybrid_probe.hpp"

namespace fluxfront {

/// A double-excitation machine with the fields of 2D finite elements, which are right only for the twin.
class HybridShell : public RadialModel {
public:
    explicit HybridShell(HybridBody body);

    ThermalModel thermal_model(const Parameters& cooling) const override;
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
    /// At the worse of the field current's two limits.
    Demagnetization demagnetization(double current, double magnet_temperature) override;
    /// With the field current cut.
    ShortCircuit short_circuit(double magnet_temperature) override;

    HybridProbe& probe();

private:
    MachineLaws laws_for(const std::optional<Drive>& drive) const;
    HybridProbe::Field solve(const Currents& currents, double magnet_temperature);
    double current_for_flux(double wanted, double magnet_temperature);

    HybridFidelity fidelity_;
    bool end_fields_;
    std::unique_ptr<HybridProbe> probe_;
};

}  // namespace fluxfront
