#include <algorithm>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "models/topologies/drawing/drawn_cell.hpp"

namespace fluxfront {
namespace {

Point into_cell(const CellPlace& place, Point at) {
    return place.flipped ? mirrored(rotated(at, -place.start - place.angle)) : rotated(at, -place.start);
}

Edge into_cell(const CellPlace& place, const Edge& edge) {
    return {into_cell(place, edge.from), into_cell(place, edge.to), place.flipped ? -edge.sweep : edge.sweep};
}

Point out_of_cell(const CellPlace& place, Point at) {
    return place.flipped ? rotated(mirrored(at), place.start + place.angle) : rotated(at, place.start);
}

bool repeats_sector(const SheetPart& part, const CellPlace& place) {
    return !place.symmetric && part.span < 2 * pi - 1e-6;
}

/// The face of the sheet at a point of the cell.
int source_face(const SheetPart& part, const CellPlace& place, Point at) {
    const Point own = out_of_cell(place, at);
    const double from_middle = std::remainder(angle_of(own) - part.start - part.span / 2, 2 * pi);
    return part.sheet.face_at(
        repeats_sector(part, place) ? rotated(own, std::remainder(from_middle, part.span) - from_middle) : own);
}

bool is_side_of_sector(const SheetPart& part, const Edge& edge) {
    return std::ranges::any_of(std::array{part.start, part.start + part.span}, [&](double angle) {
        return std::abs(cross(polar(1, angle), edge.from)) + std::abs(cross(polar(1, angle), edge.to)) <
               3 * part.sheet.tolerance;
    });
}

/// The wedge comes first, so that its corners stay where they are.
std::vector<Edge> edges_round_cell(const SheetPart& part, const CellPlace& place, CellDetail detail, double front) {
    const auto body = [&](int face) {
        return part.is_steel(face)                                       ? -2
               : part.is_open(face) || detail == CellDetail::steel_alone ? -1
               : part.sheet.faces[face].stated == Filling::air           ? -1
                                                                         : face;
    };
    std::vector<Edge> edges;
    for (const Edge& edge : edges_of(ring_sector(front, part.back_radius, 0, place.angle))) {
        const double pieces = std::max(1.0, std::ceil(std::abs(edge.sweep) / (pi / 2) - 1e-9));
        for (int i = 0; i < pieces; ++i) {
            edges.push_back(piece_of(edge, i / pieces, (i + 1) / pieces));
        }
    }
    const bool repeated = repeats_sector(part, place);
    for (int curve = 0; const PlanarMap::Curve& drawn : part.sheet.traced.map.curves) {
        const Edge edge = part.sheet.edge(curve++);
        if (body(drawn.left) == body(drawn.right) || (repeated && is_side_of_sector(part, edge))) {
            continue;
        }
        for (const double turn : repeated ? std::vector{0.0, -part.span, part.span} : std::vector{0.0}) {
            edges.push_back(into_cell(place, Edge{rotated(edge.from, turn), rotated(edge.to, turn), edge.sweep}));
        }
    }
    return edges;
}

/// What was drawn near a border of the cell is put exactly on it.
void fit_to_borders(DrawnCell& cell) {
    const double near = 1.5 * cell.tolerance;
    for (Point& point : cell.map.points) {
        double angle = angle_of(point) < -pi / 2 ? pi : angle_of(point);
        double radius = norm(point);
        for (const double line : {0.0, cell.angle}) {
            angle = std::abs(angle - line) * radius < near ? line : angle;
        }
        radius = cell.depth_of(radius) < near && cell.depth_of(radius) > -3 * near ? cell.gap_radius : radius;
        point = polar(std::abs(radius - cell.back_radius) < near ? cell.back_radius : radius, angle);
    }
    for (int index = 0; PlanarMap::Curve & curve : cell.map.curves) {
        const Edge edge = cell.map.edge_of({index++});
        const Edge concentric{edge.from, edge.to, angle_between(edge.from, edge.to)};
        const auto is_near = [&](const Edge& other) { return norm(other.at(0.5) - edge.at(0.5)) < 2 * near; };
        if (const Edge line{edge.from, edge.to}; (cell.on_axis(line, 0) || cell.on_axis(line, 1)) && is_near(line)) {
            curve.sweep = 0;
        } else if (cell.on_border(concentric) && is_near(concentric)) {
            curve.sweep = concentric.sweep;
        }
    }
}

CellFace face_from_sheet(const SheetPart& part, const CellPlace& place, const DrawnCell& cell, int index,
                         CellDetail detail) {
    const Point inside = cell.map.point_inside(cell.map.faces[index]);
    const int source = source_face(part, place, inside);
    const auto in_gap = [&](const Edge& edge) { return cell.depth_of(norm(edge.from)) < -5 * cell.tolerance; };
    if (const bool open = std::ranges::any_of(edges_of(cell.map, cell.map.faces[index]), in_gap);
        open || part.is_open(source)) {
        return {Filling::air, open};
    }
    const SheetFace& drawn = part.sheet.faces[source];
    CellFace face{part.is_steel(source)               ? Filling::steel
                  : detail == CellDetail::steel_alone ? Filling::air
                                                      : drawn.stated};
    face.label = drawn.label;
    if (!place.symmetric && cell.axis_along(index)) {
        const PlanarMap& map = part.sheet.traced.map;
        std::vector<Edge> edges = edges_of(map.outline_of(map.faces[source].loops[0]));
        for (Edge& edge : edges) {
            edge = into_cell(place, edge);
        }
        face.uncut.emplace(cell, edges, drawn.moments.area);
    }
    if (face.label && !face.label->radial) {
        face.label->direction = angle_of(into_cell(place, polar(1, face.label->direction)));
    }
    for (const Edge& edge : edges_of(cell.map, cell.map.faces[index])) {
        if (cell.on_axis(edge, 0)) {
            const int across = source_face(part, place, edge.at(0.5) - Point{0, 3 * cell.tolerance});
            face.cut_on_axis = across != source && across != PlanarMap::nothing;
        }
    }
    return face;
}

}  // namespace

CellPlace typical_place(const SheetPart& part, double axis, int cells) {
    constexpr int rings = 24;
    const double angle = pi / cells;
    const double slack = 0.01 * angle + 1e-3;
    std::vector<CellPlace> places;
    const bool whole = part.span > 2 * pi - slack;
    const double first = axis + std::ceil((part.start - slack - axis) / angle) * angle;
    for (int i = 0; whole ? i < 2 * cells : first + (i + 1) * angle < part.start + part.span + slack; ++i) {
        places.push_back({first + i * angle, angle});
    }
    if (places.empty()) {
        part.sheet.refuse("the sector holds no whole half of a slot or a pole", "Draw at least that much.");
    }
    std::vector<double> steel(places.size());
    for (int ring = 0; ring < rings; ++ring) {
        for (const RingStretch& stretch :
             stretches_at(part.sheet, std::lerp(part.gap_radius, part.back_radius, (ring + 0.7) / rings))) {
            for (std::size_t i = 0; i < places.size() && part.is_steel(stretch.face); ++i) {
                const double start = std::remainder(stretch.start - places[i].start, 2 * pi);
                for (const double from : {start, start - 2 * pi}) {
                    steel[i] += std::max(0.0, std::min(from + stretch.angle, angle) - std::max(from, 0.0));
                }
            }
        }
    }
    const double most = std::ranges::max(steel);
    return places[std::ranges::find_if(steel, [&](double own) { return own >= 0.999 * most; }) - steel.begin()];
}

DrawnCell cut_cell(const SheetPart& part, const CellPlace& place, CellDetail detail) {
    const DrawnSheet& sheet = part.sheet;
    DrawnCell cell{place.angle, part.gap_radius, part.back_radius, sheet.tolerance};
    // A face that only touches the gap's circle would leave a cusp against it.
    const double front = cell.gap_radius * (detail == CellDetail::steel_alone ? 1 : part.outer ? 0.98 : 1.02);
    const std::vector<Edge> wedge = edges_of(ring_sector(front, part.back_radius, 0, place.angle));
    const PlanarMap all = trace_edges(edges_round_cell(part, place, detail, front), sheet.tolerance).map;
    std::vector<Edge> within;
    for (const PlanarMap::Face& face : all.faces) {
        if (encloses(wedge, all.point_inside(face))) {
            std::ranges::copy(edges_of(all, face), std::back_inserter(within));
        }
    }
    cell.map = trace_edges(within, sheet.tolerance).map;
    const Point middle = polar(part.gap_radius, place.start + place.angle / 2);
    if (cell.map.curves.size() > limits::drawn_cell_curves) {
        sheet.refuse(fmt::format("half a slot or pole has more than {} lines and arcs", limits::drawn_cell_curves),
                     "Raise drawing.tolerance, or name the layers of single wires in drawing.ignore.", {middle});
    }
    fit_to_borders(cell);
    for (int face = 0; face < std::ssize(cell.map.faces); ++face) {
        cell.faces.push_back(face_from_sheet(part, place, cell, face, detail));
    }
    if (!cell.holds(Filling::steel) || cell.faces.size() < 2) {
        sheet.refuse("the part at " + sheet.place_of(middle) + " cannot be told into steel and slots or pockets",
                     "Give a point of its core in drawing.steel.", {middle});
    }
    cell.from_file = [place, unit = sheet.unit, centre = sheet.centre](Point at) {
        const Point own = into_cell(place, unit * (at - centre));
        const double angle = std::remainder(angle_of(own), 2 * place.angle);
        return polar(norm(own), place.symmetric ? std::abs(angle) : angle);
    };
    return cell;
}

}  // namespace fluxfront
