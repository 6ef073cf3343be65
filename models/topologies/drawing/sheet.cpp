#include "models/topologies/drawing/sheet.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {
namespace {

constexpr double usual_sheet_tolerance = 2e-4;  // of the radius
constexpr double widest_healed_gap = 5;         // tolerances

std::vector<Edge> sheet_edges(const DrawnSheet& sheet) {
    std::vector<Edge> edges(sheet.curves.size());
    std::ranges::transform(sheet.curves, edges.begin(), &CadCurve::edge);
    return edges;
}

/// Takes this point of the sheet for its origin, and then enlarges it.
void reframe(DrawnSheet& sheet, Point origin, double factor) {
    for (CadCurve& curve : sheet.curves) {
        curve.edge = {factor * (curve.edge.from - origin), factor * (curve.edge.to - origin), curve.edge.sweep};
    }
    sheet.centre = sheet.centre + (1 / sheet.unit) * origin;
    sheet.unit *= factor;
    sheet.radius *= factor;
    sheet.tolerance *= factor;
}

template <class Unwanted>
bool leave_out(DrawnSheet& sheet, const std::string& what, const Unwanted& unwanted) {
    std::set<int> entities;
    for (const CadCurve& curve : sheet.curves) {
        if (unwanted(curve)) {
            entities.insert(curve.entity);
        }
    }
    if (!entities.empty()) {
        sheet.guesses.push_back(fmt::format("left out {} {}", entities.size(), what));
    }
    return std::erase_if(sheet.curves, unwanted) > 0;
}

void leave_out_layers(DrawnSheet& sheet, DrawingHints& hints) {
    constexpr const char* annotations =
        "dim dims dimension dimensions note notes text annotation annotations center centre centerline centreline "
        "centerlines centrelines axis axes construction hidden defpoints frame border title hatch";
    for (int layer = 0; const std::string& name : sheet.file.layers) {
        const auto on_it = [&, own = layer++](const CadCurve& curve) { return curve.layer == own; };
        hints.known_layers.insert(name);
        const auto mark = std::ranges::find(hints.marks, name, &DrawingMark::text);
        if (mark != hints.marks.end() && mark->filling == Filling::unknown) {
            hints.used_marks.insert(&*mark);
            std::erase_if(sheet.curves, on_it);
        } else if (mark == hints.marks.end() && !std::ranges::all_of(sheet.curves, on_it) &&
                   std::ranges::any_of(words_in(name),
                                       [&](const auto& word) { return is_one_of(word, annotations); })) {
            leave_out(sheet, "entities on the layer " + in_quotes(name), on_it);
        }
    }
    if (!std::ranges::all_of(sheet.curves, &CadCurve::dashed)) {
        leave_out(sheet, "dashed lines", [](const CadCurve& curve) { return curve.dashed; });
    }
    if (sheet.curves.empty()) {
        throw hints.given.error("drawing.ignore", {"leaves nothing of " + sheet.file.name, "Name fewer layers."});
    }
}

/// Until its unit is known, the drawing is given the size of a usual machine.
void take_usual_size(DrawnSheet& sheet) {
    const Point first = sheet.curves[0].edge.from;
    for (const CadCurve& curve : sheet.curves) {
        sheet.radius = std::max({sheet.radius, norm(curve.edge.from - first) / 2, norm(curve.edge.to - first) / 2});
    }
    sheet.tolerance = usual_sheet_tolerance * sheet.radius / 2;
    reframe(sheet, first, 0.1 / sheet.radius);
}

bool turns_about(const Edge& arc, Point centre) {
    return arc.sweep != 0 && norm(arc.centre() - centre) < 0.01 * norm(arc.from - centre);
}

/// The centre that the most and the largest arcs share. Long arcs tell it best.
void centre_on_arcs(DrawnSheet& sheet) {
    constexpr std::size_t most_tried = 200;
    std::vector<Edge> arcs = sheet_edges(sheet);
    for (int curve = 0; curve < std::ssize(sheet.traced.map.curves); ++curve) {
        arcs.push_back(sheet.edge(curve));
    }
    std::erase_if(arcs, [](const Edge& arc) { return std::abs(arc.sweep) < 0.5 * degree; });
    if (arcs.empty()) {
        sheet.refuse("has no arcs, so the machine's axis cannot be found", "Draw the bore and the rotor as arcs.");
    }
    std::ranges::stable_sort(arcs, std::greater(), &Edge::length);
    Point centre;
    double most = 0;
    for (const Edge& tried : std::span(arcs).first(std::min(most_tried, arcs.size()))) {
        double support = 0;
        Point sum;
        double weights = 0;
        for (const Edge& arc : arcs) {
            if (turns_about(arc, tried.centre())) {
                const double weight = std::pow(arc.sweep, 4) * arc.length();
                support += arc.length();
                sum = sum + weight * arc.centre();
                weights += weight;
            }
        }
        if (support > most) {
            most = support;
            centre = (1 / weights) * sum;
        }
    }
    sheet.radius = 0;
    for (const Edge& arc : arcs) {
        sheet.radius = std::max(sheet.radius, turns_about(arc, centre) ? norm(arc.from - centre) : 0);
    }
    reframe(sheet, centre, 1);
}

/// Unless slots lie beyond the largest circle, as they do in a square stator.
void leave_out_surroundings(DrawnSheet& sheet) {
    constexpr int fewest_slot_edges = 12;
    const auto lies_just_beyond = [&](const CadCurve& curve) {
        const Interval radii = radii_of(curve.edge);
        return radii.low < 1.1 * sheet.radius && radii.high > 1.01 * sheet.radius && radii.high < 1.6 * sheet.radius;
    };
    if (std::ranges::count_if(sheet.curves, lies_just_beyond) < fewest_slot_edges) {
        leave_out(sheet, "entities outside the machine",
                  [&](const CadCurve& curve) { return radii_of(curve.edge).low > 1.1 * sheet.radius; });
    }
}

void settle_unit(DrawnSheet& sheet, const DrawingHints& hints) {
    const double size = 2 * sheet.radius / sheet.unit;
    const std::optional<double>& stated = sheet.file.unit;
    const Interval plausible{4e-3, 4};  // m, of a machine's diameter
    double unit = hints.unit.value_or(stated.value_or(0));
    if (!hints.unit && !plausible.holds(unit * size)) {
        unit = size < 2 ? 1 : size < 15 ? 0.0254 : size < 4000 ? 1e-3 : 1e-6;
        sheet.guesses.push_back(
            fmt::format("{}, so 1 is taken as {}, from its size; drawing.unit corrects that",
                        stated ? "its unit would make it " + format_quantity(*stated * size, "m", 3) + " across"
                               : "it states no unit",
                        format_quantity(unit, "mm")));
    }
    if (!Interval{2e-3, 20}.holds(unit * size)) {
        sheet.refuse("is " + format_quantity(unit * size, "m", 3) + " across", "Give drawing.unit.");
    }
    reframe(sheet, {}, unit / sheet.unit);
    sheet.tolerance = hints.tolerance.value_or(usual_sheet_tolerance * sheet.radius);
}

/// Outlines never pass through each other. What does is a centre line if it ends freely, or else a pitch circle.
bool leave_out_crossing_lines(DrawnSheet& sheet, bool with_free_ends) {
    std::map<int, int> crossings;
    for (const std::vector<int>& fan : sheet.traced.fans) {
        std::map<int, std::set<std::size_t>> places;
        for (std::size_t place = 0; place < fan.size(); ++place) {
            for (const int source : sheet.traced.sources[fan[place]]) {
                places[sheet.curves[source].entity].insert(place);
            }
        }
        for (const auto& [entity, own] : places) {
            const std::size_t apart = *own.rbegin() - *own.begin();
            crossings[entity] += own.size() == 2 && apart > 1 && apart + 1 < fan.size() ? 1 : 0;
        }
    }
    std::set<int> free;
    for (const Tracing::LooseEnd& end : sheet.traced.loose_ends) {
        if (end.length > widest_healed_gap * sheet.tolerance) {
            free.insert(sheet.curves[end.sources[0]].entity);
        }
    }
    return leave_out(sheet, "helper lines that cross the outlines", [&](const CadCurve& curve) {
        return with_free_ends ? free.contains(curve.entity) && crossings[curve.entity] >= 2
                              : curve.edge.sweep != 0 && radii_of(curve.edge).width() < sheet.tolerance &&
                                    crossings[curve.entity] >= 12;
    });
}

/// Closes small gaps, and the sides of a sector that was drawn without them.
void close_gaps(DrawnSheet& sheet) {
    constexpr std::size_t most_ends = 2000;
    const std::vector<Tracing::LooseEnd>& ends = sheet.traced.loose_ends;
    const double widest = widest_healed_gap * sheet.tolerance;
    std::vector<Edge> added;
    for (const Tracing::LooseEnd& end : std::span(ends).first(ends.size() > most_ends ? 0 : ends.size())) {
        std::vector<Point> near;
        for (const Tracing::LooseEnd& other : ends) {
            if (&other != &end && norm(other.at - end.at) < widest) {
                near = {other.at};
            }
        }
        for (int i = 0; i < std::ssize(sheet.curves) && near.empty() && end.length > widest; ++i) {
            const Edge& edge = sheet.curves[i].edge;
            if (edge.distance(end.at) < widest && std::ranges::count(end.sources, i) == 0) {
                near = {edge.at(edge.nearest(end.at))};
            }
        }
        const auto is_tangential = [&](const Tracing::LooseEnd& one) {
            return sheet.curves[one.sources[0]].edge.sweep != 0;
        };
        for (const Tracing::LooseEnd& other : ends) {
            if (near.empty() && dot(other.at, end.at) > 0 && norm(other.at) > norm(end.at) + widest &&
                std::abs(cross(other.at, end.at)) < sheet.tolerance * norm(other.at) &&
                (is_tangential(end) || is_tangential(other))) {
                added.push_back({end.at, other.at});
            }
        }
        for (const Point point : near) {
            added.push_back({end.at, point});
        }
    }
    for (const Edge& edge : added) {
        sheet.curves.push_back({edge, -1, -static_cast<int>(sheet.curves.size())});
    }
    if (!added.empty()) {
        sheet.guesses.push_back(
            fmt::format("joined {} loose ends, across small gaps or along a sector's sides", added.size()));
        sheet.trace();
    }
}

void refuse_open_outlines(DrawnSheet& sheet) {
    constexpr std::size_t most_named = 4;
    const std::vector<Tracing::LooseEnd>& ends = sheet.traced.loose_ends;
    std::vector<Point> open;
    std::vector<std::string> places;
    int strays = 0;
    for (const Tracing::LooseEnd& end : ends) {
        const auto faces_it = [&](const Tracing::LooseEnd& other) {
            return &other != &end &&
                   norm(other.at - end.at) < std::min({0.05 * sheet.radius, end.length / 3, other.length / 3});
        };
        if (norm(end.at) > 1.1 * sheet.radius || end.length < widest_healed_gap * sheet.tolerance) {
            continue;
        }
        if (end.has_corner || std::ranges::any_of(ends, faces_it)) {
            open.push_back(end.at);
            places.push_back(sheet.place_of(end.at));
        } else if (++strays == 1) {
            sheet.guesses.push_back("left out lines that end freely and close no region, as at " +
                                    sheet.place_of(end.at));
        }
    }
    if (!open.empty()) {
        places.resize(std::min(places.size(), most_named));
        sheet.refuse(
            fmt::format(
                "an outline is open at {}{}", joined(places, " and "),
                open.size() > most_named ? fmt::format(", and at {} more places", open.size() - most_named) : ""),
            "Close it, raise drawing.tolerance, or name its layer in drawing.ignore.", open);
    }
}

}  // namespace

