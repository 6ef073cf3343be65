#include "core/field2d/field_equations.hpp"

#include <algorithm>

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

double curl_integral(const ElementCurls& curls, const std::array<double, 3>& weights, int i, int j) {
    double sum = 0;
    for (int point = 0; point < 3; ++point) {
        sum += weights[point] * dot(curls[point][i], curls[point][j]);
    }
    return sum;
}

inline Lanes curl_product(const ElementCurls& curls, int i, const std::array<LaneVector, 3>& field) {
    return dot(curls[0][i], field[0]) + dot(curls[1][i], field[1]) + dot(curls[2][i], field[2]);
}

/// dH/dB of isotropic steel: the curve's slope along the field, and its chord across it.
template <class Entry>
struct Reluctivity {
    Reluctivity() = default;
    Reluctivity(const LaneVector& direction, Lanes along, Lanes across)
        : xx(across + (along - across) * direction.x * direction.x),
          xy((along - across) * direction.x * direction.y),
          yy(across + (along - across) * direction.y * direction.y) {}

    Entry xx{};
    Entry xy{};
    Entry yy{};
};

}  // namespace

FieldEquations::FieldEquations(const MachineSection& section, const SectorMesh& mesh, const AirGap& gap)
    : stator_table_(*section.stator_steel->curve, section.stacking_factor),
      rotor_table_(section.rotor_steel == section.stator_steel
                       ? stator_table_
                       : SteelTable(*section.rotor_steel->curve, section.stacking_factor)),
      single_(adjacency_of(mesh, gap)),
      linear_(mesh.unknowns) {
    add_part(section, mesh.stator, stator_table_);
    add_part(section, mesh.rotor, rotor_table_);
    tangents_.resize(steel_.size());
    for (const AirGap::Entry& entry : gap.fixed_entries()) {
        add_linear(entry.row, entry.column, entry.value);
    }
    for (const AirGap::Entry& entry : gap.moving_entries()) {
        moving_.push_back({entry.row, entry.column, single_.slot(entry.row, entry.column)});
    }
}

void FieldEquations::add_part(const MachineSection& section, const MeshedPart& part, const SteelTable& table) {
    for (const std::vector<NodeLink>& links : part.cells) {
        for (const Element& element : part.elements) {
            SteelElement linked{.weights = element.weights, .table = &table};
            const double permeability =
                mu0 * (element.kind == RegionKind::magnet ? section.magnet_in(element.region).recoil_permeability : 1);
            for (int i = 0, entry = 0; i < 6; ++i) {
                const NodeLink link = links[element.nodes[i]];
                linked.unknowns[i] = link.unknown;
                for (int point = 0; point < 3; ++point) {
                    linked.curls[point][i] = link.sign * element.curls[point][i];
                }
                for (int j = 0; j <= i; ++j, ++entry) {
                    // A fixed node has no curl, and its entries keep slot 0, which is thrown away.
                    if (link.sign == 0 || links[element.nodes[j]].sign == 0) {
                        continue;
                    }
                    if (element.kind == RegionKind::steel) {
                        linked.slots[entry] = single_.slot(link.unknown, linked.unknowns[j]);
                    } else {
                        add_linear(link.unknown, linked.unknowns[j],
                                   curl_integral(linked.curls, element.weights, i, j) / permeability);
                    }
                }
            }
            if (element.kind == RegionKind::steel) {
                steel_.push_back(linked);
            }
        }
    }
}

void FieldEquations::add_linear(int row, int column, double value) {
    if (column > row) {
        std::swap(row, column);
    }
    auto entry = std::ranges::find(linear_[row], column, &LinearEntry::column);
    if (entry == linear_[row].end()) {
        entry = linear_[row].insert(entry, {column, single_.slot(row, column), 0});
    }
    entry->value += row == column ? value / 2 : value;
}

void FieldEquations::linearize(const FieldCase& field_case, std::span<const Lanes> potential, Tangents tangents,
                               std::span<Lanes> residual) {
    std::ranges::copy(field_case.sources, residual.begin());
    subtract_linear(field_case.coupling, potential, residual);
    subtract_steel(potential, tangents, residual);
}

void FieldEquations::subtract_linear(std::span<const Lanes> coupling, std::span<const Lanes> potential,
                                     std::span<Lanes> residual) const {
    for (std::size_t row = 0; row < linear_.size(); ++row) {
        const Lanes own = potential[row];
        Lanes sum{};
        for (const LinearEntry& entry : linear_[row]) {
            sum += entry.value * potential[entry.column];
            residual[entry.column] -= entry.value * own;
        }
        residual[row] -= sum;
    }
    for (std::size_t i = 0; i < moving_.size();) {
        const int row = moving_[i].row;
        const Lanes own = potential[row];
        Lanes sum{};
        for (; i < moving_.size() && moving_[i].row == row; ++i) {
            sum += coupling[i] * potential[moving_[i].column];
            residual[moving_[i].column] -= coupling[i] * own;
        }
        residual[row] -= sum;
    }
}

