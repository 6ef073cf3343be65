#pragma once

#include <complex>
#include <numeric>
#include <vector>

#include "core/losses/loss_terms.hpp"
#include "core/materials/magnet_pieces.hpp"
#include "models/characteristics.hpp"
#include "models/field/waveforms.hpp"

namespace fluxfront {

/// What drives a machine's field, or a change of that.
struct FieldInput {
    Currents currents;
    double remanence = 0;  ///< T
};

/// Any solver of a machine with balanced currents. All that it tells is of the last solution, or is
/// extrapolated from that by a `change`.
class DqField {
public:
    virtual ~DqField() = default;

    /// It is quickest near the last one. Throws EvaluationFailure.
    virtual void solve(const FieldInput& input) = 0;

    /// psi_d + j psi_q [Wb], without the leakage that the machine's laws add.
    virtual std::complex<double> flux() const = 0;
    virtual std::complex<double> flux_change(const FieldInput& change) = 0;

    /// Of phase A's flux linkage, by electrical order.
    virtual Spectrum flux_harmonics() const = 0;
    /// By electrical order over `torque_order`.
    virtual Spectrum torque_harmonics() const = 0;
    virtual int torque_order() const { return 6; }

    /// Those of iron, magnets and strands.
    virtual LossTerms rotation_terms(const FieldInput& change) = 0;
    /// Those of the inverter's ripple, with this leakage [H] in series.
    virtual LossTerms ripple_terms(double leakage) = 0;
    /// H. Only a delta needs it.
    virtual double zero_sequence_inductance() const { return 0; }

    /// The same pieces in every call.
    virtual std::vector<MagnetPiece> magnet_pieces() const = 0;
};

/// Wb: solves, and gives the linkage of the phase on whose axis a north pole lies.
inline double aligned_linkage(DqField& field, const FieldInput& input) {
    field.solve(input);
    const Spectrum harmonics = field.flux_harmonics();
    return std::accumulate(harmonics.begin(), harmonics.end(), std::complex<double>()).real();
}

}  // namespace fluxfront
