#pragma once

#include "models/topologies/drawing/drawn_cell.hpp"

namespace fluxfront {

/// The bridges, posts and ribs of a cell: one for each edge that has thin steel beside it.
std::vector<Detail> ligaments_of(const DrawnCell& cell);

}  // namespace fluxfront
