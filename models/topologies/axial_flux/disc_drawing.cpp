#include <algorithm>

#include "core/field2d/sources.hpp"
#include "core/field2d/symmetry.hpp"
#include "core/geometry/point_index.hpp"
#include "models/topologies/axial_flux/disc_parts.hpp"
#include "models/topologies/axial_flux/sliced_field.hpp"

namespace fluxfront {
namespace {

const char* coil_layer(CoilSide side) {
    return std::array{"phase_a", "phase_b", "phase_c"}[side.phase];
}

const char* pole_layer(int pole) {
    return pole % 2 == 0 ? "magnet_north" : "magnet_south";
}

/// A strip of the active ring. Each side has its angles from `centre` at the inner radius and at the outer one.
Outline ring_strip(const AxialBody& body, double centre, std::array<double, 2> from, std::array<double, 2> to) {
    return {{polar(body.inner_radius, centre + from[0])},
            {polar(body.outer_radius, centre + from[1]), to[1] - from[1]},
            {polar(body.outer_radius, centre + to[1])},
            {polar(body.inner_radius, centre + to[0]), from[0] - to[0]}};
}

void draw_stator_face(const AxialBody& body, std::vector<Shape>& shapes) {
    const double pitch = 2 * pi / body.winding.slots;
    const int slots = body.winding.slots / 2;
    shapes.push_back({"stator_core", ring_sector(body.inner_radius, body.outer_radius, 0, slots * pitch)});
    const std::array wall = {strip_angle(body.slot_width, body.inner_radius),
                             strip_angle(body.slot_width, body.outer_radius)};
    const bool side_by_side = body.winding.coil_pitch == 1 && body.winding.layers == 2;
    for (int slot = 0; slot < slots; ++slot) {
        const auto& sides = body.winding.sides[slot];
        const double centre = (slot + 0.5) * pitch;
        shapes.push_back({coil_layer(sides[0]), ring_strip(body, centre, {}, wall), 2 * slot});
        shapes.push_back({coil_layer(sides[side_by_side ? 1 : 0]), ring_strip(body, centre, {-wall[0], -wall[1]}, {}),
                          2 * slot + (side_by_side ? 1 : 0)});
    }
}

void draw_rotor_face(const AxialBody& body, std::vector<Shape>& shapes) {
    const DiscRotor& rotor = body.rotor;
    const auto add_half_ring = [&](const char* layer, double inner, double outer) {
        shapes.push_back({layer, ring_sector(inner, outer, pi, 2 * pi), 0, true});
    };
    add_half_ring(rotor.spokes ? "carrier" : "rotor_core", body.shaft_radius, body.inner_radius);
    add_half_ring("rotor_core", body.inner_radius, body.outer_radius);
    if (rotor.sleeve) {
        add_half_ring("sleeve", body.outer_radius, body.outer_radius + rotor.sleeve_thickness);
    }
    const std::array side = {body.magnet_angle(body.inner_radius), body.magnet_angle(body.outer_radius)};
    for (int pole = 0; pole < body.pole_pairs(); ++pole) {
        const double centre = pi + (2 * pole + 1) * pi / body.winding.poles;
        shapes.push_back({pole_layer(pole), ring_strip(body, centre, {-side[0], -side[1]}, side), pole, true});
    }
}

/// Lays one gap flat, between two ends.
class Unroller {
public:
    explicit Unroller(const AxialBody& body)
        : body_(body),
          slots_(2 * static_cast<int>(std::ceil(std::max(1.25 * body.winding.slots / body.winding.poles,
                                                         find_symmetry(body.winding).slots / 2.0)))),
          half_width_(slots_ * body.slot_pitch() / 2) {}

    UnrolledSection section(const std::optional<FieldPicture>& slice) && {
        draw_stator();
        draw_rotor();
        if (slice) {
            section_.field = flattened(*slice);
        }
        return std::move(section_);
    }

private:
    void add_box(const char* layer, double centre, double width, double from, double to, int piece = 0) {
        const double left = std::max(centre - width / 2, -half_width_);
        const double right = std::min(centre + width / 2, half_width_);
        if (right - left > 1e-4 * half_width_) {
            section_.shapes.push_back({layer, box_between({left, from}, {right, to}), piece});
        }
    }
    void mark(const char* key, Point from, Point to) { section_.callouts.push_back({key, {from, to}}); }

    void draw_stator() {
        const double face = body_.air_gap / 2;
        const double top = face + body_.slot.tip_depth;
        const double bottom = face + body_.slot_depth();
        const double width = body_.slot_width;
        add_box("stator_core", 0, 2 * half_width_, face, bottom + body_.slot.yoke_depth);
        for (int slot = -slots_ / 2; slot < slots_ / 2; ++slot) {
            const auto& sides = body_.winding.sides[(slot + body_.winding.slots) % body_.winding.slots];
            const double centre = (slot + 0.5) * body_.slot_pitch();
            add_box(air_layer.data(), centre, body_.slot.opening_width, face, top);
            for (int layer = 0; layer < 2; ++layer) {
                const int piece = 2 * slot + layer % body_.winding.layers;
                if (body_.winding.coil_pitch == 1) {
                    add_box(coil_layer(sides[layer]), centre + (0.5 - layer) * width / 2, width / 2, top, bottom,
                            piece);
                } else {
                    add_box(coil_layer(sides[layer]), centre, width, std::lerp(top, bottom, layer / 2.0),
                            std::lerp(top, bottom, (layer + 1) / 2.0), piece);
                }
            }
        }
        const double slot = body_.slot_pitch() / 2;
        const double lip = body_.slot.opening_width / 2;
        mark("stator.yoke_depth", {-slot, bottom}, {-slot, bottom + body_.slot.yoke_depth});
        mark("slot.depth", {-slot, face}, {-slot, bottom});
        mark("slot.width", {slot - width / 2, (top + bottom) / 2}, {slot + width / 2, (top + bottom) / 2});
        mark("slot.opening_width", {slot - lip, face}, {slot + lip, face});
        mark("slot.tip_depth", {3 * slot - lip, face}, {3 * slot - lip, top});
        mark("air_gap", {-2 * slot, -face}, {-2 * slot, face});
    }

