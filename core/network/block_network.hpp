#pragma once

#include <array>
#include <map>
#include <memory>
#include <span>
#include <vector>

#include "core/field2d/steel_table.hpp"

namespace fluxfront {

/// A network is driven by a few numbers, such as the currents of its windings and the remanence of its magnets.
inline constexpr int source_count = 5;

/// A: the MMF for one unit of each source.
using SourceMmf = std::array<double, source_count>;

/// A node's potential is `sign` times an unknown. Nodes that symmetry ties share one; a sign of 0 is the ground.
struct Terminal {
    int unknown = 0;
    int sign = 0;

    Terminal times(int factor) const { return {unknown, sign * factor}; }
    auto operator<=>(const Terminal&) const = default;  // NOLINT(modernize-use-nullptr): clang 14 sees a 0
};

struct WeightedNode {
    Terminal node;
    double weight = 0;
};

inline constexpr int most_corners = 8;
inline constexpr int field_readings = 4;
using CornerValues = std::array<double, most_corners>;

/// Steel with one permeability, set by the field in all directions together. With u the corners' potentials and
/// offsets, its field is H^2 = u' shape u / volume, and the fluxes out of its corners are B / H shape u.
struct SteelBlock {
    const SteelTable* steel = nullptr;  ///< it must outlive the network
    double volume = 0;                  ///< m3
    double stacking_factor = 1;
    std::vector<Terminal> corners;
    std::vector<SourceMmf> offsets;                  ///< by corner: what the currents round the block add
    std::array<CornerValues, most_corners> shape{};  ///< m
    /// 1/m: weights that give H from u, as two components at each of two points that together have its mean square.
    std::array<CornerValues, field_readings> field_weights{};
    int tag = -1;  ///< the caller's label for the block
};

/// Nodes at rising angles [rad] over one period. The potential is linear between them.
struct NodeRing {
    std::vector<double> angles;
    std::vector<Terminal> nodes;
};

/// A thin air gap between a stationary ring of nodes and a rotating one.
struct SlidingGap {
    NodeRing stator;
    NodeRing rotor;
    double permeance = 0;  ///< H per radian
};

/// Air between some nodes, whose permeances change as the rotor turns.
class MovingAir {
public:
    /// H and H/rad, by row and column: with potentials U at the nodes, the co-energy is U' matrix U / 2.
    struct Permeances {
        std::vector<double> matrix;
        std::vector<double> by_angle;
    };

    virtual ~MovingAir() = default;
    virtual Permeances at(double rotor_angle) const = 0;
};

struct JoinedAir {
    std::shared_ptr<const MovingAir> air;
    std::vector<Terminal> nodes;
};

/// A magnetic circuit in three dimensions, over one period of a machine. Unlike a ReluctanceNetwork, whose paths each
/// saturate alone, it has blocks of steel in which fluxes that cross saturate each other.
class BlockNetwork {
public:
    /// `period_sign` is -1 where the next period holds the opposite field.
    explicit BlockNetwork(double period, int period_sign = 1) : period_(period), period_sign_(period_sign) {}

    Terminal add_node() { return {unknowns_++, 1}; }

    /// A linear path, whose drop is the weighted sum of some potentials and its MMF.
    void add_path(std::span<const WeightedNode> ends, double permeance, const SourceMmf& mmf = {});
    void add_path(Terminal from, Terminal to, double permeance, const SourceMmf& mmf = {});

    /// Blocks of one steel between the same nodes become one, with the first one's tag.
    void add_steel(const SteelBlock& block);

    void add_gap(SlidingGap gap) { gaps_.push_back(std::move(gap)); }
    void add_air(JoinedAir air) { airs_.push_back(std::move(air)); }

    double period() const { return period_; }
    int period_sign() const { return period_sign_; }
    int unknowns() const { return unknowns_; }
    const std::vector<SteelBlock>& blocks() const { return blocks_; }
    const std::vector<SlidingGap>& gaps() const { return gaps_; }
    const std::vector<JoinedAir>& airs() const { return airs_; }

    // With potentials U and sources x, the linear paths hold the co-energy (U' P U + 2 U' C x + x' Q x) / 2.

    /// P, by unknown: the entries with unknowns that are no greater.
    const std::vector<std::map<int, double>>& permeances() const { return permeances_; }
    /// C, by unknown.
    const std::vector<SourceMmf>& couplings() const { return couplings_; }
    /// Q.
    const std::array<SourceMmf, source_count>& own_linkages() const { return own_linkages_; }

private:
    double period_;  // rad
    int period_sign_;
    int unknowns_ = 0;
    std::vector<std::map<int, double>> permeances_;
    std::vector<SourceMmf> couplings_;
    std::array<SourceMmf, source_count> own_linkages_{};
    std::vector<SteelBlock> blocks_;
    std::map<std::pair<const SteelTable*, std::vector<Terminal>>, std::size_t> block_between_;
    std::vector<SlidingGap> gaps_;
    std::vector<JoinedAir> airs_;
};

}  // namespace fluxfront
