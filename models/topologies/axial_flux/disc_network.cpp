#include "models/topologies/axial_flux/disc_network.hpp"

#include <numeric>

#include "core/field2d/sources.hpp"

namespace fluxfront {

class DiscNetwork::Builder {
public:
    Builder(DiscNetwork& disc, const AxialBody& body, const DiscLayout& layout, const std::vector<double>& radii,
            std::optional<double> plane_at, const std::array<const SteelTable*, 2>& steels)
        : disc_(disc),
          machine_(disc.machine_),
          body_(body),
          layout_(layout),
          is_plane_(plane_at.has_value()),
          steels_(steels),
          stator_(layout.stator(radii, plane_at)),
          rotor_(layout.rotor(radii, plane_at)),
          tooth_mmf_(tooth_mmfs(body.winding, body.path_turns())) {}

    void build() {
        const bool through = body_.rotor.flux_through;
        number_nodes(stator_, 0);
        number_nodes(rotor_, through ? 1 : 0);  // with flux through it, the disc's mid-plane is the ground
        stator_.fill(machine_.network, {.medium = [&](GridPlace block) { return in_stator(block); },
                                        .axial_mmf = [&](GridPlace from) { return armature_mmf(from); }});
        rotor_.fill(machine_.network, {.medium = [&](GridPlace block) { return in_rotor(block); },
                                       .remanence_source = remanence_source,
                                       .axial_readings = true});
        add_gap();
        if (machine_.symmetry.sector_sign > 0 && !through) {
            machine_.network.add_path(stator_.node({0, 0, stator_.planes() - 1}), {}, mu0);  // only to ground it
        }
        list_magnets();
    }

private:
    using Kind = CombColumns::Kind;

    void number_nodes(PolarGrid& part, int first_plane) {
        for (const GridPlace at : nodes_of(part)) {
            if (at.plane >= first_plane) {
                part.node(at) =
                    is_plane_ && at.row > 0 ? part.node({0, at.column, at.plane}) : machine_.network.add_node();
            }
        }
    }

    /// m, from the core's nearer edge; negative on the inner side, and zero within it.
    double beyond_core(double radius) const {
        return is_plane_ ? 0 : radius - std::clamp(radius, body_.inner_radius, body_.outer_radius);
    }
    double beyond_core(GridPlace block) const {
        return beyond_core(std::midpoint(stator_.radius(block.row), stator_.radius(block.row + 1)));
    }
    /// m, from the part's face.
    double depth_in(const PolarGrid& part, GridPlace block) const {
        return std::abs(std::midpoint(part.height(block.plane), part.height(block.plane + 1))) - body_.air_gap / 2;
    }

    Medium in_stator(GridPlace block) const {
        const double depth = depth_in(stator_, block);
        const Kind kind = layout_.tooth_columns.kind(block.column);
        const bool in_core =
            depth > body_.slot_depth() || kind == Kind::body || (kind == Kind::tip && depth < body_.slot.tip_depth);
        if (depth < 0 || beyond_core(block) != 0 || !in_core) {
            return {};
        }
        return {.steel = steels_[0],
                .stacking_factor = body_.stacking_factor,
                .wound = true,
                .tag = block.column / layout_.tooth_columns.count()};
    }

    /// A cell's magnet, magnetised as if the cell were a north pole. A spoke lies after its pole.
    Medium magnet_in(int cell) const {
        const double recoil = body_.magnet.recoil_permeability;
        const double spoke_angle = (2 * cell + 1) * pi / body_.winding.poles;
        return body_.rotor.spokes
                   ? Medium{.relative_permeability = recoil, .magnetization = polar(1, spoke_angle - pi / 2)}
                   : Medium{.relative_permeability = recoil, .axial_magnetization = 1};
    }

    bool in_magnet(GridPlace block) const {
        const double depth = depth_in(rotor_, block);
        return depth > 0 && depth < body_.rotor.height && beyond_core(block) == 0 &&
               (layout_.pole_columns.kind(block.column) == Kind::body) != body_.rotor.spokes;
    }

    /// A surface rotor's yoke runs on to the shaft.
    Medium in_rotor(GridPlace block) const {
        const int cell = block.column / layout_.pole_columns.count();
        if (in_magnet(block)) {
            const double polarity = cell % 2 == 0 ? 1 : -1;
            Medium magnet = magnet_in(cell);
            magnet.magnetization = polarity * magnet.magnetization;
            magnet.axial_magnetization *= polarity;
            return magnet;
        }
        const double depth = depth_in(rotor_, block);
        const bool in_steel = body_.rotor.spokes ? depth > 0 && depth < body_.rotor.height && beyond_core(block) == 0
                                                 : depth > body_.rotor.height && beyond_core(block) <= 0;
        return in_steel ? Medium{.steel = steels_[1], .tag = machine_.symmetry.slots + cell} : Medium{};
    }

