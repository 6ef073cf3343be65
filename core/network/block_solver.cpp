#include "core/network/block_solver.hpp"

#include "core/constants.hpp"
#include "core/errors.hpp"

namespace fluxfront {
namespace {

constexpr double least_flux_density = 1e-3;  // T; below it the curve is straight

using BlockLanes = std::array<Lanes, most_corners>;

Lanes corner_dot(const SteelBlock& block, const auto& first, const BlockLanes& second) {
    Lanes sum{};
    for (std::size_t corner = 0; corner < block.corners.size(); ++corner) {
        sum += first[corner] * second[corner];
    }
    return sum;
}

BlockLanes times_shape(const SteelBlock& block, const BlockLanes& values) {
    BlockLanes product;
    for (std::size_t corner = 0; corner < block.corners.size(); ++corner) {
        product[corner] = corner_dot(block, block.shape[corner], values);
    }
    return product;
}

Lanes source_dot(const SourceMmf& mmf, const SourceLanes& sources) {
    Lanes sum{};
    for (int source = 0; source < source_count; ++source) {
        if (mmf[source] != 0) {
            sum += mmf[source] * sources[source];
        }
    }
    return sum;
}

void add_linked(SourceLanes& linkages, const SourceMmf& mmf, const Lanes& flux) {
    for (int source = 0; source < source_count; ++source) {
        if (mmf[source] != 0) {
            linkages[source] += mmf[source] * flux;
        }
    }
}

BlockLanes offsets_of(const SteelBlock& block, const SourceLanes& sources) {
    BlockLanes offsets;
    for (std::size_t corner = 0; corner < block.corners.size(); ++corner) {
        offsets[corner] = source_dot(block.offsets[corner], sources);
    }
    return offsets;
}

}  // namespace

void BlockField::add(double weight, const BlockField& change) {
    for (std::size_t i = 0; i < potentials.size(); ++i) {
        potentials[i] += weight * change.potentials[i];
    }
    for (std::size_t i = 0; i < flux_densities.size(); ++i) {
        for (int reading = 0; reading < field_readings; ++reading) {
            flux_densities[i][reading] += weight * change.flux_densities[i][reading];
        }
    }
    for (int source = 0; source < source_count; ++source) {
        linkages[source] += weight * change.linkages[source];
    }
}

BlockSolver::BlockSolver(const BlockNetwork& network, const Lanes& rotor_angles)
    : network_(network),
      gaps_(network, rotor_angles),
      cholesky_(adjacency()),
      tangents_(network.blocks().size()),
      corner_values_(network.blocks().size()) {
    for (int row = 0; row < std::ssize(network.permeances()); ++row) {
        for (const auto& [column, permeance] : network.permeances()[row]) {
            linear_entries_.push_back({cholesky_.slot(row, column), all_lanes(permeance)});
        }
    }
    for (const auto& [place, permeance] : gaps_.permeances) {
        linear_entries_.push_back({cholesky_.slot(place.first, place.second), permeance});
    }
    for (std::size_t index = 0; index < tangents_.size(); ++index) {
        const std::vector<Terminal>& corners = network.blocks()[index].corners;
        for (std::size_t a = 0; a < corners.size(); ++a) {
            for (std::size_t b = 0; b <= a; ++b) {
                const bool grounded = corners[a].sign * corners[b].sign == 0;
                block_slots_.push_back(grounded ? 0 : cholesky_.slot(corners[a].unknown, corners[b].unknown));
            }
        }
        set_tangent(index, {}, all_lanes(least_flux_density));
    }
    factorize();
}

Adjacency BlockSolver::adjacency() const {
    Adjacency neighbours(network_.unknowns());
    const auto join = [&](int first, int second) {
        if (first != second) {
            neighbours[first].push_back(second);
            neighbours[second].push_back(first);
        }
    };
    for (int row = 0; row < std::ssize(network_.permeances()); ++row) {
        for (const auto& [column, permeance] : network_.permeances()[row]) {
            join(row, column);
        }
    }
    for (const auto& [place, permeance] : gaps_.permeances) {
        join(place.first, place.second);
    }
    for (const SteelBlock& block : network_.blocks()) {
        for (const Terminal first : block.corners) {
            for (const Terminal second : block.corners) {
                if (first.sign * second.sign != 0 && first < second) {
                    join(first.unknown, second.unknown);
                }
            }
        }
    }
    return neighbours;
}

void BlockSolver::factorize() {
    const std::span<Lanes> matrix = cholesky_.reset();
    for (const Entry& entry : linear_entries_) {
        matrix[entry.slot] += entry.value;
    }
    const int* slot = block_slots_.data();
    for (std::size_t index = 0; index < tangents_.size(); ++index) {
        const SteelBlock& block = network_.blocks()[index];
        const Tangent& tangent = tangents_[index];
        for (std::size_t a = 0; a < block.corners.size(); ++a) {
            const Lanes bent = tangent.bend * tangent.outflows[a];
            for (std::size_t b = 0; b <= a; ++b) {
                // Two corners of opposite sign may share an unknown, and then meet on the diagonal from both sides.
                const int times = a != b && block.corners[a].unknown == block.corners[b].unknown ? 2 : 1;
                matrix[*slot++] += times * block.corners[a].sign * block.corners[b].sign *
                                   (tangent.secant * block.shape[a][b] + bent * tangent.outflows[b]);
            }
        }
    }
    cholesky_.factorize();
}

BlockSolver::CornerLanes BlockSolver::flux_on_tangent(std::size_t block, const CornerLanes& values,
                                                      bool is_change) const {
    const SteelBlock& steel = network_.blocks()[block];
    const Tangent& tangent = tangents_[block];
    Lanes along = corner_dot(steel, tangent.outflows, values);
    if (!is_change) {
        along -= steel.volume * tangent.size * tangent.size / tangent.secant;
    }
    along *= tangent.bend;
    CornerLanes flux;
    for (std::size_t corner = 0; corner < steel.corners.size(); ++corner) {
        flux[corner] = tangent.secant * values[corner] + along * tangent.flux[corner];
    }
    return flux;
}

std::pair<BlockField, Lanes> BlockSolver::solve_tangents(const SourceLanes& sources, bool is_change) {
    const std::vector<SteelBlock>& blocks = network_.blocks();
    const std::vector<SourceMmf>& couplings = network_.couplings();
    BlockField field{std::vector<Lanes>(network_.unknowns()),
                     std::vector<std::array<Lanes, field_readings>>(blocks.size())};
    for (std::size_t unknown = 0; unknown < couplings.size(); ++unknown) {
        field.potentials[unknown] = -source_dot(couplings[unknown], sources);
    }
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        const SteelBlock& block = blocks[index];
        const CornerLanes outflows = times_shape(block, flux_on_tangent(index, offsets_of(block, sources), is_change));
        for (std::size_t corner = 0; corner < block.corners.size(); ++corner) {
            field.potentials[block.corners[corner].unknown] -= block.corners[corner].sign * outflows[corner];
        }
    }
    cholesky_.solve(field.potentials);

