#pragma once

#include <deque>

#include "core/field2d/field_picture.hpp"
#include "core/field2d/field_probe.hpp"
#include "core/field2d/machine_section.hpp"
#include "core/field2d/symmetry.hpp"
#include "models/electromagnetics/field_solver.hpp"
#include "models/solvers/fidelity.hpp"
#include "models/topologies/axial_flux/disc_network.hpp"

namespace fluxfront {

/// A disc machine as unrolled slices, each on nonlinear 2D finite elements.
class SlicedField final : public FieldSolver {
public:
    SlicedField(const AxialBody& body, const std::vector<RadialSlice>& slices, const Fidelity& fidelity,
                const EdgeFactors& factors);

    void solve(const FieldInput& input) override;
    std::shared_ptr<const KeptField> keep() const override;
    void solve_from(const FieldInput& input, const KeptFields& kept) override;
    void forget() override;
    std::complex<double> flux() const override { return flux_.value; }
    std::complex<double> flux_change(const FieldInput& change) override;
    Spectrum flux_harmonics() const override;
    Spectrum torque_harmonics() const override;
    int torque_order() const override { return slices_.front().probe.torque_order(); }
    LossTerms rotation_terms(const FieldInput& change) override;
    LossTerms ripple_terms(double leakage) override;
    std::vector<MagnetPiece> magnet_pieces() const override;
    bool mirrors_magnets() const override { return true; }

    /// N, the mean on one gap by Maxwell's stress.
    double pull() const;

    /// The field of the first slice, as `slice_section` lays it.
    std::optional<FieldPicture> picture() const override;

private:
    struct Slice {
        Slice(const AxialBody& body, const RadialSlice& ring, const Fidelity& fidelity);

        MeshedMachine machine;
        FieldProbe probe;
        double weight;  ///< of its results in the machine's
        double area;    ///< of its ring in one gap
        double magnet_volume;
        FieldProbe::Solution solution;
    };

    Excitation excitation_of(const FieldInput& input) const;
    void take_solution(const FieldInput& input);

    std::deque<Slice> slices_;
    EdgeFactors factors_;
    int pole_pairs_;
    FieldInput input_;
    FieldProbe::Flux flux_;
};

/// The finite elements know only radial machines. So a slice is repeated this many times round a circle that much
/// larger, whose curvature is negligible.
inline constexpr int slice_repeats = 200;

/// One gap at a radius [m], with the rotor inside. Its stack is as long as the slots.
MachineSection slice_section(const AxialBody& body, double radius);
Symmetry slice_symmetry(const AxialBody& body);

}  // namespace fluxfront
