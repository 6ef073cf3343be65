#include "models/topologies/spm/spm_rotor.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

/// The arc from a point on the x axis, where it is upright, to another point.
Edge arc_from_axis(double x, Point to) {
    return {{x, 0}, to, 2 * std::atan2(x - to.x, to.y)};
}

/// Half a pole. The magnet lies between two edges that both run from the d axis to its side.
struct SurfacePole {
    double half_pitch = 0;
    double outwards = 1;  ///< the sign of x from the core to the gap
    double back_radius = 0;
    Edge face;
    Edge base;
    Point core_corner;  ///< where the core's surface meets the q axis
};

SurfacePole lay_out_pole(const Parameters& machine, bool outer_rotor) {
    SurfacePole pole{.half_pitch = pi / machine.integer("poles"),
                     .outwards = outer_rotor ? -1.0 : 1.0,
                     .back_radius = machine.real(outer_rotor ? "outer_diameter" : "inner_diameter") / 2};
    const double face =
        machine.real("bore_diameter") / 2 - pole.outwards * (machine.real("air_gap") + sleeve_thickness_of(machine));
    const double base = face - pole.outwards * machine.real("magnet.thickness");
    const double half_arc = machine.real("rotor.pole_arc") * pole.half_pitch;
    pole.face = arc_from_axis(face, polar(face - pole.outwards * machine.real("magnet.edge_drop"), half_arc));
    if (machine.text("magnet.shape") == "arc") {
        pole.base = {{base, 0}, polar(base, half_arc), half_arc};
    } else {
        pole.base = {{base, 0}, {base, pole.face.to.y}};
    }
    pole.core_corner = polar(norm(pole.base.to), pole.half_pitch);
    return pole;
}

bool check_pole(const SurfacePole& pole, const Parameters& machine, Defects& defects) {
    const double thickness = machine.real("magnet.thickness");
    const double radius = machine.real("bore_diameter") / 2;
    const double core_depth = std::min(pole.outwards * (pole.base.from.x - pole.back_radius),
                                       pole.outwards * (norm(pole.base.to) - pole.back_radius));
    bool sound =
        defects.require(core_depth / radius - 0.01, "the rotor has no core behind its magnets",
                        "make magnet.thickness smaller, or leave the rotor more radial room",
                        {"magnet.thickness", pole.outwards > 0 ? "inner_diameter" : "outer_diameter", "bore_diameter"});
    const double edge = pole.outwards * (pole.base.sweep == 0 ? pole.face.to.x - pole.base.to.x
                                                              : norm(pole.face.to) - norm(pole.base.to));
    sound &= defects.require(edge / thickness - 0.1, "the magnets have no thickness at their edges",
                             "make magnet.thickness larger, or rotor.pole_arc or magnet.edge_drop smaller",
                             {"magnet.thickness", "rotor.pole_arc", "magnet.edge_drop"});
    sound &= defects.require(0.99 - angle_of(pole.base.to) / pole.half_pitch, "neighbouring magnets overlap",
                             "make rotor.pole_arc or magnet.thickness smaller", {"rotor.pole_arc", "magnet.thickness"});
    if (pole.outwards < 0 && sleeve_thickness_of(machine) > 0) {
        defects.refuse("an outer rotor takes no sleeve", "leave out sleeve.thickness",
                       {"sleeve.thickness", "rotor.position"});
        return false;
    }
    return sound;
}

HalfCell draw_pole(const SurfacePole& pole, const Parameters& machine) {
    const auto [inner, outer] = std::minmax(pole.face.from.x, pole.back_radius);
    HalfCell cell = blank_half_cell("between_magnets", RegionKind::air, inner, outer, pole.half_pitch);
    cell.regions.push_back({"rotor_core",
                            RegionKind::steel,
                            {{{pole.back_radius, 0}},
                             {pole.base.from, pole.base.sweep},
                             {pole.base.to, pole.half_pitch - angle_of(pole.base.to)},
                             {pole.core_corner},
                             {polar(pole.back_radius, pole.half_pitch), -pole.half_pitch}}});
    const int segments = machine.integer("magnet.width_segments");
    const std::vector<double> cuts = segment_cuts(segments, true);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        const double share = cuts[i] - cuts[i - 1];
        cell.regions.push_back({.name = "magnet",
                                .kind = RegionKind::magnet,
                                .outline = {{pole.base.at(cuts[i - 1])},
                                            {pole.face.at(cuts[i - 1]), share * pole.face.sweep},
                                            {pole.face.at(cuts[i])},
                                            {pole.base.at(cuts[i]), -share * pole.base.sweep}},
                                .magnetization = {machine.text("magnet.magnetization") == "parallel" ? 1.0 : 0.0, 0},
                                .cut_on_axis = segments % 2 == 0});
    }
    // The field is singular at a magnet's corners.
    for (const Point corner : {pole.face.to, pole.base.to}) {
        cell.details.push_back({{corner, corner}, machine.real("magnet.thickness") / 3});
    }
    const Point arc_end =
        polar(pole.base.from.x - pole.outwards * machine.real("magnet.thickness") / 2, angle_of(pole.face.to));
    cell.callouts = {{"magnet.thickness", {pole.base.from, pole.face.from}},
                     {"magnet.edge_drop", {pole.face.to, polar(pole.face.from.x, angle_of(pole.face.to))}},
                     {"rotor.pole_arc", {mirrored(arc_end), arc_end, 2 * angle_of(arc_end)}}};
    return cell;
}

}  // namespace

std::optional<Rotor> draw_spm_rotor(const Parameters& machine, bool outer_rotor, Defects& defects) {
    const SurfacePole pole = lay_out_pole(machine, outer_rotor);
    if (!check_pole(pole, machine, defects)) {
        return std::nullopt;
    }
    const double sleeve_thickness = sleeve_thickness_of(machine);
    return Rotor{.cell = draw_pole(pole, machine),
                 .surface_magnets = true,
                 .sleeve = sleeve_thickness > 0 ? machine.material<Sleeve>("sleeve.material") : nullptr,
                 .sleeve_thickness = sleeve_thickness};
}

}  // namespace fluxfront
