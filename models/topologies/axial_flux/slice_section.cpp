#include "models/topologies/axial_flux/sliced_field.hpp"
#include "models/topologies/radial/radial_build.hpp"

namespace fluxfront {
namespace {

HalfCell slice_stator(const AxialBody& body, double radius) {
    const double face = slice_repeats * radius + body.air_gap / 2;
    const double top = face + body.slot.tip_depth;
    const double bottom = top + body.slot.wound_depth;
    const double wall = strip_angle(body.slot_width, radius) / slice_repeats;
    const double lip = strip_angle(body.slot.opening_width, radius) / slice_repeats;
    HalfCell cell = blank_half_cell("stator_core", RegionKind::steel, face, bottom + body.slot.yoke_depth,
                                    pi / (slice_repeats * body.winding.slots));
    cell.regions.push_back({"opening", RegionKind::air, ring_sector(face, top, 0, lip)});
    const auto add_layer = [&](double from, double to, WindingLayer layer) {
        cell.regions.push_back({.name = "winding",
                                .kind = RegionKind::winding,
                                .outline = ring_sector(from, to, 0, wall),
                                .layer = layer});
    };
    if (body.winding.layers == 2 && body.winding.coil_pitch > 1) {
        add_layer(top, (top + bottom) / 2, WindingLayer::first);
        add_layer((top + bottom) / 2, bottom, WindingLayer::second);
    } else {
        add_layer(top, bottom, body.winding.layers == 2 ? WindingLayer::by_side : WindingLayer::first);
    }
    const Point mouth = polar(face, lip);
    cell.details.push_back(
        {{mouth, mouth}, std::min(mouth.y, 1.3 * (body.air_gap + (body.rotor.spokes ? 0 : body.rotor.height / 4)))});
    return cell;
}

/// Centred on a spoke, with air behind it.
HalfCell slice_spoke_rotor(const AxialBody& body, double radius) {
    const DiscRotor& rotor = body.rotor;
    const double face = slice_repeats * radius - body.air_gap / 2;
    const double back = face - rotor.height;
    const double air = body.layout == AxialLayout::two_stators ? rotor.disc : 2 * pi * radius / body.winding.poles;
    const double side = body.magnet_angle(radius) / slice_repeats;
    HalfCell cell =
        blank_half_cell("carrier", RegionKind::air, back - air, face, pi / (slice_repeats * body.winding.poles));
    cell.regions.push_back({"rotor_core", RegionKind::steel, ring_sector(back, face, side, cell.angle)});
    const std::vector<double> cuts = segment_cuts(rotor.width_segments, false);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        cell.regions.push_back(
            {"magnet",
             RegionKind::magnet,
             ring_sector(std::lerp(back, face, cuts[i - 1]), std::lerp(back, face, cuts[i]), 0, side),
             {0, 1}});
    }
    cell.details = {{{polar(face, side), polar(face, side)}, 1.3 * body.air_gap},
                    {{polar(back, side), polar(back, side)}, back * side}};
    return cell;
}

HalfCell slice_surface_rotor(const AxialBody& body, double radius) {
    const DiscRotor& rotor = body.rotor;
    const double face = slice_repeats * radius - body.air_gap / 2;
    const double back = face - rotor.height;
    const double side = body.magnet_angle(radius) / slice_repeats;
    HalfCell cell = blank_half_cell("rotor_core", RegionKind::steel, back - rotor.disc, face,
                                    pi / (slice_repeats * body.winding.poles));
    cell.regions.push_back({"between", RegionKind::air, ring_sector(back, face, side, cell.angle)});
    const std::vector<double> cuts = segment_cuts(rotor.width_segments, true);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        cell.regions.push_back({.name = "magnet",
                                .kind = RegionKind::magnet,
                                .outline = ring_sector(back, face, cuts[i - 1] * side, cuts[i] * side),
                                .cut_on_axis = rotor.width_segments % 2 == 0});
    }
    cell.details = {{{polar(face, side), polar(face, side)}, rotor.height / 2}};
    return cell;
}

}  // namespace

MachineSection slice_section(const AxialBody& body, double radius) {
    const Winding& once = body.winding;
    Winding winding{slice_repeats * once.slots, slice_repeats * once.poles, once.layers, once.coil_pitch};
    for (int repeat = 0; repeat < slice_repeats; ++repeat) {
        winding.sides.insert(winding.sides.end(), once.sides.begin(), once.sides.end());
    }
    return {.stator = slice_stator(body, radius),
            .rotor = body.rotor.spokes ? slice_spoke_rotor(body, radius) : slice_surface_rotor(body, radius),
            .centred_on_q = body.rotor.spokes,
            .stack_length = body.length(),
            .stacking_factor = body.stacking_factor,
            .stator_steel = body.stator_steel,
            .rotor_steel = body.rotor_steel,
            .magnet = body.magnet,
            .winding = std::move(winding),
            .turns_per_coil = body.turns_per_coil,
            .parallel_paths = body.parallel_paths,
            .hysteresis = body.hysteresis,
            .flux_through_rotor = body.rotor.flux_through};
}

Symmetry slice_symmetry(const AxialBody& body) {
    Symmetry symmetry = find_symmetry(body.winding);
    symmetry.sectors *= slice_repeats;
    return symmetry;
}

}  // namespace fluxfront
