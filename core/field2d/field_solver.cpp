#include "core/field2d/field_solver.hpp"

#include <algorithm>

#include "core/errors.hpp"

namespace fluxfront {
namespace {

Adjacency adjacency_of(const SectorMesh& mesh, const AirGap& gap) {
    Adjacency adjacency(mesh.unknowns);
    for (const MeshedPart* part : {&mesh.stator, &mesh.rotor}) {
        for (const std::vector<NodeLink>& links : part->cells) {
            for (const Element& element : part->elements) {
                for (const int a : element.nodes) {
                    for (const int b : element.nodes) {
                        if (a != b && links[a].sign != 0 && links[b].sign != 0) {
                            adjacency[links[a].unknown].push_back(links[b].unknown);
                        }
                    }
                }
            }
        }
    }
    for (const std::vector<AirGap::Entry>* entries : {&gap.fixed_entries(), &gap.moving_entries()}) {
        for (const AirGap::Entry& entry : *entries) {
            adjacency[entry.row].push_back(entry.column);
            adjacency[entry.column].push_back(entry.row);
        }
    }
    return adjacency;
}

double curl_product(const ElementCurls& curls, int i, int j) {
    return dot(curls[0][i], curls[0][j]) + dot(curls[1][i], curls[1][j]) + dot(curls[2][i], curls[2][j]);
}

inline Lanes curl_product(const ElementCurls& curls, int i, const std::array<LaneVector, 3>& field) {
    return dot(curls[0][i], field[0]) + dot(curls[1][i], field[1]) + dot(curls[2][i], field[2]);
}

void add_scaled(std::span<Lanes> to, Lanes factor, std::span<const Lanes> step) {
    for (std::size_t i = 0; i < to.size(); ++i) {
        to[i] += factor * step[i];
    }
}

}  // namespace

FieldSolver::FieldSolver(const MachineSection& section, const SectorMesh& mesh, const AirGap& gap)
    : stator_table_(*section.stator_steel->curve, section.stacking_factor),
      rotor_table_(section.rotor_steel == section.stator_steel
                       ? stator_table_
                       : SteelTable(*section.rotor_steel->curve, section.stacking_factor)),
      cholesky_(adjacency_of(mesh, gap)),
      linear_(mesh.unknowns),
      residual_(mesh.unknowns),
      step_(mesh.unknowns) {
    add_part(section, mesh.stator, stator_table_);
    add_part(section, mesh.rotor, rotor_table_);
    tangents_.resize(steel_.size());
    for (const AirGap::Entry& entry : gap.fixed_entries()) {
        add_linear(entry.row, entry.column, entry.value);
    }
    for (const AirGap::Entry& entry : gap.moving_entries()) {
        moving_.push_back({entry.row, entry.column, cholesky_.slot(entry.row, entry.column)});
    }
}

void FieldSolver::add_part(const MachineSection& section, const MeshedPart& part, const SteelTable& table) {
    for (const std::vector<NodeLink>& links : part.cells) {
        for (const Element& element : part.elements) {
            SteelElement linked{.weight = element.weight, .table = &table};
            const double permeability =
                mu0 * (element.kind == RegionKind::magnet ? section.magnet.recoil_permeability : 1);
            for (int i = 0, entry = 0; i < 6; ++i) {
                const NodeLink link = links[element.nodes[i]];
                linked.unknowns[i] = link.unknown;
                for (int point = 0; point < 3; ++point) {
                    linked.curls[point][i] = link.sign * element.curls[point][i];
                }
                for (int j = 0; j <= i; ++j, ++entry) {
                    // A fixed node has no curl, so its entries add nothing to slot 0.
                    if (link.sign == 0 || links[element.nodes[j]].sign == 0) {
                        continue;
                    }
                    if (element.kind == RegionKind::steel) {
                        linked.slots[entry] = cholesky_.slot(link.unknown, linked.unknowns[j]);
                    } else {
                        add_linear(link.unknown, linked.unknowns[j],
                                   element.weight * curl_product(linked.curls, i, j) / permeability);
                    }
                }
            }
            if (element.kind == RegionKind::steel) {
                steel_.push_back(linked);
            }
        }
    }
}

void FieldSolver::add_linear(int row, int column, double value) {
    if (column > row) {
        std::swap(row, column);
    }
    auto entry = std::ranges::find(linear_[row], column, &LinearEntry::column);
    if (entry == linear_[row].end()) {
        entry = linear_[row].insert(entry, {column, cholesky_.slot(row, column), 0});
    }
    entry->value += row == column ? value / 2 : value;
}

void FieldSolver::update_residual(std::span<const Lanes> coupling, std::span<const Lanes> sources,
                                  std::span<const Lanes> potential) {
    for (std::size_t row = 0; row < linear_.size(); ++row) {
        residual_[row] = sources[row];
        const Lanes own = potential[row];
        Lanes sum{};
        for (const LinearEntry& entry : linear_[row]) {
            sum += entry.value * potential[entry.column];
            residual_[entry.column] -= entry.value * own;
        }
        residual_[row] -= sum;
    }
    for (std::size_t i = 0; i < moving_.size();) {
        const int row = moving_[i].row;
        const Lanes own = potential[row];
        Lanes sum{};
        for (; i < moving_.size() && moving_[i].row == row; ++i) {
            sum += coupling[i] * potential[moving_[i].column];
            residual_[moving_[i].column] -= coupling[i] * own;
        }
        residual_[row] -= sum;
    }
    subtract_steel(potential);
}

void FieldSolver::subtract_steel(std::span<const Lanes> potential) {
    for (std::size_t e = 0; e < steel_.size(); ++e) {
        const SteelElement& element = steel_[e];
        std::array<LaneVector, 3> field;  // H, times the weight
        for (int point = 0; point < 3; ++point) {
            const LaneVector b = flux_density(element.curls[point], element.unknowns, potential.data());
            const Lanes magnitude = lane_sqrt(b.squared() + 1e-16);
            const Lanes inverse = 1 / magnitude;
            const auto [field_strength, slope] = element.table->at(magnitude);
            const Lanes reluctivity = element.weight * field_strength * inverse;
            const Lanes along_field = (element.weight * slope - reluctivity) * inverse * inverse;
            tangents_[e][point] = {reluctivity + along_field * b.x * b.x, along_field * b.x * b.y,
                                   reluctivity + along_field * b.y * b.y};
            field[point] = {reluctivity * b.x, reluctivity * b.y};
        }
        for (int i = 0; i < 6; ++i) {
            residual_[element.unknowns[i]] -= curl_product(element.curls, i, field);
        }
    }
}

void FieldSolver::factorize_jacobian(std::span<const Lanes> coupling) {
    const std::span<Lanes> matrix = cholesky_.reset();
    for (int row = 0; row < static_cast<int>(linear_.size()); ++row) {
        for (const LinearEntry& entry : linear_[row]) {
            matrix[entry.slot] = all_lanes(entry.column == row ? 2 * entry.value : entry.value);
        }
    }
    for (std::size_t i = 0; i < coupling.size(); ++i) {
        matrix[moving_[i].slot] = coupling[i];
    }
    for (std::size_t e = 0; e < steel_.size(); ++e) {
        const SteelElement& element = steel_[e];
#pragma GCC unroll 6
        for (int i = 0; i < 6; ++i) {
            std::array<LaneVector, 3> field;
            for (int point = 0; point < 3; ++point) {
                const Tangent& tangent = tangents_[e][point];
                const Point curl = element.curls[point][i];
                field[point] = {tangent.xx * curl.x + tangent.xy * curl.y, tangent.xy * curl.x + tangent.yy * curl.y};
            }
            for (int j = 0; j <= i; ++j) {
                matrix[element.slots[i * (i + 1) / 2 + j]] += curl_product(element.curls, j, field);
            }
        }
    }
    cholesky_.factorize();
}

/// The energy is convex along the step, so a lane that overshot its minimum looks for the root of the energy's slope.
void FieldSolver::search_line(std::span<const Lanes> coupling, std::span<const Lanes> sources,
                              std::span<Lanes> potential, Lanes initial_descent) {
    constexpr int max_trials = 8;
    constexpr double overshoot_allowed = 0.6;
    Lanes length = all_lanes(1);
    add_scaled(potential, length, step_);
    for (int trial = 0;; ++trial) {
        update_residual(coupling, sources, potential);
        const Lanes ascent = -lane_dot(step_, residual_);
        const LaneBits overshot = ascent > overshoot_allowed * initial_descent;
        if (trial == max_trials || !any_lane(overshot)) {
            return;
        }
        // Saturation makes the slope rise faster than a line does, so the secant's root would fall far too short.
        const Lanes shorter = overshot ? length * lane_sqrt(initial_descent / (initial_descent + ascent)) : length;
        add_scaled(potential, shorter - length, step_);
        length = shorter;
    }
}

void FieldSolver::solve(std::span<const Lanes> coupling, std::span<const Lanes> sources, std::span<Lanes> potential,
                        double tolerance) {
    constexpr int max_iterations = 80;
    update_residual(coupling, sources, potential);
    for (int iteration = 0; iteration < max_iterations; ++iteration) {
        ++iterations_;
        factorize_jacobian(coupling);
        step_ = residual_;
        cholesky_.solve(step_);
        const Lanes descent = lane_dot(step_, residual_);
        if (!std::isfinite(lane_sum(descent))) {
            break;
        }
        if (!any_lane(descent > square(tolerance) * lane_dot(potential, sources))) {
            add_scaled(potential, all_lanes(1), step_);
            return;
        }
        search_line(coupling, sources, potential, descent);
    }
    throw EvaluationFailure("the field solution does not converge");
}

}  // namespace fluxfront
