#include "core/field2d/position_batch.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace fluxfront {
namespace {

/// Cell c of the solver is cell c + shift of the sweep.
void shift_cells(const MeshedPart& part, int shift, int sector_sign, std::vector<NodeLink>& links) {
    const int cells = static_cast<int>(part.cells.size());
    for (int cell = 0; cell < cells; ++cell) {
        const int source = ((cell + shift) % cells + cells) % cells;
        const int sign = (cell + shift - source) / cells % 2 == 0 ? 1 : sector_sign;
        for (std::size_t node = 0; node < part.nodes.size(); ++node) {
            if (const NodeLink own = part.cells[cell][node]; own.sign != 0) {
                const NodeLink other = part.cells[source][node];
                links[own.unknown] = {other.unknown, sign * own.sign * other.sign};
            }
        }
    }
}

/// Any number of repeat angles is a whole number of the stator's cells plus a whole number of the rotor's.
std::vector<NodeLink> turned_back(const SectorMesh& mesh, int repeats) {
    const int slots = static_cast<int>(mesh.stator.cells.size());
    const int poles = static_cast<int>(mesh.rotor.cells.size());
    const int in_slot = std::lcm(slots, poles) / slots;
    const int in_pole = std::lcm(slots, poles) / poles;
    int slot_shift = 0;
    while ((repeats - slot_shift * in_slot) % in_pole != 0) {
        ++slot_shift;
    }
    std::vector<NodeLink> links(mesh.unknowns);
    shift_cells(mesh.stator, slot_shift, mesh.symmetry.sector_sign, links);
    shift_cells(mesh.rotor, (slot_shift * in_slot - repeats) / in_pole, mesh.symmetry.sector_sign, links);
    return links;
}

/// Every lane of a SweptField. Those past the last position come last.
std::vector<int> solving_order(int positions) {
    std::vector<int> order(static_cast<std::size_t>(batches_of(positions)) * lane_count);
    std::iota(order.begin(), order.end(), 0);
    std::vector<int> distance(positions, positions);
    for (int i = 0; i < positions && positions > lane_count; ++i) {
        order[i] = i < lane_count ? (i * (positions - 1) + lane_count / 2) / (lane_count - 1)
                                  : static_cast<int>(std::ranges::max_element(distance) - distance.begin());
        for (int other = 0; other < positions; ++other) {
            distance[other] = std::min(distance[other], std::abs(other - order[i]));
        }
    }
    return order;
}

/// Where a position's lane begins, in doubles.
std::size_t offset_of(int position, std::size_t unknowns) {
    return position / lane_count * unknowns * lane_count + position % lane_count;
}

}  // namespace

std::vector<PositionBatch> PositionBatch::covering(const SectorMesh& mesh, const std::vector<double>& turns) {
    const int positions = static_cast<int>(turns.size());
    const std::vector<int> order = solving_order(positions);
    std::map<int, std::shared_ptr<const Renumbering>> renumberings;
    std::vector<bool> solved(positions);
    std::vector<PositionBatch> batches(batches_of(positions));
    for (auto next = order.begin(); PositionBatch & batch : batches) {
        for (int lane = 0; lane < lane_count; ++lane) {
            batch.positions_[lane] = *next++;
            const int position = std::min(batch.positions_[lane], positions - 1);
            const auto repeats = static_cast<int>(turns[position] / mesh.repeat_angle() + 1e-9);
            if (!renumberings.contains(repeats)) {
                renumberings[repeats] = std::make_shared<const Renumbering>(turned_back(mesh, repeats));
            }
            batch.turn_[lane] = turns[position] - repeats * mesh.repeat_angle();
            batch.renumberings_[lane] = renumberings[repeats];
            batch.neighbours_[lane] = interpolation(turns, position, solved);
        }
        for (const int position : batch.positions_) {
            solved[std::min(position, positions - 1)] = true;
        }
    }
    return batches;
}