    void draw_rotor() {
        const DiscRotor& rotor = body_.rotor;
        const double face = -body_.air_gap / 2;
        const double back = face - rotor.height;
        const double pitch = body_.pole_pitch();
        const double axis = find_phase_a_axis(body_.winding) * body_.mean_radius();
        add_box(rotor.spokes ? "carrier" : "rotor_core", 0, 2 * half_width_, back - rotor.disc, back);
        for (int pole = -body_.winding.poles; pole <= body_.winding.poles; ++pole) {
            const double centre = axis + pole * pitch;
            add_box(rotor.spokes ? "rotor_core" : pole_layer(pole), centre, rotor.pole_arc * pitch, back, face, pole);
            if (rotor.spokes) {
                add_box(pole_layer(pole), centre + pitch / 2, rotor.magnet_share() * pitch, back, face, pole);
            }
        }
        const double nearest = std::remainder(axis, pitch);
        const double half = rotor.pole_arc * pitch / 2;
        mark("rotor.pole_arc", {nearest - half, (face + 2 * back) / 3}, {nearest + half, (face + 2 * back) / 3});
        mark("magnet.height", {nearest - half, face}, {nearest - half, back});
        mark(rotor.spokes ? "rotor.carrier_thickness" : "rotor.yoke_depth", {nearest + half, back},
             {nearest + half, back - rotor.disc});
    }

    FieldPicture flattened(const FieldPicture& slice) const {
        const double radius = slice_repeats * body_.mean_radius();
        const double period = 2 * pi * radius / slice.sectors;
        const int reach = 2 + static_cast<int>((half_width_ + 2 * body_.pole_pitch()) / period);
        FieldPicture flat;
        PointIndex index;
        for (int sector = -reach; sector <= reach; ++sector) {
            for (FieldPicture::Cell cell : slice.cells) {
                const auto place = [&](int node) {
                    return Point{radius * angle_of(slice.nodes[node]) + sector * period,
                                 norm(slice.nodes[node]) - radius};
                };
                if (std::ranges::all_of(cell.nodes, [&](int node) { return std::abs(place(node).x) > half_width_; })) {
                    continue;
                }
                for (int& node : cell.nodes) {
                    const int number = index.number_of(place(node));
                    if (number == std::ssize(flat.nodes)) {
                        flat.nodes.push_back(place(node));
                        flat.potential.push_back((sector % 2 == 0 ? 1 : slice.sector_sign) * slice.potential[node]);
                    }
                    node = number;
                }
                std::swap(cell.nodes[1], cell.nodes[2]);  // laying it flat mirrors it
                flat.cells.push_back(cell);
            }
        }
        return flat;
    }

    const AxialBody& body_;
    int slots_;
    double half_width_;
    UnrolledSection section_;
};

}  // namespace

std::vector<Shape> disc_face(const AxialBody& body) {
    std::vector<Shape> shapes;
    draw_stator_face(body, shapes);
    draw_rotor_face(body, shapes);
    return shapes;
}

std::vector<Shape> disc_axial_section(const AxialBody& body) {
    const DiscRotor& rotor = body.rotor;
    const double face = body.air_gap / 2;
    const double stator_back = face + body.stator_height();
    const double rotor_back = -face - rotor.height - rotor.disc;
    const double middle = body.layout == AxialLayout::two_rotors    ? stator_back
                          : body.layout == AxialLayout::two_stators ? rotor_back
                                                                    : 0;
    std::vector<Shape> shapes;
    for (int gap = 0; gap < body.gaps(); ++gap) {
        for (const int side : {1, -1}) {
            const auto add = [&](const char* layer, double from, double to, double inner, double outer) {
                const double mirror = gap == 0 ? 1 : -1;
                shapes.push_back({layer, box_between({mirror * (from - middle), side * inner},
                                                     {mirror * (to - middle), side * outer})});
            };
            const auto add_coil = [&](double inner, double outer) {
                add("phase_a", face + body.slot.tip_depth, face + body.slot_depth(), inner, outer);
            };
            add_coil(body.inner_radius - body.inner_ends.overhang, body.inner_radius);
            add_coil(body.inner_radius, body.outer_radius);
            add_coil(body.outer_radius, body.outer_radius + body.outer_ends.overhang);
            add("stator_core", side > 0 ? face : face + body.slot_depth(), stator_back, body.inner_radius,
                body.outer_radius);
            add(side < 0 && rotor.spokes ? "rotor_core" : pole_layer(rotor.flux_through ? gap : 0),
                -face - rotor.height, -face, body.inner_radius, body.outer_radius);
            add(rotor.spokes ? "carrier" : "rotor_core", rotor_back, -face - rotor.height, body.shaft_radius,
                body.outer_radius);
            if (rotor.sleeve) {
                add("sleeve", -face - rotor.height, -face, body.outer_radius,
                    body.outer_radius + rotor.sleeve_thickness);
            }
        }
    }
    return shapes;
}

UnrolledSection unroll_disc(const AxialBody& body, const std::optional<FieldPicture>& slice) {
    return Unroller(body).section(slice);
}

}  // namespace fluxfront
