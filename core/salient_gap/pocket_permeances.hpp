#pragma once

#include "core/eigen.hpp"
#include "core/salient_gap/toothed_face.hpp"

namespace fluxfront {

// Both give the permeances between a pocket's nodes, followed by `pieces` + 1 evenly spaced ones on the middle of the
// gap: the flux out of each node, for a unit potential on each. They throw EvaluationFailure.

/// By finite elements for the scalar potential.
Eigen::MatrixXd permeances_by_elements(const Pocket& pocket, int pieces);

/// By the Schwarz-Christoffel map of a strip onto the pocket, whose walls it takes as straight.
Eigen::MatrixXd permeances_by_map(const Pocket& pocket, int pieces);

}  // namespace fluxfront
