#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/limits.hpp"
#include "models/topologies/drawing/sheet.hpp"

namespace fluxfront {
namespace {

void measure_faces(DrawnSheet& sheet) {
    const PlanarMap& map = sheet.traced.map;
    if (map.faces.size() > limits::drawing_regions) {
        sheet.refuse(fmt::format("has more than {} regions", limits::drawing_regions),
                     "Name the layers of hatching or of single wires in drawing.ignore.");
    }
    for (const PlanarMap::Face& face : map.faces) {
        SheetFace& own = sheet.faces.emplace_back(
            SheetFace{map.point_inside(face), moments_of(map.outline_of(face.loops[0])), {2 * sheet.radius, 0}});
        for (const Edge& edge : edges_of(map, face)) {
            own.radii = {std::min(own.radii.low, radii_of(edge).low), std::max(own.radii.high, radii_of(edge).high)};
        }
    }
    if (const int hub = sheet.face_at({}); hub != PlanarMap::nothing) {
        sheet.faces[hub].radii.low = 0;
    }
}

/// Those whose outer loop lies on it. A face that is a hole in another one of the layer is left out.
std::vector<int> faces_on_layer(const DrawnSheet& sheet, int layer) {
    const PlanarMap& map = sheet.traced.map;
    const auto is_on_it = [&](PlanarMap::Side side) {
        const std::vector<int>& sources = sheet.traced.sources[side.curve];
        return std::ranges::any_of(sources, [&](int source) { return sheet.curves[source].layer == layer; }) ||
               sheet.curves[sources[0]].layer < 0;
    };
    std::set<int> found;
    for (const PlanarMap::Face& face : map.faces) {
        if (std::ranges::all_of(face.loops[0], is_on_it)) {
            found.insert(face.patch);
        }
    }
    for (auto outer = found.rbegin(); outer != found.rend(); ++outer) {
        for (const PlanarMap::Loop& hole : std::span(map.faces[*outer].loops).subspan(1)) {
            for (const PlanarMap::Side side : hole) {
                const int beyond = side.reversed ? map.curves[side.curve].left : map.curves[side.curve].right;
                found.erase(beyond < *outer ? beyond : PlanarMap::nothing);
            }
        }
    }
    return {found.begin(), found.end()};
}

void state_by_layer_names(DrawnSheet& sheet) {
    for (int layer = 0; layer < std::ssize(sheet.file.layers); ++layer) {
        const std::string name = lower_case(sheet.file.layers[layer]);
        const bool of_magnets =
            (holds_any_of(name, "magnet") || name == "pm") && !holds_any_of(name, "pocket slot hole");
        sheet.names_its_magnets |= name == "rotor_core";  // as Fluxfront exports it
        if (of_magnets || holds_any_of(name, "coil winding phase copper conductor")) {
            for (const int face : faces_on_layer(sheet, layer)) {
                sheet.faces[face].stated = of_magnets ? Filling::magnet : Filling::coil;
                sheet.names_its_magnets |= of_magnets;
            }
        }
    }
}

void state_by_labels(DrawnSheet& sheet, const FemmModel& model) {
    for (SheetFace& face : sheet.faces) {
        face.stated = Filling::air;
    }
    for (FemmLabel label : model.labels) {
        label.at = sheet.from_file(label.at);
        const int index = sheet.face_at(label.at);
        const FemmMaterial& material = model.materials[label.material];
        const Filling filling = material.is_magnet()  ? Filling::magnet
                                : material.is_steel() ? Filling::steel
                                : label.circuit >= 0  ? Filling::coil
                                                      : Filling::air;
        if (index == PlanarMap::nothing && filling != Filling::air) {
            sheet.refuse(fmt::format("the label of {} at {} lies in no closed region", in_quotes(material.name),
                                     sheet.place_of(label.at)),
                         "Close the outline round it.", {label.at});
        }
        if (index == PlanarMap::nothing) {
            continue;
        }
        SheetFace& face = sheet.faces[index];
        if (face.label && face.stated != filling) {
            sheet.refuse(fmt::format("one region has two labels that disagree, at {} and {}",
                                     sheet.place_of(face.label->at), sheet.place_of(label.at)),
                         "Close the outline between them, or remove one.", {face.label->at, label.at});
        }
        face.stated = filling;
        face.label = label;
    }
    sheet.names_its_magnets = true;
}

/// A point stands for its region in every pole or slot.
std::vector<int> marked_faces(const DrawnSheet& sheet, const DrawingMark& mark) {
    if (const auto layer = std::ranges::find(sheet.file.layers, mark.text); layer != sheet.file.layers.end()) {
        return faces_on_layer(sheet, static_cast<int>(layer - sheet.file.layers.begin()));
    }
    const int index = mark.point ? sheet.face_at(sheet.from_file(*mark.point)) : PlanarMap::nothing;
    std::vector<int> alike;
    for (int other = 0; index != PlanarMap::nothing && other < std::ssize(sheet.faces); ++other) {
        const AreaMoments& one = sheet.faces[index].moments;
        const AreaMoments& two = sheet.faces[other].moments;
        if (std::abs(two.area / one.area - 1) < 0.01 &&
            std::abs(norm(one.centroid) - norm(two.centroid)) < 3 * sheet.tolerance) {
            alike.push_back(other);
        }
    }
    return alike;
}

/// Draws the ends of the block, and gives its middle.
Point draw_block_in(DrawnSheet& sheet, int face) {
    const std::vector<Edge> edges = edges_of(sheet.traced.map, sheet.traced.map.faces[face]);
    std::array<Edge, 2> ends;
    double longest = 0;
    for (const Edge& one : edges) {
        for (const Edge& other : edges) {
            const Point along = heading_at(one, 0);
            const double low = std::max(0.0, dot(other.to - one.from, along));
            const double high = std::min(one.length(), dot(other.from - one.from, along));
            if (one.sweep == 0 && other.sweep == 0 && dot(along, heading_at(other, 0)) < -std::cos(degree) &&
                cross(along, other.from - one.from) > 0 && high - low > longest) {
                longest = high - low;
                for (int i = 0; i < 2; ++i) {
                    const Point corner = one.from + (i == 0 ? low : high) * along;
                    ends[i] = {corner, other.at(other.nearest(corner))};
                }
            }
        }
    }
    if (const Point inside = sheet.faces[face].inside; longest == 0) {
        sheet.refuse("the pocket at " + sheet.place_of(inside) + " has no two parallel sides for a block",
                     "Draw its magnet, or name it in drawing.magnets to fill all of it.", {inside});
    }
    for (const Edge& end : ends) {
        sheet.curves.push_back({end, -1, -static_cast<int>(sheet.curves.size())});
    }
    return 0.5 * (ends[0].at(0.5) + ends[1].at(0.5));
}

}  // namespace

void state_fillings(DrawnSheet& sheet, DrawingHints& hints) {
    measure_faces(sheet);
    std::vector<Point> blocks;
    for (const DrawingMark& mark : hints.marks) {
        for (const int face : mark.filling == Filling::pocket ? marked_faces(sheet, mark) : std::vector<int>()) {
            blocks.push_back(draw_block_in(sheet, face));
            hints.used_marks.insert(&mark);
        }
    }
    if (!blocks.empty()) {
        sheet.trace();
        measure_faces(sheet);
    }
    state_by_layer_names(sheet);
    if (sheet.file.femm && !sheet.file.femm->labels.empty()) {
        state_by_labels(sheet, *sheet.file.femm);
    }
    for (const Point block : blocks) {
        if (const int face = sheet.face_at(block); face != PlanarMap::nothing) {
            sheet.faces[face].stated = Filling::magnet;
        }
    }
    std::map<int, const DrawingMark*> marked;
    for (const DrawingMark& mark : hints.marks) {
        const bool fills = mark.filling != Filling::unknown && mark.filling != Filling::pocket;
        for (const int face : fills ? marked_faces(sheet, mark) : std::vector<int>()) {
            const DrawingMark& first = *marked.try_emplace(face, &mark).first->second;
            if (const Point inside = sheet.faces[face].inside; first.filling != mark.filling) {
                sheet.refuse(
                    fmt::format("{} and {} both name the region at {}", first.key, mark.key, sheet.place_of(inside)),
                    "Keep one of the two.", {inside});
            }
            sheet.faces[face].stated = mark.filling;
            hints.used_marks.insert(&mark);
        }
    }
}

}  // namespace fluxfront
