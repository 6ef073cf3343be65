#include "models/solvers/network_field.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

#include "core/numerics/fourier.hpp"

namespace fluxfront {
namespace {

std::array<double, 4> along_axes(const FieldInput& change) {
    return {change.currents.d, change.currents.q, change.currents.field, change.remanence};
}

/// For each block, those with which it shares at least half of its nodes.
std::vector<std::vector<std::size_t>> face_neighbours(const std::vector<MagnetCell>& blocks) {
    std::map<Terminal, std::set<std::size_t>> blocks_at;
    for (std::size_t block = 0; block < blocks.size(); ++block) {
        for (const auto& [node, weight] : blocks[block].field) {
            blocks_at[node].insert(block);
        }
    }
    std::vector<std::vector<std::size_t>> neighbours(blocks.size());
    for (std::size_t block = 0; block < blocks.size(); ++block) {
        std::map<std::size_t, std::size_t> shared_nodes;
        for (const auto& [node, weight] : blocks[block].field) {
            for (const std::size_t other : blocks_at[node]) {
                ++shared_nodes[other];
            }
        }
        for (const auto& [other, count] : shared_nodes) {
            if (other != block && 2 * count >= blocks[block].field.size()) {
                neighbours[block].push_back(other);
            }
        }
    }
    return neighbours;
}

}  // namespace

NetworkField::NetworkField(NetworkMachine machine, int batches, double tolerance)
    : machine_(std::move(machine)), tolerance_(tolerance), losses_(machine_, lane_count * batches) {
    const double step = machine_.symmetry.window_sixths * pi / 3 / (lane_count * batches);
    for (int batch = 0; batch < batches; ++batch) {
        electrical_angles_.push_back(step * (lane_count * batch + Lanes{0, 1, 2, 3, 4, 5, 6, 7}));
        solvers_.emplace_back(machine_.network,
                              machine_.phase_a_axis + electrical_angles_.back() * (1.0 / machine_.pole_pairs));
    }
}

SourceLanes NetworkField::sources(const FieldInput& input, std::size_t batch) const {
    SourceLanes values{};
    for (int phase = 0; phase < 3; ++phase) {
        for (int lane = 0; lane < lane_count; ++lane) {
            const Point turn = polar(1, electrical_angles_[batch][lane] - phase * 2 * pi / 3);
            values[phase][lane] = input.currents.d * turn.x - input.currents.q * turn.y;
        }
    }
    values[field_source] = all_lanes(input.currents.field);
    values[remanence_source] = all_lanes(input.remanence);
    return values;
}

void NetworkField::solve(const FieldInput& input) {
    input_ = input;
    slopes_ = {};
    field_.clear();
    for (BlockSolver& solver : solvers_) {
        field_.push_back(solver.solve(sources(input, field_.size()), tolerance_));
    }
}

const WindowField& NetworkField::slope(int axis) {
    const auto along = [&](int one) { return axis == one ? 1.0 : 0.0; };
    WindowField& field = slopes_[axis];
    while (field.size() < solvers_.size()) {
        field.push_back(
            solvers_[field.size()].slope(sources({{along(0), along(1), along(2)}, along(3)}, field.size())));
    }
    return field;
}

std::complex<double> NetworkField::flux_of(const WindowField& field) const {
    std::complex<double> sum;
    for (std::size_t batch = 0; batch < field.size(); ++batch) {
        const auto along = [&](const Currents& axis) {
            return lane_sum(lane_dot(sources({axis}, batch), field[batch].linkages));
        };
        sum += std::complex(along({1, 0}), along({0, 1}));
    }
    return 2.0 / 3 * machine_.copies / positions() * sum;
}

std::complex<double> NetworkField::flux_change(const FieldInput& change) {
    std::complex<double> sum;
    for (int axis = 0; const double step : along_axes(change)) {
        sum += step != 0 ? step * flux_of(slope(axis)) : 0.0;
        ++axis;
    }
    return sum;
}

Spectrum NetworkField::flux_harmonics_of(const WindowField& field) const {
    std::vector<double> linked;
    for (int sixth = 0; sixth < 6; sixth += machine_.symmetry.window_sixths) {  // A, -B, C, -A, B, -C
        for (const BlockField& batch : field) {
            append_lanes((sixth % 2 == 0 ? 1 : -1) * machine_.copies * batch.linkages[sixth % 3], linked);
        }
    }
    return fourier_series(linked);
}

Spectrum NetworkField::torque_harmonics() const {
    std::vector<double> torques;
    for (std::size_t batch = 0; batch < field_.size(); ++batch) {
        append_lanes(machine_.copies * solvers_[batch].torque(field_[batch]), torques);
    }
    return fourier_series(torques);
}

double NetworkField::gap_energy() const {
    double sum = 0;
    for (std::size_t batch = 0; batch < field_.size(); ++batch) {
        sum += lane_sum(solvers_[batch].gap_energy(field_[batch]));
    }
    return machine_.copies * sum / positions();
}

WindowField NetworkField::moved_by(const FieldInput& change) {
    WindowField moved = field_;
    for (int axis = 0; const double step : along_axes(change)) {
        for (std::size_t batch = 0; step != 0 && batch < moved.size(); ++batch) {
            moved[batch].add(step, slope(axis)[batch]);
        }
        ++axis;
    }
    return moved;
}

LossTerms NetworkField::rotation_terms(const FieldInput& change) {
    LossTerms terms = losses_.of_rotation(moved_by(change));
    terms[LossTerm::slot_field] = machine_.slot_field * (square(input_.currents.d + change.currents.d) +
                                                         square(input_.currents.q + change.currents.q));
    return terms;
}

LossTerms NetworkField::ripple_terms(double leakage) {
    LossTerms terms;
    for (const int axis : {0, 1}) {
        const std::complex<double> linked = flux_of(slope(axis));
        const double squared_current = 1 / square((axis == 0 ? linked.real() : linked.imag()) + leakage);
        terms.add(squared_current, losses_.of_pulsation(slope(axis)));
        terms[LossTerm::ripple_slot_field] += machine_.slot_field * squared_current / 2;
    }
    return terms;
}

std::vector<MagnetPiece> NetworkField::magnet_pieces() const {
    const std::vector<MagnetCell>& blocks = machine_.magnets.front();
    std::vector<double> strongest(blocks.size(), -std::numeric_limits<double>::infinity());
    for (int cell = 0; cell < std::ssize(machine_.magnets); ++cell) {
        for (const BlockField& batch : field_) {
            for (auto most = strongest.begin(); const Lanes& field : losses_.magnet_fields(cell, batch)) {
                for (int lane = 0; lane < lane_count; ++lane) {
                    *most = std::max(*most, (cell % 2 == 0 ? -1 : 1) * field[lane]);
                }
                ++most;
            }
        }
    }
    // A block knows only its mean field. Within it, the field is taken to spread halfway to that of its neighbours.
    std::vector<MagnetPiece> pieces;
    for (std::size_t block = 0; const std::vector<std::size_t>& neighbours : face_neighbours(blocks)) {
        const double mean = strongest[block];
        double spread = 0;
        for (const std::size_t other : neighbours) {
            spread = std::max(spread, std::abs(strongest[other] - mean) / 2);
        }
        pieces.push_back({blocks[block++].volume, {mean - spread, mean, mean + spread}});
    }
    return pieces;
}

}  // namespace fluxfront
