#pragma once

#include "models/machine/machine.hpp"
#include "models/topologies/radial/radial_body.hpp"

// The stator round an inner rotor, as an elastic ring.
namespace fluxfront {

struct NoiseOptions {
    double damping = 0;
    double winding_modulus = 0;  ///< Pa
};

/// The free core.
StatorShell bare_stator(const RadialBody& body, const NoiseOptions& options);

/// The winding and a housing as long as the stack are bonded to the core. The slots carry the end windings' mass too.
StatorShell housed_stator(const RadialBody& body, const NoiseOptions& options, const Parameters& cooling);

}  // namespace fluxfront
