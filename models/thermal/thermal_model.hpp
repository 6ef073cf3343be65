#pragma once

#include <array>
#include <vector>

#include "core/losses/losses.hpp"
#include "core/thermal/network.hpp"

namespace fluxfront {

/// A machine's thermal network, with where losses enter it and where temperatures are read.
struct ThermalModel {
    ThermalNetwork network;
    std::array<NodeBlend, loss_kind_count> heated_by;  ///< by LossKind
    NodeBlend winding_mean;                            ///< sets the resistance
    std::vector<NodeBlend> winding_hot_spots;          ///< the hottest of these is `winding_temperature`
    NodeBlend field_winding;                           ///< its mean; empty without one
    NodeBlend magnet;                                  ///< empty without magnets
};

}  // namespace fluxfront
