#pragma once

#include "core/field2d/sweep.hpp"

namespace fluxfront {

/// What the air beyond both ends of the stack adds to a plane solution. It does not depend on the stack's length.
struct EndFields {
    double flux_d = 0;  ///< Wb: leakage round magnets and barriers takes from it, and the gap's fringing adds to it
    /// H: by how much more the leakage round the rotor's magnets and barriers adds to Ld than to Lq.
    double inductance_d = 0;
};

/// To first order, the end faces keep the plane field's magnetic potential. The half space beyond one then holds the
/// co-energy mu0 / (4 pi) times the double integral of H(x) . H(y) / |x - y| over the face, whose derivative by a
/// current is a flux linkage. Magnets must be on the rotor.
EndFields end_fields_of(const Sweep& sweep, const SweepSolution& solution);

}  // namespace fluxfront