void FieldEquations::subtract_steel(std::span<const Lanes> potential, Tangents tangents, std::span<Lanes> residual) {
    constexpr double small_rise = 0.02;  // T, over which a tangent holds
    for (std::size_t e = 0; e < steel_.size(); ++e) {
        const SteelElement& element = steel_[e];
        std::array<LaneVector, 3> field;  // H, times the weight
        for (int point = 0; point < 3; ++point) {
            const LaneVector b = flux_density(element.curls[point], element.unknowns, potential.data());
            const Lanes magnitude = lane_sqrt(b.squared() + 1e-16);
            Tangent& tangent = tangents_[e][point];
            const auto on_tangent = [&] {
                return tangent.field_strength + tangent.slope * (magnitude - tangent.flux_density);
            };
            Lanes touch = magnitude;
            if (tangents == Tangents::limited && any_greater(magnitude, tangent.flux_density + small_rise)) {
                const Lanes crossing = element.table->flux_density_across(magnitude, on_tangent());
                touch = where_greater(magnitude, tangent.flux_density, lane_min(crossing, magnitude), magnitude);
            }
            const auto [field_strength, slope] = element.table->field_strength(touch);
            const Lanes inverse = 1 / magnitude;
            tangent = {touch, field_strength, slope, {inverse * b.x, inverse * b.y}};
            const Lanes weighted = element.weights[point] * on_tangent();
            field[point] = {weighted * tangent.direction.x, weighted * tangent.direction.y};
        }
        for (int i = 0; i < 6; ++i) {
            residual[element.unknowns[i]] -= curl_product(element.curls, i, field);
        }
    }
}

Lanes FieldEquations::mean_square_in_steel(std::span<const Lanes> potential) const {
    Lanes sum{};
    double area = 0;
    for (const SteelElement& element : steel_) {
        for (int point = 0; point < 3; ++point) {
            sum += element.weights[point] *
                   flux_density(element.curls[point], element.unknowns, potential.data()).squared();
            area += element.weights[point];
        }
    }
    return area > 0 ? sum / area : sum;
}

template <class Entry>
void FieldEquations::assemble(std::span<const Lanes> coupling, std::span<Entry> matrix) const {
    const Entry one(all_lanes(1));
    for (int row = 0; row < static_cast<int>(linear_.size()); ++row) {
        for (const LinearEntry& entry : linear_[row]) {
            matrix[entry.slot] = (entry.column == row ? 2 * entry.value : entry.value) * one;
        }
    }
    for (std::size_t i = 0; i < coupling.size(); ++i) {
        matrix[moving_[i].slot] = Entry(coupling[i]);
    }
    for (std::size_t e = 0; e < steel_.size(); ++e) {
        const SteelElement& element = steel_[e];
        std::array<Reluctivity<Entry>, 3> laws;
        std::array<std::array<Entry, 6>, 6> curls;  // by node: x and y at each point
        for (int point = 0; point < 3; ++point) {
            const Tangent& tangent = tangents_[e][point];
            laws[point] = {tangent.direction, element.weights[point] * tangent.slope,
                           element.weights[point] * tangent.field_strength / tangent.flux_density};
            for (int i = 0; i < 6; ++i) {
                curls[i][2 * point] = element.curls[point][i].x * one;
                curls[i][2 * point + 1] = element.curls[point][i].y * one;
            }
        }
        for (int i = 0; i < 6; ++i) {
            std::array<Entry, 6> field;
            for (int point = 0; point < 3; ++point) {
                field[2 * point] = laws[point].xx * curls[i][2 * point] + laws[point].xy * curls[i][2 * point + 1];
                field[2 * point + 1] = laws[point].xy * curls[i][2 * point] + laws[point].yy * curls[i][2 * point + 1];
            }
            for (int j = 0; j <= i; ++j) {
                Entry sum = field[0] * curls[j][0];
                for (int k = 1; k < 6; ++k) {
                    sum += field[k] * curls[j][k];
                }
                matrix[element.slots[i * (i + 1) / 2 + j]] += sum;
            }
        }
    }
}

void FieldEquations::factorize(std::span<const Lanes> coupling, Precision precision) {
    precision_ = precision;
    if (precision == Precision::single) {
        full_.release();
        assemble(coupling, single_.reset());
        single_.factorize();
    } else {
        assemble(coupling, full_.reset());
        full_.factorize();
    }
}

}  // namespace fluxfront
