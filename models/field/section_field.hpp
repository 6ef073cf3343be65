#pragma once

#include "core/field2d/field_probe.hpp"
#include "models/dq_field/dq_field.hpp"

namespace fluxfront {

/// The finite elements of a 2D section, as the maps' solver.
class SectionField final : public DqField {
public:
    SectionField(const MachineSection& section, const Symmetry& symmetry, const MeshDensity& density,
                 const Sweep::Settings& settings, SkewSlices skew, const EddyEnds& ends);

    void solve(const FieldInput& input) override;
    std::complex<double> flux() const override { return flux_.value; }
    std::complex<double> flux_change(const FieldInput& change) override;
    Spectrum flux_harmonics() const override;
    Spectrum torque_harmonics() const override { return probe_.torque_harmonics(solution_); }
    int torque_order() const override { return probe_.torque_order(); }
    LossTerms rotation_terms(const FieldInput& change) override;
    LossTerms ripple_terms(double leakage) override { return probe_.ripple_terms(solution_, leakage); }
    double zero_sequence_inductance() const override { return probe_.zero_sequence_inductance(solution_); }
    std::vector<MagnetPiece> magnet_pieces() const override;

    PressureSpectrum pressure(int highest_order) const { return probe_.pressure(solution_, highest_order); }
    double magnet_diffusion_time() const { return probe_.magnet_diffusion_time(); }
    MeshedMachine& meshed() { return machine_; }

private:
    MeshedMachine machine_;
    FieldProbe probe_;
    Excitation excitation_;
    FieldProbe::Solution solution_;
    FieldProbe::Flux flux_;
};

}  // namespace fluxfront
