#pragma once

#include <vector>

#include "core/field2d/sweep.hpp"
#include "core/materials/magnet_pieces.hpp"

namespace fluxfront {

/// The strongest field against the magnetisation that each part of the magnets meets in a sweep. Every pole passes
/// every position, and a drive turns both ways, so all poles and both halves of each count as one. The volumes add up
/// to 1.
std::vector<MagnetPiece> reverse_fields(const MeshedMachine& machine, const SweepSolution& solution);

}  // namespace fluxfront