    for (int source = 0; source < source_count; ++source) {
        field.linkages[source] = source_dot(network_.own_linkages()[source], sources);
    }
    for (std::size_t unknown = 0; unknown < couplings.size(); ++unknown) {
        add_linked(field.linkages, couplings[unknown], field.potentials[unknown]);
    }
    Lanes step{};
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        const SteelBlock& block = blocks[index];
        const Tangent& tangent = tangents_[index];
        const Lanes reluctivity = 1 / tangent.secant;
        CornerLanes values = offsets_of(block, sources);
        for (std::size_t corner = 0; corner < block.corners.size(); ++corner) {
            values[corner] += field.potential(block.corners[corner]);
        }
        const CornerLanes flux = flux_on_tangent(index, values, is_change);
        const CornerLanes outflows = times_shape(block, flux);
        for (std::size_t corner = 0; corner < block.corners.size(); ++corner) {
            add_linked(field.linkages, block.offsets[corner], outflows[corner]);
            step +=
                (values[corner] - reluctivity * tangent.flux[corner]) * (outflows[corner] - tangent.outflows[corner]);
        }
        std::ranges::transform(block.field_weights, field.flux_densities[index].begin(),
                               [&](const CornerValues& weights) { return corner_dot(block, weights, flux); });
        if (!is_change) {
            corner_values_[index] = values;
        }
    }
    return {std::move(field), step};
}

