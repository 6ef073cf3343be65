#include "core/network/block_network.hpp"

#include <algorithm>
#include <numeric>

namespace fluxfront {
namespace {

/// With each node once, in order. Corners that share a node must have the same offset.
SteelBlock with_distinct_corners(const SteelBlock& block) {
    SteelBlock merged{.steel = block.steel,
                      .volume = block.volume,
                      .stacking_factor = block.stacking_factor,
                      .corners = block.corners,
                      .tag = block.tag};
    std::ranges::sort(merged.corners);
    merged.corners.erase(std::unique(merged.corners.begin(), merged.corners.end()), merged.corners.end());
    merged.offsets.resize(merged.corners.size());
    const auto place = [&](std::size_t corner) {
        return std::ranges::find(merged.corners, block.corners[corner]) - merged.corners.begin();
    };
    for (std::size_t a = 0; a < block.corners.size(); ++a) {
        merged.offsets[place(a)] = block.offsets[a];
        for (int component = 0; component < field_readings; ++component) {
            merged.field_weights[component][place(a)] += block.field_weights[component][a];
        }
        for (std::size_t b = 0; b < block.corners.size(); ++b) {
            merged.shape[place(a)][place(b)] += block.shape[a][b];
        }
    }
    return merged;
}

}  // namespace

void BlockNetwork::add_path(std::span<const WeightedNode> ends, double permeance, const SourceMmf& mmf) {
    permeances_.resize(unknowns_);
    couplings_.resize(unknowns_);
    // Most paths round a circle of nodes that share a terminal have no drop.
    const bool shorted =
        std::ranges::all_of(ends, [&](const WeightedNode& end) { return end.node == ends.front().node; }) &&
        std::abs(std::accumulate(ends.begin(), ends.end(), 0.0,
                                 [](double sum, const WeightedNode& end) { return sum + end.weight; })) < 1e-12;
    for (const auto& [node, weight] : ends.first(shorted ? 0 : ends.size())) {
        const double flux = permeance * weight * node.sign;
        for (const auto& [other, other_weight] : ends) {
            if (node.sign * other.sign != 0 && other.unknown <= node.unknown) {
                permeances_[node.unknown][other.unknown] += flux * other_weight * other.sign;
            }
        }
        for (int source = 0; source < source_count; ++source) {
            couplings_[node.unknown][source] += flux * mmf[source];
        }
    }
    for (int source = 0; source < source_count; ++source) {
        for (int other = 0; other < source_count; ++other) {
            own_linkages_[source][other] += permeance * mmf[source] * mmf[other];
        }
    }
}

void BlockNetwork::add_path(Terminal from, Terminal to, double permeance, const SourceMmf& mmf) {
    const std::array<WeightedNode, 2> ends = {{{from, 1}, {to, -1}}};
    add_path(ends, permeance, mmf);
}

void BlockNetwork::add_steel(const SteelBlock& block) {
    SteelBlock added = with_distinct_corners(block);
    const auto [entry, is_new] = block_between_.try_emplace({added.steel, added.corners}, blocks_.size());
    if (is_new) {
        blocks_.push_back(std::move(added));
        return;
    }
    SteelBlock& first = blocks_[entry->second];
    first.volume += added.volume;
    for (int a = 0; a < most_corners; ++a) {
        std::ranges::transform(first.shape[a], added.shape[a], first.shape[a].begin(), std::plus());
    }
}

}  // namespace fluxfront
