#pragma once

#include "core/salient_gap/toothed_face.hpp"
#include "models/solvers/network_field.hpp"
#include "models/topologies/flux_switching/switching_shape.hpp"

namespace fluxfront {

/// Ilhan's first hybrid. A Fourier model with ideal iron gives flux and torque, and a wider gap stands for saturation.
/// A golden-section search finds the gap at which its phases link most nearly what those of a nonlinear network do.
/// Losses and the magnets' field are the network's, which has a batch of positions for each sixth of a period.
std::unique_ptr<FieldSolver> tuned_fourier_field(const SwitchingShape& shape, const MachineSection& section,
                                                 const SalientGap& gap, std::unique_ptr<NetworkField> network);

}  // namespace fluxfront
