#pragma once

#include <functional>
#include <memory>

#include "models/dq_field/dq_field.hpp"
#include "models/field/machine_laws.hpp"

namespace fluxfront {

/// The electromagnetic half of a MachineModel, for any DqField.
class DqModel {
public:
    struct Setup {
        MachineLaws laws;
        Magnet magnet;
        std::shared_ptr<const Steel> stator_steel;
        std::shared_ptr<const Steel> rotor_steel;
        std::vector<double> current_grid;  ///< for -id and iq, over the drive's limit
        double map_tolerance = 0;          ///< as in Fidelity
        std::vector<double> field_grid;    ///< over the field's limit, for either sign; empty with no field winding
        double max_field_current = 0;
        /// Makes a solver that resolves the magnets' corners; empty if the usual one has to serve.
        std::function<std::unique_ptr<DqField>()> demagnetization_field;
    };

    DqModel(std::unique_ptr<DqField> field, Setup setup) : field_(std::move(field)), setup_(std::move(setup)) {}

    std::unique_ptr<Characteristics> characterize(const Drive& drive, double max_phase_current);
    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive);
    FluxState flux(const Currents& currents, double magnet_temperature);
    /// At the worse of a field current's two limits.
    Demagnetization demagnetization(double current, double magnet_temperature);
    /// With any field current cut.
    ShortCircuit short_circuit(double magnet_temperature);

    DqField& field() { return *field_; }

private:
    MachineLaws laws_for(const std::optional<Drive>& drive) const;

    std::shared_ptr<DqField> field_;
    Setup setup_;
};

}  // namespace fluxfront
