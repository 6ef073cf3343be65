#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "core/field2d/sector_mesh.hpp"

namespace fluxfront {

/// The potential at every position of a sweep: position k of unknown u is lane k % 8 of entry (k / 8) unknowns + u.
using SweptField = std::vector<Lanes>;

/// Eight of a sweep's rotor positions, as the solver takes them.
///
/// After each SectorMesh::repeat_angle the two meshes face each other as before, with other cells. So each lane is
/// solved with the rotor turned back into the first such angle and its cells renumbered. A node then meets far fewer
/// across the gap, and the factor is that much sparser.
class PositionBatch {
public:
    /// The first batch spans all positions, and each later one fills the widest spaces left. `turns` [rad] rise.
    static std::vector<PositionBatch> covering(const SectorMesh& mesh, const std::vector<double>& turns);

    const std::array<int, lane_count>& positions() const { return positions_; }
    /// rad, within the first repeat angle.
    const Lanes& turn() const { return turn_; }

    /// Values that are the same at every position, such as a coil's sources.
    std::vector<Lanes> spread(const std::vector<double>& by_unknown) const;
    void gather(const SweptField& field, std::span<Lanes> lanes) const;
    void scatter(std::span<const Lanes> lanes, SweptField& field) const;

    /// Whether earlier batches hold positions on both sides of each of these.
    bool lies_between_others() const { return !neighbours_.front().empty(); }
    /// Adds `solved` less `predicted`, interpolated from the earlier batches' positions to these.
    void add_interpolated(const SweptField& solved, const SweptField& predicted, std::span<Lanes> lanes) const;

private:
    struct Neighbour {
        int position = 0;
        double weight = 0;
    };
    using Renumbering = std::vector<NodeLink>;  ///< the sweep's unknown for each of the solver's

    static std::vector<Neighbour> interpolation(const std::vector<double>& turns, int position,
                                                const std::vector<bool>& solved);

    std::array<int, lane_count> positions_{};
    Lanes turn_{};
    std::array<std::shared_ptr<const Renumbering>, lane_count> renumberings_;
    std::array<std::vector<Neighbour>, lane_count> neighbours_;
};

}  // namespace fluxfront
