#pragma once

#include "models/double_excitation/hybrid_layout.hpp"

namespace fluxfront {

/// The sources of the network, after the three phases.
inline constexpr int field_source = 3;
inline constexpr int remanence_source = 4;

/// One pole pair of the machine, from the middle of its stack to beyond an end shield, as a network. The rotor is
/// drawn with a north pole on +x.
class HybridGrid {
public:
    /// The body must outlive this. Without `end_fields`, the stack has no ends.
    HybridGrid(const HybridBody& body, const GridResolution& resolution, bool end_fields);
    HybridGrid(const HybridGrid&) = delete;
    HybridGrid& operator=(const HybridGrid&) = delete;

    const BlockNetwork& network() const { return network_; }

    /// Blocks of the stator, by their indices, that carry the same field one after the other, a sixth of a period
    /// apart.
    using Orbit = std::array<int, 6>;
    const std::vector<Orbit>& stator_orbits() const { return stator_orbits_; }
    /// The blocks of the poles within the stack.
    const std::vector<int>& pole_blocks() const { return pole_blocks_; }

    struct MagnetBlock {
        std::vector<WeightedNode> field;  ///< gives H along the magnetisation
        double volume = 0;
        int spoke = -1;  ///< 0 or 1, or -1 in a side magnet
    };
    const std::vector<MagnetBlock>& magnet_blocks() const { return magnet_blocks_; }

private:
    class Builder;

    SteelTable stator_steel_;
    SteelTable rotor_steel_;
    SteelTable solid_steel_;
    BlockNetwork network_;
    std::vector<Orbit> stator_orbits_;
    std::vector<int> pole_blocks_;
    std::vector<MagnetBlock> magnet_blocks_;
};

}  // namespace fluxfront