std::string DrawnSheet::place_of(Point at) const {
    const Point own = centre + (1 / unit) * at;
    const int decimals = std::clamp(static_cast<int>(std::ceil(3.5 - std::log10(radius / unit))), 0, 9);
    return fmt::format("({:.{}f}, {:.{}f})", own.x, decimals, own.y, decimals);
}

void DrawnSheet::trace() {
    traced = located({file.name}, "", [&] { return trace_edges(sheet_edges(*this), tolerance); });
    finder.emplace(traced.map);
    faces.clear();
}

void DrawnSheet::refuse(const std::string& problem, const std::string& remedy, const std::vector<Point>& places) const {
    std::vector<Shape> sketch;
    for (const CadCurve& curve : curves) {
        sketch.push_back(
            {std::string(air_layer), {{curve.edge.from, curve.edge.sweep}, {curve.edge.to, -curve.edge.sweep}}});
    }
    for (const Point place : places) {
        sketch.push_back({std::string(clash_layer), circle_about(place, radius / 30)});
    }
    throw DrawingError(InputError({file.name}, "", problem, remedy), std::move(sketch));
}

DrawnSheet lay_out_sheet(const NamedText& text, DrawingHints& hints) {
    DrawnSheet sheet{.file = read_cad_file(text)};
    sheet.curves = sheet.file.curves;
    sheet.guesses = sheet.file.notes;
    leave_out_layers(sheet, hints);
    take_usual_size(sheet);
    sheet.trace();
    centre_on_arcs(sheet);
    leave_out_surroundings(sheet);
    settle_unit(sheet, hints);
    sheet.trace();
    for (const bool with_free_ends : {true, false}) {
        if (!sheet.file.femm && leave_out_crossing_lines(sheet, with_free_ends)) {
            sheet.trace();
        }
    }
    close_gaps(sheet);
    refuse_open_outlines(sheet);
    state_fillings(sheet, hints);
    return sheet;
}

}  // namespace fluxfront
