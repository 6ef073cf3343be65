#pragma once

#include <memory>
#include <optional>

#include "models/field/fidelity.hpp"
#include "models/field/machine_laws.hpp"
#include "models/field/section_field.hpp"

namespace fluxfront {

/// How a section is solved, and what it does not show.
struct FieldOptions {
    Fidelity fidelity;
    double skew_angle = 0;  ///< rad, mechanical
    int skew_steps = 0;     ///< 0 is continuous
    EddyEnds eddy_ends;
    bool use_symmetry = true;
};

/// The electromagnetic half of a MachineModel, for any machine that a 2D section describes. It meshes when it is made.
class FieldModel {
public:
    FieldModel(const MachineSection& section, MachineLaws laws, FieldOptions options);

    std::unique_ptr<Characteristics> characterize(const Drive& drive, double max_phase_current);
    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive);
    FluxState flux(const Currents& currents, double magnet_temperature);
    Demagnetization demagnetization(double current, double magnet_temperature);
    ShortCircuit short_circuit(double magnet_temperature);
    /// Of a skewed stack, the middle.
    FieldPicture picture(const OperatingPoint& point);

    MeshedMachine& meshed() { return field_->meshed(); }

    /// Those of the maps and of `analyze`.
    Sweep::Settings sweep_settings() const;

private:
    const MachineSection& section() const { return field_->meshed().section; }
    MachineLaws laws_for(const std::optional<Drive>& drive) const;
    /// One batch and no skew: faults need no waveforms.
    Sweep& fault_sweep();

    MachineLaws laws_;
    FieldOptions options_;
    std::shared_ptr<SectionField> field_;
    std::optional<Sweep> fault_sweep_;
};

}  // namespace fluxfront