/// Lagrange's, through the nearest solved positions.
std::vector<PositionBatch::Neighbour> PositionBatch::interpolation(const std::vector<double>& turns, int position,
                                                                   const std::vector<bool>& solved) {
    constexpr int on_each_side = 2;
    if (solved[position]) {
        return {{position, 1}};
    }
    std::vector<Neighbour> neighbours;
    for (const int step : {-1, 1}) {
        for (int at = position, found = 0; at >= 0 && at < std::ssize(solved) && found < on_each_side; at += step) {
            if (solved[at]) {
                neighbours.push_back({at, 1});
                ++found;
            }
        }
    }
    for (Neighbour& own : neighbours) {
        for (const Neighbour& other : neighbours) {
            if (&other != &own) {
                own.weight *= (turns[position] - turns[other.position]) / (turns[own.position] - turns[other.position]);
            }
        }
    }
    return neighbours;
}

std::vector<Lanes> PositionBatch::spread(const std::vector<double>& by_unknown) const {
    std::vector<Lanes> lanes(by_unknown.size());
    for (std::size_t i = 0; i < lanes.size(); ++i) {
        for (int lane = 0; lane < lane_count; ++lane) {
            const NodeLink link = (*renumberings_[lane])[i];
            lanes[i][lane] = link.sign * by_unknown[link.unknown];
        }
    }
    return lanes;
}

void PositionBatch::gather(const SweptField& field, std::span<Lanes> lanes) const {
    std::array<const NodeLink*, lane_count> links{};
    std::array<const double*, lane_count> from{};
    for (int lane = 0; lane < lane_count; ++lane) {
        links[lane] = renumberings_[lane]->data();
        from[lane] = reinterpret_cast<const double*>(field.data()) + offset_of(positions_[lane], lanes.size());
    }
    for (std::size_t i = 0; i < lanes.size(); ++i) {
#pragma GCC unroll 8
        for (int lane = 0; lane < lane_count; ++lane) {
            lanes[i][lane] = links[lane][i].sign * from[lane][std::ptrdiff_t{lane_count} * links[lane][i].unknown];
        }
    }
}

void PositionBatch::scatter(std::span<const Lanes> lanes, SweptField& field) const {
    std::array<const NodeLink*, lane_count> links{};
    std::array<double*, lane_count> to{};
    for (int lane = 0; lane < lane_count; ++lane) {
        links[lane] = renumberings_[lane]->data();
        to[lane] = reinterpret_cast<double*>(field.data()) + offset_of(positions_[lane], lanes.size());
    }
    for (std::size_t i = 0; i < lanes.size(); ++i) {
#pragma GCC unroll 8
        for (int lane = 0; lane < lane_count; ++lane) {
            to[lane][std::ptrdiff_t{lane_count} * links[lane][i].unknown] = links[lane][i].sign * lanes[i][lane];
        }
    }
}

void PositionBatch::add_interpolated(const SweptField& solved, const SweptField& predicted,
                                     std::span<Lanes> lanes) const {
    if (!lies_between_others()) {
        return;
    }
    const std::size_t unknowns = lanes.size();
    std::map<int, Lanes> weights;
    for (int lane = 0; lane < lane_count; ++lane) {
        for (const auto& [position, weight] : neighbours_[lane]) {
            weights.try_emplace(position, Lanes{}).first->second[lane] = weight;
        }
    }
    std::vector<Lanes> sums(unknowns, Lanes{});
    for (const auto& [position, weight] : weights) {
        const std::size_t first = position / lane_count * unknowns;
        const int lane = position % lane_count;
        for (std::size_t i = 0; i < unknowns; ++i) {
            sums[i] += (solved[first + i][lane] - predicted[first + i][lane]) * weight;
        }
    }
    for (std::size_t i = 0; i < unknowns; ++i) {
        for (int lane = 0; lane < lane_count; ++lane) {
            const NodeLink link = (*renumberings_[lane])[i];
            lanes[i][lane] += link.sign * sums[link.unknown][lane];
        }
    }
}

}  // namespace fluxfront
