#include "models/topologies/flux_switching/switching_network.hpp"

#include <algorithm>
#include <numeric>

#include "core/field2d/sources.hpp"
#include "core/network/sliding_gap.hpp"

namespace fluxfront {
namespace {

/// The relative permeability that is left to a block whose air the SalientGap models.
constexpr double no_permeability = 1e-6;

}  // namespace

Medium SwitchingNetwork::in_stator(GridPlace block, const SteelTable* steel, bool without_pockets) const {
    if (block.plane >= stack_layers_) {
        return {};
    }
    const int cell = block.column / stator_.columns_per_cell();
    const int opening = opening_at(stator_, block.column);
    if (opening < 0 || (opening == 0 && stator_.grid.radius(block.row) >= shape_.bottom_radius())) {
        return {.steel = steel, .stacking_factor = section_.stacking_factor, .tag = cell};
    }
    const double counted = without_pockets && block.row < stator_.pocket_rows[opening] ? 1 - no_permeability : 0;
    if (opening == 0) {
        return {.relative_permeability = 1 - counted};
    }
    const double share = magnet_share(block.row);
    return {.relative_permeability = std::lerp(1, section_.magnet.recoil_permeability, share) - counted,
            .magnetization = share * section_.polarity(cell) * magnet_direction(cell)};
}

Point SwitchingNetwork::magnet_direction(int cell) const {
    return polar(shape_.magnet_sign(), 2 * pi * (cell + 1) / shape_.slots + pi / 2);
}

double SwitchingNetwork::magnet_share(int row) const {
    const double outer = stator_.grid.radius(row + 1);
    return std::clamp((outer - shape_.bore_radius - shape_.magnet_recess) / (outer - stator_.grid.radius(row)), 0.0,
                      1.0);
}

Medium SwitchingNetwork::in_rotor(GridPlace block, const SteelTable* steel, bool without_pockets) const {
    if (block.plane >= stack_layers_) {
        return {};
    }
    const double radius = std::midpoint(rotor_.grid.radius(block.row), rotor_.grid.radius(block.row + 1));
    if (opening_at(rotor_, block.column) < 0 || radius < shape_.root_radius()) {
        return {.steel = steel,
                .stacking_factor = section_.stacking_factor,
                .tag = stator_.cells + block.column / rotor_.columns_per_cell()};
    }
    const bool counted = without_pockets && block.row >= rotor_.row_from_gap(rotor_.pocket_rows[0]);
    return {.relative_permeability = counted ? no_permeability : 1};
}

/// Each row of a slot has the share of its current that it has of the wound area.
SourceMmf SwitchingNetwork::coil_mmf(const std::vector<SourceMmf>& of_poles, GridPlace from) const {
    if (from.plane > stack_layers_) {
        return {};
    }
    const PolarGrid& grid = stator_.grid;
    const auto area_within = [&](double radius) {
        const double held = std::clamp(radius, shape_.bore_radius + shape_.tip_depth, shape_.bottom_radius());
        return pi / shape_.slots * square(held) - 2 * shape_.half_pole() * held;
    };
    const double share = (area_within(grid.radius(from.row + 1)) - area_within(grid.radius(from.row))) /
                         (area_within(shape_.outer_radius) - area_within(0));
    const int cell = from.column / stator_.columns_per_cell();
    const int wall = cell * stator_.columns_per_cell() + tooth_columns_;
    const auto past_wall = [&](int column) { return grid.angle(from.row, column) - grid.angle(from.row, wall); };
    const double across = std::clamp(past_wall(from.column) / past_wall(wall + stator_.opening_columns[0]), 0.0, 1.0);
    SourceMmf mmf{};
    std::ranges::transform(of_poles[cell], of_poles[std::min(cell + 1, shape_.slots)], mmf.begin(),
                           [&](double own, double next) { return share * std::lerp(own, next, across); });
    return mmf;
}

void SwitchingNetwork::list_magnets(const PolarGrid& stator, NetworkMachine& machine) const {
    machine.stator_magnets = true;
    for (int cell = 0; cell < stator_.cells; ++cell) {
        std::vector<MagnetCell>& blocks = machine.magnets.emplace_back();
        for (int column = magnet_column(cell); column < (cell + 1) * stator_.columns_per_cell(); ++column) {
            for (int index = 0; index < stack_layers_ * (stator.rows() - 1); ++index) {
                const GridPlace block{index / stack_layers_, column, index % stack_layers_};
                blocks.push_back({stator.field_along(block, {.magnetization = magnet_direction(cell)}),
                                  magnet_share(block.row) * stator.volume(block)});
            }
        }
    }
}

/// A 2D network has one magnet block in each row.
void SwitchingNetwork::add_eddy_modes(int axial_segments, NetworkMachine& machine) const {
    constexpr int orders = 6;
    MagnetLine line{.volume = shape_.magnet_length() * shape_.magnet_thickness * section_.stack_length / 2};
    for (int row = 0; row + 1 < stator_.grid.rows(); ++row) {
        line.blocks.push_back(row);
        line.edges.push_back(stator_.grid.radius(row + 1) - shape_.bore_radius - shape_.magnet_recess);
    }
    machine.add_eddy_modes(line, section_.magnet, shape_.magnet_pieces, orders,
                           axial_segments > 0 ? std::optional(section_.stack_length / axial_segments) : std::nullopt);
}

NetworkMachine SwitchingNetwork::filled(Comb& stator, Comb& rotor, bool without_pockets) const {
    Symmetry of_cells = symmetry_;
    of_cells.poles /= 2;
    of_cells.pole_shift /= 2;
    NetworkMachine machine(of_cells, section_.stator_steel, section_.rotor_steel);
    machine.copies = 2 * symmetry_.sectors;
    machine.pole_pairs = shape_.teeth;
    machine.phase_a_axis = find_phase_a_axis(section_);
    machine.hysteresis = section_.hysteresis;
    BlockNetwork& network = machine.network;
    for (PolarGrid* grid : {&stator.grid, &rotor.grid}) {
        for (const GridPlace place : nodes_of(*grid)) {
            const bool plane_field = grid->planes() == 2 && place.plane == 1;
            grid->node(place) = plane_field ? grid->node({place.row, place.column}) : network.add_node();
        }
    }
    const SteelTable* stator_steel = machine.table_of(*section_.stator_steel, section_.stacking_factor);
    const SteelTable* rotor_steel = machine.table_of(*section_.rotor_steel, section_.stacking_factor);
    const std::vector<SourceMmf> of_poles = tooth_mmfs(section_.winding, path_turns(section_));
    stator.grid.fill(network,
                     {.medium = [&](GridPlace block) { return in_stator(block, stator_steel, without_pockets); },
                      .radial_mmf = [&](GridPlace from) { return coil_mmf(of_poles, from); },
                      .remanence_source = remanence_source});
    rotor.grid.fill(network,
                    {.medium = [&](GridPlace block) { return in_rotor(block, rotor_steel, without_pockets); }});

    const PolarGrid& grid = stator.grid;
    for (int layer = 0; layer < stack_layers_; ++layer) {
        const double outside = mu0 * shape_.outer_permeance() * (planes_[layer + 1] - planes_[layer]) / 2;
        for (int cell = 0; cell < stator.cells; ++cell) {
            for (const int plane : {layer, layer + 1}) {
                network.add_path(grid.node({grid.rows() - 1, magnet_column(cell), plane}),
                                 grid.node({grid.rows() - 1, (cell + 1) * stator.columns_per_cell(), plane}), outside);
            }
        }
    }
    if (symmetry_.sector_sign > 0) {
        network.add_path(rotor.grid.node({}), {}, mu0);  // only to ground it
    }
    list_magnets(grid, machine);
    const double area = 2 * moments_of(section_.stator, RegionKind::winding).area;
    machine.slot_field =
        own_slot_field(section_.winding, path_turns(section_), area,
                       shape_.bottom_radius() - shape_.bore_radius - shape_.tip_depth, section_.stack_length);
    return machine;
}

NetworkMachine SwitchingNetwork::with_sliding_gap() const {
    Comb stator = stator_;
    Comb rotor = rotor_;
    NetworkMachine machine = filled(stator, rotor, false);
    const double gap = shape_.air_gap();
    for (int plane = 0; plane < std::ssize(planes_); ++plane) {
        const double below = plane > 0 ? (planes_[plane] - planes_[plane - 1]) / 2 : 0;
        const double above = plane + 1 < std::ssize(planes_) ? (planes_[plane + 1] - planes_[plane]) / 2 : 0;
        const double length = below + (plane == stack_layers_ ? fringe_width(gap, above) : above);
        machine.network.add_gap({stator.grid.ring(0, plane), rotor.grid.ring(rotor.grid.rows() - 1, plane),
                                 mu0 * length * (shape_.rotor_radius + gap / 2) / gap});
    }
    stator.grid.coat(machine.network, 0, gap / 2);
    rotor.grid.coat(machine.network, rotor.grid.rows() - 1, gap / 2);
    return machine;
}

NetworkMachine SwitchingNetwork::with_air(std::shared_ptr<const MovingAir> air, int axial_segments) const {
    Comb stator = stator_;
    Comb rotor = rotor_;
    NetworkMachine machine = filled(stator, rotor, true);
    JoinedAir joined{std::move(air)};
    for (const Comb* part : {&stator, &rotor}) {
        const int openings = static_cast<int>(part->opening_columns.size());
        for (int pocket = 0; pocket < part->cells * openings; ++pocket) {
            for (const GridPlace place : contour_of(*part, pocket / openings, pocket % openings)) {
                joined.nodes.push_back(part->grid.node(place));
            }
        }
    }
    // A pocket's bottom has no node in its middle, so the slot's is held to the mean of the two beside it.
    for (int cell = 0; cell < stator.cells; ++cell) {
        constexpr double stiff = 1e3;
        const auto node = [&](int past_wall) {
            return stator.grid.node(
                {stator.pocket_rows[0], cell * stator.columns_per_cell() + tooth_columns_ + past_wall});
        };
        const std::array<WeightedNode, 3> ends = {{{node(0), 0.5}, {node(1), -1}, {node(2), 0.5}}};
        machine.network.add_path(ends, stiff * mu0 * section_.stack_length);
    }
    machine.network.add_air(std::move(joined));
    add_eddy_modes(axial_segments, machine);
    return machine;
}

}  // namespace fluxfront
