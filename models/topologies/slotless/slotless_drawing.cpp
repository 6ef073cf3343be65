
#include "models/topologies/slotless/slotless_parts.hpp"

namespace fluxfront {
namespace {

void add_whole_ring(std::vector<Shape>& shapes, const char* layer, double inner, double outer, bool on_rotor) {
    if (outer > inner) {
        std::ranges::move(ring_shapes(layer, inner, outer, on_rotor), std::back_inserter(shapes));
    }
}

void add_belts(std::vector<Shape>& shapes, const SlotlessBody& body) {
    const CoilShape& coil = body.coil;
    const int pairs = body.pole_pairs();
    const double half_span = coil.straight() ? coil.outline.front().half_span : pi / 2;
    for (int belt = 0; belt < 6 * pairs; ++belt) {
        const int group = belt / 2;
        const bool going = belt % 2 == 0;
        const double centre = group * 2 * pi / 3 + (going ? half_span : -half_span);
        const auto add = [&](double inner, double outer) {
            shapes.push_back(
                {std::string("phase_") + "abc"[group % 3],
                 ring_sector(inner, outer, (centre - coil.spread / 2) / pairs, (centre + coil.spread / 2) / pairs),
                 belt});
        };
        add(coil.straight() || going ? body.winding_radius : body.mean_radius(),
            coil.straight() || !going ? body.bore_radius : body.mean_radius());
        if (coil.toroidal) {
            add(body.back_radius(), body.housing_radius());
        }
    }
}

}  // namespace

std::vector<Shape> slotless_drawing(const SlotlessBody& body) {
    const MagnetRing& ring = body.rotor.ring;
    std::vector<Shape> shapes;
    add_whole_ring(shapes, "stator_core", body.bore_radius, body.back_radius(), false);
    add_belts(shapes, body);
    add_whole_ring(shapes, "sleeve", ring.outer_radius, body.rotor.surface, true);
    if (ring.core_permeability > 1) {
        add_whole_ring(shapes, "rotor_core", 0, ring.inner_radius, true);
    }
    const double pitch = pi / ring.pole_pairs;
    for (int pole = 0; pole < 2 * ring.pole_pairs; ++pole) {
        for (const double side : {-0.5, 0.0}) {
            const double from = (pole + side * ring.pole_arc) * pitch;
            shapes.push_back({pole % 2 == 0 ? "magnet_north" : "magnet_south",
                              ring_sector(ring.inner_radius, ring.outer_radius, from, from + ring.pole_arc * pitch / 2),
                              pole, true});
        }
    }
    return shapes;
}

std::vector<Callout> slotless_callouts(const SlotlessBody& body) {
    const auto along = [](double from, double to, double angle) { return Edge{polar(from, angle), polar(to, angle)}; };
    const double magnet = body.rotor.ring.outer_radius;
    std::vector<Callout> all = {{"magnet.diameter", along(-magnet, magnet, 0.2)},
                                {"air_gap", along(body.rotor.surface, body.winding_radius, -0.3)},
                                {"winding.thickness", along(body.winding_radius, body.bore_radius, 0.4)},
                                {"stator.yoke_depth", along(body.bore_radius, body.back_radius(), -0.6)}};
    if (body.rotor.sleeve) {
        all.push_back({"sleeve.thickness", along(magnet, body.rotor.surface, 0.9)});
    }
    return all;
}

std::vector<Shape> slotless_axial_section(const SlotlessBody& body) {
    const SlotlessRotor& rotor = body.rotor;
    std::vector<Shape> shapes;
    for (const int side : {-1, 1}) {
        const auto add = [&](const char* layer, double length, double inner, double outer) {
            if (outer > inner) {
                shapes.push_back({layer, box_between({-length / 2, side * inner}, {length / 2, side * outer})});
            }
        };
        shapes.push_back({"solid_core", box_between({side * rotor.length / 2, -rotor.shaft_radius},
                                                    {side * rotor.span / 2, rotor.shaft_radius})});
        add("solid_core", rotor.length, 0, rotor.ring.inner_radius);
        add(side > 0 ? "magnet_north" : "magnet_south", rotor.length, rotor.ring.inner_radius, rotor.ring.outer_radius);
        add("sleeve", rotor.length, rotor.ring.outer_radius, rotor.surface);
        add("phase_a", body.length + 2 * body.overhang(), body.winding_radius,
            body.coil.toroidal ? body.housing_radius() : body.bore_radius);
        add("stator_core", body.length, body.bore_radius, body.back_radius());
    }
    return shapes;
}

MachineSection slotless_section(const SlotlessBody& body) {
    const MagnetRing& ring = body.rotor.ring;
    const int pairs = ring.pole_pairs;
    const bool toroidal = body.coil.toroidal;
    MachineSection section{.stack_length = body.length,
                           .stacking_factor = body.stacking_factor,
                           .stator_steel = body.steel,
                           .rotor_steel = body.steel,
                           .magnet = body.rotor.magnet,
                           .winding = make_winding({(toroidal ? 6 : 3) * pairs, 2 * pairs, toroidal ? 1 : 2}),
                           .turns_per_coil = body.turns,
                           .parallel_paths = pairs};
    const double half_pitch = pi / section.winding.slots;
    section.stator =
        blank_half_cell("stator_core", RegionKind::steel, body.winding_radius, body.back_radius(), half_pitch);
    const double wound = body.coil.wound_share() * half_pitch;
    section.stator.regions.push_back({"winding",
                                      RegionKind::winding,
                                      ring_sector(body.winding_radius, body.bore_radius, 0, wound),
                                      {},
                                      toroidal ? WindingLayer::first : WindingLayer::by_side});
    if (wound < 0.999 * half_pitch) {
        section.stator.regions.push_back(
            {"opening", RegionKind::air, ring_sector(body.winding_radius, body.bore_radius, wound, half_pitch)});
    }

    // A mesh needs a hole round the axis. This one takes less than a thousandth of the flux.
    const double hole = 0.02 * ring.outer_radius;
    const bool on_steel = ring.inner_radius > hole && ring.core_permeability > 1;
    const double half_pole = pi / (2 * pairs);
    section.rotor = blank_half_cell("shaft", RegionKind::air, hole, body.rotor.surface, half_pole);
    section.rotor.regions.push_back(
        {"magnet",
         RegionKind::magnet,
         ring_sector(std::max(hole, ring.inner_radius), ring.outer_radius, 0, ring.pole_arc * half_pole),
         {ring.radial ? 0.0 : 1.0, 0}});
    if (on_steel) {
        section.rotor.regions.push_back(
            {"rotor_core", RegionKind::steel, ring_sector(hole, ring.inner_radius, 0, half_pole)});
    }
    return section;
}

}  // namespace fluxfront