void BlockSolver::set_tangent(std::size_t block, const CornerLanes& flux, const Lanes& size) {
    const SteelBlock& steel = network_.blocks()[block];
    const auto [strength, slope] = steel.steel->field_strength(size);
    const Lanes secant = size / strength;
    tangents_[block] = {flux, times_shape(steel, flux), size, secant,
                        (1 / slope - secant) / (steel.volume * size * size)};
}

/// A tangent from below the knee predicts far too much flux. So where B has risen, the new tangent lies no higher on
/// the curve than the predicted H allows.
void BlockSolver::move_tangent(std::size_t block, double share) {
    constexpr double notable_excess = 0.01;  // T
    const SteelBlock& steel = network_.blocks()[block];
    const Tangent& last = tangents_[block];
    const CornerLanes& values = corner_values_[block];
    CornerLanes flux = flux_on_tangent(block, values, false);
    for (std::size_t corner = 0; corner < steel.corners.size() && share < 1; ++corner) {
        flux[corner] = share * flux[corner] + (1 - share) * last.flux[corner];
    }
    const CornerLanes outflows = times_shape(steel, flux);
    const Lanes size =
        lane_sqrt(lane_max(corner_dot(steel, flux, outflows) * (1 / steel.volume), square(least_flux_density)));
    const Lanes warranted =
        steel.steel->flux_density_across(size, corner_dot(steel, values, outflows) / (steel.volume * size));
    const Lanes held = lane_max(warranted, last.size);
    const Lanes chosen = where_greater(size, held + notable_excess, held, size);
    const Lanes scale = chosen / size;
    for (std::size_t corner = 0; corner < steel.corners.size(); ++corner) {
        flux[corner] *= scale;
    }
    set_tangent(block, flux, chosen);
}

BlockField BlockSolver::solve(const SourceLanes& sources, double tolerance) {
    constexpr int whole_steps = 15;    // after these, ever shorter steps break any cycle
    constexpr int patient_steps = 40;  // after these, a small remaining oscillation is accepted
    constexpr int max_steps = 250;
    constexpr double no_energy = 1e-9;  // J
    for (int steps = 0; steps < max_steps; ++steps) {
        auto [field, step] = solve_tangents(sources, false);
        const Lanes energy = lane_dot(sources, field.linkages);
        if (!std::isfinite(lane_sum(step + energy))) {
            break;
        }
        const double allowed = steps < patient_steps ? tolerance : 10 * tolerance;
        if (!any_greater(step, square(allowed) * lane_max(energy, no_energy))) {
            return std::move(field);
        }
        for (std::size_t block = 0; block < tangents_.size(); ++block) {
            move_tangent(block, steps < whole_steps ? 1 : std::clamp(0.5 * patient_steps / steps, 0.1, 0.5));
        }
        factorize();
    }
    throw EvaluationFailure("the reluctance network does not converge");
}

BlockField BlockSolver::slope(const SourceLanes& change) {
    return solve_tangents(change, true).first;
}

Lanes BlockSolver::gap_energy(const BlockField& field) const {
    Lanes sum{};
    for (const auto& [place, permeance] : gaps_.permeances) {
        sum += (place.first == place.second ? 0.5 : 1) * permeance * field.potentials[place.first] *
               field.potentials[place.second];
    }
    return sum;
}

Lanes BlockSolver::torque(const BlockField& field) const {
    Lanes sum{};
    for (const auto& [place, weight] : gaps_.torque) {
        sum += weight * field.potentials[place.first] * field.potentials[place.second];
    }
    return sum;
}

}  // namespace fluxfront
