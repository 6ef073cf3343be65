#pragma once

#include "models/machine/topology.hpp"

namespace fluxfront {

/// A whole problem round the machine that the sizing equations give for a rating, in still air. Throws ValueError.
std::string sized_axial_starter(const Rating& rating);

}  // namespace fluxfront
