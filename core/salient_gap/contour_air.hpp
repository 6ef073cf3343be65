#pragma once

#include "core/network/block_network.hpp"
#include "core/salient_gap/toothed_face.hpp"

namespace fluxfront {

enum class PocketMethod { scalar_potential, conformal_map };

/// The permeances between the contours of all teeth. Each kind of pocket is solved once, up to the middle of the gap.
/// There the two faces meet in a Fourier series, so the rotor takes any position without another field solution.
/// Throws EvaluationFailure.
std::shared_ptr<const MovingAir> contour_air(const SalientGap& gap, PocketMethod method);

}  // namespace fluxfront
