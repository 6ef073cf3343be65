#pragma once

#include <memory>

#include "models/field/field_model.hpp"
#include "models/radial/radial_body.hpp"

namespace fluxfront {

struct RadialOptions {
    Connection connection = Connection::star;
    double build_factor = 1;
    double bearing_diameter = 0;
    FieldOptions field;
};

MachineLaws radial_laws(const RadialBody& body, const RadialOptions& options, const MachineProperties& properties);

/// A slotted radial-flux machine on 2D finite elements. It meshes when a field is first needed.
class RadialModel : public MachineModel {
public:
    RadialModel(RadialBody body, RadialOptions options);

    const MachineProperties& properties() const override { return properties_; }
    ThermalModel thermal_model(const Parameters& cooling) const override;
    RotorStress rotor_stress(double speed) override;
    double torque_bound(double current) const override;
    std::unique_ptr<Characteristics> characterize(const Drive& drive) override;
    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive) override;
    FluxState estimate_flux(const Currents& currents, double magnet_temperature) override;
    Demagnetization demagnetization(double current, double magnet_temperature) override;
    ShortCircuit short_circuit(double magnet_temperature) override;
    std::vector<Shape> drawing() const override;
    std::vector<Callout> callouts() const override;
    std::optional<FieldPicture> field_picture(const OperatingPoint& point) override;
    std::optional<PlaneModel> plane_model(const OperatingPoint& point, Extent extent) const override;

    const RadialBody& body() const { return body_; }
    const RadialOptions& options() const { return options_; }
    FieldModel& field();
    /// What the finite elements solve.
    virtual MachineSection field_section() const;

protected:
    MachineProperties& own_properties() { return properties_; }

private:
    RadialBody body_;
    RadialOptions options_;
    MachineProperties properties_;
    std::unique_ptr<FieldModel> field_;
    std::unique_ptr<FieldModel> coarse_field_;
};

}  // namespace fluxfront