    /// Across a slot the MMF passes from one tooth's to the next one's, and beyond the core it fades with the coils.
    SourceMmf armature_mmf(GridPlace from) const {
        const double depth = depth_in(stator_, from);
        if (depth < body_.slot.tip_depth || depth > body_.slot_depth()) {
            return {};
        }
        const double beyond = beyond_core(stator_.radius(from.row));
        const double overhang = (beyond < 0 ? body_.inner_ends : body_.outer_ends).overhang;
        const double share = std::max(0.0, 1 - std::abs(beyond) / overhang) *
                             (stator_.height(from.plane + 1) - stator_.height(from.plane)) / body_.slot.wound_depth;
        const CombColumns& columns = layout_.tooth_columns;
        const int tooth = from.column / columns.count();
        SourceMmf mmf = tooth_mmf_[tooth];
        if (from.column % columns.count() > columns.body) {
            const double wall = stator_.angle(from.row, tooth * columns.count() + columns.body);
            const double across = (stator_.angle(from.row, from.column) - wall) /
                                  (stator_.angle(from.row, (tooth + 1) * columns.count()) - wall);
            const bool side_by_side = body_.winding.coil_pitch == 1;
            for (int layer = 0; layer < body_.winding.layers; ++layer) {
                const auto [phase, sign] = body_.winding.sides[tooth][layer];
                const double passed =
                    side_by_side && body_.winding.layers == 2 ? std::clamp(2 * across - 1 + layer, 0.0, 1.0) : across;
                mmf[phase] -= sign * body_.path_turns() * passed;
            }
        }
        std::ranges::transform(mmf, mmf.begin(), [&](double whole) { return share * whole; });
        return mmf;
    }

    void add_gap() {
        const int face = rotor_.planes() - 1;
        for (int row = 0; row < stator_.rows(); ++row) {
            const double radius = stator_.radius(row);
            double area = 0;  // for each radian
            for (const int other : {std::max(0, row - 1), std::min(row + 1, stator_.rows() - 1)}) {
                area += std::abs(stator_.radius(other) - radius) * (2 * radius + stator_.radius(other)) / 6;
            }
            machine_.network.add_gap({stator_.ring(row, 0), rotor_.ring(row, face), mu0 * area / layout_.sliding_gap});
        }
        for (const auto& coat :
             {stator_.face_coat(0, layout_.sliding_gap / 2), rotor_.face_coat(face, layout_.sliding_gap / 2)}) {
            for (const PolarGrid::Path& path : coat) {
                machine_.network.add_path(path.from, path.to, path.permeance);
                disc_.along_gap_.push_back(path);
            }
        }
    }

    void list_magnets() {
        const DiscRotor& disc = body_.rotor;
        std::map<std::pair<int, int>, MagnetLine> lines;  // of the first cell
        const int columns = layout_.pole_columns.count();
        for (const GridPlace block : blocks_of(rotor_)) {
            if (!in_magnet(block)) {
                continue;
            }
            const auto [row, column, plane] = block;
            std::vector<MagnetCell>& of_cell = machine_.magnets[column / columns];
            if (column < columns) {
                MagnetLine& line = lines[{row, disc.spokes ? column : plane}];
                const double height = rotor_.height(plane + 1) - rotor_.height(plane);
                const double width = rotor_.volume(block) / height / (rotor_.radius(row + 1) - rotor_.radius(row));
                line.blocks.push_back(static_cast<int>(of_cell.size()));
                line.edges.push_back(line.edges.back() + (disc.spokes ? height : width));
                line.volume += rotor_.volume(block);
            }
            of_cell.push_back({rotor_.field_along(block, magnet_in(column / columns)), rotor_.volume(block)});
        }
        for (const auto& [place, line] : lines) {
            const int orders = 1 + static_cast<int>(line.blocks.size()) / disc.width_segments;
            machine_.add_eddy_modes(line, body_.magnet, disc.width_segments, orders,
                                    body_.length() / disc.radial_segments);
        }
    }

    DiscNetwork& disc_;
    NetworkMachine& machine_;
    const AxialBody& body_;
    const DiscLayout& layout_;
    bool is_plane_;
    std::array<const SteelTable*, 2> steels_;  // of stator and rotor
    PolarGrid stator_;
    PolarGrid rotor_;
    std::vector<SourceMmf> tooth_mmf_;
};

DiscNetwork::DiscNetwork(const AxialBody& body, double density, const std::vector<RadialSlice>& slices)
    : machine_(find_symmetry(body.winding), body.stator_steel, body.rotor_steel), gaps_(body.gaps()) {
    machine_.copies = body.gaps() * machine_.symmetry.sectors;
    machine_.pole_pairs = body.pole_pairs();
    machine_.phase_a_axis = find_phase_a_axis(body.winding);
    machine_.hysteresis = body.hysteresis;
    machine_.magnets.resize(machine_.symmetry.poles);
    machine_.slot_field = own_slot_field(body.winding, body.path_turns(), body.slot.wound_area, body.slot.wound_depth,
                                         body.gaps() * body.length());
    const std::array steels = {machine_.table_of(*body.stator_steel, body.stacking_factor),
                               machine_.table_of(*body.rotor_steel, 1)};
    const DiscLayout layout(body, machine_.symmetry, density);
    sliding_gap_ = layout.sliding_gap;
    if (slices.empty()) {
        Builder(*this, body, layout, layout.radii(), {}, steels).build();
    }
    for (const auto [radius, depth] : slices) {
        Builder(*this, body, layout, {radius - depth / 2, radius + depth / 2}, radius, steels).build();
    }
}

std::unique_ptr<NetworkField> DiscNetwork::field(int batches, double tolerance) {
    return std::make_unique<NetworkField>(std::move(machine_), batches, tolerance);
}

double DiscNetwork::pull(const NetworkField& solved) const {
    double along = 0;
    for (const BlockField& batch : solved.solution()) {
        for (const auto& [from, to, permeance] : along_gap_) {
            const Lanes drop = batch.potential(from) - batch.potential(to);
            along += permeance / 2 * lane_sum(drop * drop) / static_cast<double>(lane_count * solved.solution().size());
        }
    }
    return (solved.gap_energy() - solved.machine().copies * along) / gaps_ / sliding_gap_;
}

}  // namespace fluxfront
