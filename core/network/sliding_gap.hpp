#pragma once

#include "core/network/block_network.hpp"

namespace fluxfront {

/// Both sets in one, rising, with no repeats.
std::vector<double> merged_edges(std::span<const double> first, std::span<const double> second);

/// Entries of a sparse matrix, by two unknowns, at eight positions of the rotor.
using LaneEntries = std::map<std::pair<int, int>, Lanes>;

/// The matrix entries of a network's air gaps. Between the merged edges of two rings both potentials are linear, so
/// this is exact.
struct GapMatrices {
    GapMatrices(const BlockNetwork& network, const Lanes& rotor_angles);

    LaneEntries permeances;  ///< those whose second unknown is no greater than the first
    LaneEntries torque;      ///< the sum of each times its two potentials is the co-energy's slope by the angle
};

/// m: how far along a gap of this length its field reaches past the edge of two facing cores, within `width` of it. The
/// flux there runs in half rings.
double fringe_width(double gap, double width);

}  // namespace fluxfront
