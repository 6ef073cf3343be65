#pragma once

#include <complex>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "core/geometry/half_cell.hpp"

namespace fluxfront {

struct ElasticSolid {
    double youngs_modulus = 0;  ///< Pa
    double poisson_ratio = 0;
    double density = 0;  ///< kg/m3
};

/// How a ring answers a wave of radial forces on its teeth.
struct RingResponse {
    struct Mode {
        double frequency = 0;  ///< rad/s
        double at_teeth = 0;   ///< its motion there, with its mass as one
        double at_back = 0;
    };
    std::vector<Mode> modes;  ///< rising; the higher ones only stand for all that are left out

    /// rad/s: of the lowest mode in which the ring itself moves.
    double natural_frequency = 0;

    /// The radial motion [m] of the outer circle for 1 N/m on each tooth, at a frequency [rad/s] and a damping ratio.
    std::complex<double> compliance(double frequency, double damping) const;
};

/// The free vibration in its plane of a ring with teeth on its inside, by quadratic plane-stress elements. A wave with
/// a whole number of periods round the ring repeats from tooth to tooth but for its phase, so half a slot pitch is
/// solved.
class ToothedRing {
public:
    /// The cell has its slot on +x. `solid_of` gives none for an empty region. Throws EvaluationFailure.
    ToothedRing(const HalfCell& cell, const std::function<std::optional<ElasticSolid>(const Region&)>& solid_of);

    /// `order` is the number of periods round the ring. Throws EvaluationFailure.
    RingResponse response(int order) const;

private:
    struct Model;
    std::shared_ptr<const Model> model_;
};

}  // namespace fluxfront
