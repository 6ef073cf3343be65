#include <algorithm>
#include <complex>
#include <map>

#include <fmt/format.h>

#include "core/geometry/chain.hpp"
#include "core/input/units.hpp"
#include "core/windings/winding.hpp"
#include "models/topologies/drawing/lamination.hpp"

namespace fluxfront {
namespace {

double air_along_axis(const DrawnCell& cell, int face, int line) {
    double length = 0;
    for (const Edge& edge : edges_of(cell.map, cell.map.faces[face])) {
        length += cell.faces[face].filling != Filling::steel && cell.on_axis(edge, line) ? edge.length() : 0;
    }
    return length;
}

/// The face that runs furthest along a mirror line, and how far.
std::pair<double, int> deepest_air(const DrawnCell& cell, int line) {
    std::pair deepest(0.0, 0);
    for (int face = 0; face < std::ssize(cell.faces); ++face) {
        deepest = std::max(deepest, {air_along_axis(cell, face, line), face});
    }
    return deepest;
}

/// Where the coils begin, if they are drawn apart from the opening.
std::optional<double> drawn_winding_top(const DrawnStator& stator, const DrawnCell& detailed) {
    const bool stated = detailed.holds(Filling::coil);
    const std::vector<Edge> slot = edges_of(stator.cell.outline_of(stator.slot_face));
    const double slot_area = signed_area(stator.cell.outline_of(stator.slot_face));
    const double inwards = detailed.outer() ? 1 : -1;
    double top = 1e9;
    for (const PlanarMap::Face& face : detailed.map.faces) {
        const CellFace& own = detailed.faces[face.patch];
        const bool is_coil =
            stated ? own.filling == Filling::coil
                   : own.filling == Filling::unknown && signed_area(detailed.outline_of(face.patch)) > slot_area / 10;
        for (const Edge& edge : is_coil&& encloses(slot, detailed.map.point_inside(face)) ? edges_of(detailed.map, face)
                                                                                          : std::vector<Edge>()) {
            top = detailed.on_axis(edge, 0) || edge.from.y < 0.1 * detailed.angle * detailed.gap_radius || stated
                      ? std::min({top, inwards * edge.from.x, inwards * edge.to.x})
                      : top;
        }
    }
    const bool usable = top < 1e9 && detailed.depth_of(inwards * top) > 3 * detailed.tolerance;
    return usable ? std::optional(inwards * top) : std::nullopt;
}

/// Behind the opening, and behind the steep part of the tooth tips.
double shoulder_of(const DrawnStator& stator) {
    constexpr int steps = 8;
    const DrawnCell& cell = stator.cell;
    const std::vector<Edge> wall = slot_wall(stator);
    const double depth = cell.depth_of(slot_bottom(stator));
    double shoulder = 0.03 * depth;
    for (const Edge& edge : wall) {
        for (int step = 1; step <= steps; ++step) {
            const Point at = edge.at(static_cast<double>(step) / steps);
            const bool steep = heading_at(edge, (step - 0.5) / steps).y > std::sqrt(0.5);
            if (cell.depth_of(at.x) < 0.35 * depth && (steep || (step == steps && at.y < 1.05 * wall[0].from.y))) {
                shoulder = std::max(shoulder, cell.depth_of(at.x));
            }
        }
    }
    return cell.gap_radius + (cell.outer() ? shoulder : -shoulder);
}

}  // namespace

std::vector<Edge> slot_wall(const DrawnStator& stator) {
    const DrawnCell& cell = stator.cell;
    std::vector<Edge> edges = edges_of(cell.map.outline_of(cell.map.faces[stator.slot_face].loops[0]));
    const auto on_axis = std::ranges::find_if(edges, [&](const Edge& edge) { return cell.on_axis(edge, 0); });
    std::rotate(edges.begin(), on_axis, edges.end());
    std::erase_if(edges, [&](const Edge& edge) { return cell.on_border(edge); });
    return cell.outer() ? reversed(edges) : edges;
}

double slot_half_width(const DrawnStator& stator, double x) {
    double width = 0;
    for (const Edge& edge : slot_wall(stator)) {
        for (const Point at : crossings_of(edge, Edge{{x, 0}, {x, 2 * stator.cell.gap_radius}})) {
            width = std::max(width, at.y);
        }
    }
    return width;
}

double slot_bottom(const DrawnStator& stator) {
    return slot_wall(stator).back().to.x;
}

double tooth_width_of(const DrawnStator& stator) {
    const double x = std::midpoint(stator.winding_top, slot_bottom(stator));
    return 2 * cross(Point{x, slot_half_width(stator, x)}, stator.cell.axis(1));
}

int likely_poles(const DrawnStator& stator) {
    constexpr double tooth_over_yoke_flux_density = 1.15;
    const DrawnCell& cell = stator.cell;
    const double tooth = tooth_width_of(stator);
    const double estimate =
        tooth_over_yoke_flux_density * stator.slots * tooth / (pi * std::abs(cell.back_radius - slot_bottom(stator)));
    int best = 2;
    for (int poles = 2; poles <= 200; poles += 2) {
        const bool usual = stator.slots < 18 ? 2 * poles > stator.slots || stator.slots % (3 * poles) == 0
                                             : 2 * stator.slots % (3 * poles) == 0;
        if (usual && !check_winding({stator.slots, poles, 2}) &&
            std::abs(std::log(poles / estimate)) < std::abs(std::log(best / estimate))) {
            best = poles;
        }
    }
    return best;
}

DrawnStator recognize_stator(const SheetPart& part, std::vector<std::string>& guesses) {
    const PartSymmetry symmetry = find_part_symmetry(part, "stator");
    std::ranges::copy(part.guesses, std::back_inserter(guesses));
    std::ranges::copy(symmetry.guesses, std::back_inserter(guesses));
    if (!symmetry.mirrored) {
        part.sheet.refuse(fmt::format("each of the stator's {} slots differs from its mirror image", symmetry.cells),
                          "Only the rotor may. If this part is the rotor, say so with drawing.rotor_position.",
                          {polar(part.gap_radius, symmetry.axis)});
    }
    CellPlace place = typical_place(part, symmetry.axis, symmetry.cells);
    DrawnStator stator{cut_cell(part, place, CellDetail::steel_alone), symmetry.cells, symmetry.axis};
    if (deepest_air(stator.cell, 1).first > deepest_air(stator.cell, 0).first) {
        place.flipped = true;
        stator.cell = cut_cell(part, place, CellDetail::steel_alone);
    }
    const auto [depth, face] = deepest_air(stator.cell, 0);
    stator.slot_face = face;
    const DrawnCell detailed = cut_cell(part, place, CellDetail::every_region);
    if (const Point at = polar(part.gap_radius, place.start);
        stator.slots < 3 || depth == 0 || detailed.holds(Filling::magnet) || slot_wall(stator).empty() ||
        slot_wall(stator).back().to.y > same_point_distance || stator.cell.depth_of(slot_bottom(stator)) < depth / 2) {
        part.sheet.refuse("the stator at " + part.sheet.place_of(at) + " is no ring of teeth with slots between them",
                          "It may hold no magnets. If this part is the rotor, say so with drawing.rotor_position.",
                          {at});
    }
    const std::optional<double> top = drawn_winding_top(stator, detailed);
    stator.winding_top = top.value_or(shoulder_of(stator));
    if (!top) {
        guesses.push_back("the winding is taken to begin " +
                          format_quantity(stator.cell.depth_of(stator.winding_top), "mm", 3) + " behind the bore");
    }
    return stator;
}

/// The drawn coils are given the usual layout whose winding factor is nearest to theirs.
std::optional<DrawnWinding> winding_of_labels(const SheetPart& part, const DrawnStator& stator, int poles,
                                              std::vector<std::string>& guesses) {
    std::map<int, std::complex<double>> phasors;  // by circuit
    double turns = 0;
    double sides = 0;
    const int slots = stator.slots;
    const double axis = stator.sheet_axis;
    std::vector<std::pair<FemmLabel, double>> coils;
    double from_axis = 0;
    for (int index = 0; const SheetFace& face : part.sheet.faces) {
        if (!part.is_open(index++) && face.stated == Filling::coil && face.label) {
            coils.emplace_back(*face.label, angle_of(face.moments.centroid));
            from_axis += std::cos(slots * (coils.back().second - axis));
        }
    }
    // With tooth coils, a side lies nearer to its slot's middle than to the tooth's, as a rule.
    const double first_slot = axis + (from_axis < 0 ? pi / slots : 0);
    for (const auto& [label, angle] : coils) {
        const double slot = std::round((angle - first_slot) * slots / (2 * pi));
        phasors[label.circuit] += static_cast<double>(label.turns) * std::polar(1.0, pi * poles * slot / slots);
        turns += std::abs(label.turns);
        sides += 1;
    }
    const double drawn_slots = part.span * slots / (2 * pi);
    const int conductors = static_cast<int>(std::lround(turns / drawn_slots));
    double factor = 0;
    for (const auto& [circuit, phasor] : phasors) {
        factor += std::abs(phasor) / turns;
    }
    std::optional<DrawnWinding> best;
    double least_error = 1;
    for (const int layers : sides / drawn_slots > 1.5 ? std::array{2, 1} : std::array{1, 2}) {
        for (int pitch = 1; conductors > 0 && conductors % layers == 0 && pitch <= slots / poles + 1; ++pitch) {
            const WindingChoice choice{slots, poles, layers, pitch};
            const double error =
                check_winding(choice) ? 1 : std::abs(winding_factor(make_winding(choice), poles / 2) - factor);
            if (error < least_error - 1e-4 ||
                (layers == 1 && best && best->layers == 1 && error < least_error + 1e-4 && pitch * poles <= slots)) {
                least_error = error;
                best = DrawnWinding{layers, pitch, conductors / layers};
            }
        }
    }
    if (best && least_error > 0.002) {
        guesses.push_back(
            fmt::format("the circuits have a winding factor of {:.3f}, and the nearest usual layout differs by {:.3f}",
                        factor, least_error));
    }
    return best;
}

}  // namespace fluxfront
