#include <algorithm>
#include <map>

#include "models/topologies/drawing/moves.hpp"

namespace fluxfront {
namespace {

using Targets = std::map<int, Point>;  // by point

int start_point(const DrawnCell& cell, PlanarMap::Side side) {
    return side.reversed ? cell.map.curves[side.curve].to : cell.map.curves[side.curve].from;
}

int end_point(const DrawnCell& cell, PlanarMap::Side side) {
    return start_point(cell, {side.curve, !side.reversed});
}

std::set<int> points_of(const DrawnCell& cell, const std::vector<int>& faces) {
    std::set<int> points;
    for (const int face : faces) {
        for (const PlanarMap::Side side : cell.border_of({face})) {
            points.insert(start_point(cell, side));
        }
    }
    return points;
}

/// The pocket that a magnet lies in.
std::vector<int> cavity_round(const DrawnCell& cell, const Handle& handle) {
    for (const std::vector<int>& cavity : cell.cavities()) {
        if (!handle.faces.empty() && std::ranges::count(cavity, handle.faces[0]) > 0) {
            return cavity;
        }
    }
    return handle.faces;
}

/// A point on a border slides along it. It leaves the gap's circle only where an edge on that circle is moved.
void move_points(DrawnCell& cell, const Targets& targets, const std::set<int>& leaving_gap = {}) {
    std::vector<bool> was_concentric;
    for (int curve = 0; curve < std::ssize(cell.map.curves); ++curve) {
        const Edge edge = cell.map.edge_of({curve});
        was_concentric.push_back(cell.on_circle(edge, norm(edge.from)));
    }
    for (auto [index, target] : targets) {
        Point& point = cell.map.points[index];
        for (const int line : {0, 1}) {
            target = cell.on_axis(point, line) ? dot(target, cell.axis(line)) * cell.axis(line) : target;
        }
        for (const double radius : {cell.gap_radius, cell.back_radius}) {
            target = std::abs(norm(point) - radius) < same_point_distance && !leaving_gap.contains(index)
                         ? radius / norm(target) * target
                         : target;
        }
        point = target;
    }
    for (int index = 0; PlanarMap::Curve & curve : cell.map.curves) {
        if (was_concentric[index++] && curve.sweep != 0) {
            curve.sweep = angle_between(cell.map.points[curve.from], cell.map.points[curve.to]);
        }
    }
}

/// Other magnets among the points go along without changing their shape.
template <class Map>
void map_points(DrawnCell& cell, const Handle& handle, const std::vector<int>& faces, const Map& map, bool rigid) {
    Targets targets;
    for (const int point : points_of(cell, faces)) {
        targets[point] = map(cell.map.points[point]);
    }
    for (const PlanarMap::Side side : faces.empty() ? handle.sides : std::vector<PlanarMap::Side>()) {
        for (const int point : {start_point(cell, side), end_point(cell, side)}) {
            targets[point] = map(cell.map.points[point]);
        }
    }
    for (const std::vector<int>& magnet : cell.magnets()) {
        if (!rigid && std::ranges::count(faces, magnet[0]) > 0 && std::ranges::count(handle.faces, magnet[0]) == 0) {
            const Point middle = BlockFrame(cell, magnet).middle();
            for (const int point : points_of(cell, magnet)) {
                targets[point] = cell.map.points[point] + map(middle) - middle;
            }
        }
    }
    move_points(cell, targets);
}

/// Adds to the span along a direction. The end that stays is the one on a mirror line, or else `kept`: 0 for the low
/// end, and 1 for the high one. What lies beyond an end goes along with it.
auto stretching(const DrawnCell& cell, const Handle& handle, Point direction, Interval span, double added,
                double kept) {
    for (const int line : {0, 1}) {
        if (std::abs(dot(cell.axis(line), direction)) < 0.02 &&
            std::ranges::any_of(handle.faces, [&](int face) { return cell.axis_along(face) == line; })) {
            kept = std::abs(span.low) < std::abs(span.high) ? 0 : 1;
            added /= 2;
        }
    }
    return [=](Point at) {
        return at + added * (std::clamp((dot(at, direction) - span.low) / span.width(), 0.0, 1.0) - kept) * direction;
    };
}

bool has_flat_base(const DrawnCell& cell, const Handle& handle) {
    return std::ranges::any_of(cell.border_of(handle.faces), [&](PlanarMap::Side side) {
        return cell.filling_of(cell.beyond(side)) == Filling::steel && cell.map.curves[side.curve].sweep == 0;
    });
}

/// The displacement that moves each of two edges by its own distance along its normal.
Point mitre(Point normal, double distance, Point other_normal, double other_distance) {
    const double sine = cross(normal, other_normal);
    if (std::abs(sine) < 0.4) {
        const Point own = distance == 0 ? other_normal : other_distance == 0 ? normal : normal + other_normal;
        return (distance == 0 ? other_distance : distance) / std::max(norm(own), 0.5) * own;
    }
    return (1 / sine) * Point{distance * other_normal.y - other_distance * normal.y,
                              other_distance * normal.x - distance * other_normal.x};
}

Point into_steel(const Edge& edge, double fraction) {
    return rotated(heading_at(edge, fraction), -pi / 2);
}

/// `distance_at` takes the index of a side and a fraction of its length. The magnets' corners stay.
template <class Distance>
void offset_sides(DrawnCell& cell, const std::vector<PlanarMap::Side>& sides, const Distance& distance_at,
                  bool reshape_arcs) {
    struct Wall {
        Point normal;
        double distance = 0;
    };
    std::map<int, std::vector<Wall>> walls;  // by point
    std::vector<Point> middles;
    std::set<int> leaving_gap;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const Edge edge = cell.map.edge_of(sides[i]);
        walls[start_point(cell, sides[i])].push_back({into_steel(edge, 0), distance_at(i, 0)});
        walls[end_point(cell, sides[i])].push_back({into_steel(edge, 1), distance_at(i, 1)});
        middles.push_back(edge.at(0.5) + distance_at(i, 0.5) * into_steel(edge, 0.5));
        if (cell.on_circle(edge, cell.gap_radius)) {
            leaving_gap.insert({start_point(cell, sides[i]), end_point(cell, sides[i])});
        }
    }
    for (int index = 0; index < std::ssize(cell.map.curves); ++index) {
        const PlanarMap::Curve& curve = cell.map.curves[index];
        const bool is_wall =
            cell.filling_of(curve.left) == Filling::steel || cell.filling_of(curve.right) == Filling::steel;
        for (const auto& [point, end] : {std::pair(curve.from, 0.0), std::pair(curve.to, 1.0)}) {
            if (is_wall && walls.contains(point) && std::ranges::count(sides, index, &PlanarMap::Side::curve) == 0) {
                walls[point].push_back({into_steel(cell.map.edge_of({index}), end)});
            }
        }
    }
    Targets targets;
    for (const auto& [point, pair] : walls) {
        targets[point] =
            cell.map.points[point] + mitre(pair[0].normal, pair[0].distance, pair.back().normal, pair.back().distance);
    }
    for (const std::vector<int>& magnet : cell.magnets()) {
        std::ranges::for_each(points_of(cell, magnet), [&](int point) { targets.erase(point); });
    }
    move_points(cell, targets, leaving_gap);
    for (std::size_t i = 0; i < sides.size() && reshape_arcs; ++i) {
        const Edge edge = cell.map.edge_of(sides[i]);
        const double sweep =
            std::clamp(2 * angle_between(middles[i] - edge.from, edge.to - middles[i]), -pi / 2, pi / 2);
        cell.map.curves[sides[i].curve].sweep = std::abs(sweep) < 2e-3 ? 0 : sides[i].reversed ? -sweep : sweep;
    }
}

/// Each run of sides from its start.
std::vector<PlanarMap::Side> in_walking_order(const DrawnCell& cell, std::vector<PlanarMap::Side> sides) {
    for (auto next = sides.begin(); next != sides.end(); ++next) {
        const auto follows = [&](PlanarMap::Side before, PlanarMap::Side side) {
            return end_point(cell, before) == start_point(cell, side);
        };
        auto found = std::find_if(
            next, sides.end(), [&](PlanarMap::Side side) { return next != sides.begin() && follows(next[-1], side); });
        if (found == sides.end()) {
            found = std::find_if(next, sides.end(), [&](PlanarMap::Side side) {
                return std::none_of(next, sides.end(), [&](PlanarMap::Side before) { return follows(before, side); });
            });
        }
        std::iter_swap(next, found == sides.end() ? next : found);
    }
    return sides;
}

/// Cuts a side at a fraction of its length. It keeps the first part, and the second is given.
PlanarMap::Side split_side(PlanarMap& map, PlanarMap::Side side, double fraction) {
    const int point = static_cast<int>(map.points.size());
    const int added = static_cast<int>(map.curves.size());
    map.points.push_back(map.edge_of(side).at(fraction));
    PlanarMap::Curve rest = map.curves[side.curve];
    (side.reversed ? map.curves[side.curve].from : map.curves[side.curve].to) = point;
    (side.reversed ? rest.to : rest.from) = point;
    map.curves[side.curve].sweep *= fraction;
    rest.sweep *= 1 - fraction;
    map.curves.push_back(rest);
    for (PlanarMap::Face& face : map.faces) {
        for (PlanarMap::Loop& loop : face.loops) {
            if (const auto at = std::ranges::find(loop, side.curve, &PlanarMap::Side::curve); at != loop.end()) {
                loop.insert(at->reversed == side.reversed ? at + 1 : at, {added, at->reversed});
            }
        }
    }
    return {added, side.reversed};
}

/// A uniform quadratic B-spline, with its controls at 0, 1, 2, ...
double blended_controls(const std::vector<double>& controls, double place) {
    const int nearest = static_cast<int>(std::lround(place));
    const double rest = place - nearest;
    const auto control = [&](int i) { return controls[std::clamp(i, 0, static_cast<int>(controls.size()) - 1)]; };
    return square(0.5 - rest) / 2 * control(nearest - 1) + (0.75 - square(rest)) * control(nearest) +
           square(0.5 + rest) / 2 * control(nearest + 1);
}

}  // namespace

void shift_handle(DrawnCell& cell, const Handle& handle, double distance) {
    const std::vector<int> cavity = cavity_round(cell, handle);
    const bool on_second = std::ranges::any_of(cavity, [&](int face) { return cell.axis_along(face) == 1; });
    map_points(
        cell, handle, cavity, [&](Point at) { return at + distance * cell.axis(on_second ? 1 : 0); }, true);
}

void turn_handle(DrawnCell& cell, const Handle& handle, double angle) {
    const std::vector<int> cavity = cavity_round(cell, handle);
    // About the point that is nearest to the pole's axis, so that a post keeps its width.
    std::vector<int> magnets = cavity;
    std::erase_if(magnets, [&](int face) { return cell.faces[face].filling != Filling::magnet; });
    const Point pivot = cell.map.points[std::ranges::min(points_of(cell, magnets.empty() ? cavity : magnets), {},
                                                         [&](int point) { return cell.map.points[point].y; })];
    map_points(
        cell, handle, cavity, [&](Point at) { return pivot + rotated(at - pivot, angle); }, true);
    for (const int face : cavity) {
        cell.faces[face].magnetization = rotated(cell.faces[face].magnetization, angle);
    }
}

void thicken_handle(DrawnCell& cell, const Handle& handle, double added) {
    const double inwards = cell.outer() ? 1 : -1;
    if (handle.kind == Handle::Kind::surface_magnet) {
        const std::set<int> own = points_of(cell, handle.faces);
        const bool flat = has_flat_base(cell, handle);
        Targets targets;
        for (const PlanarMap::Curve& curve : cell.map.curves) {
            const bool is_seat =
                (cell.filling_of(curve.left) == Filling::steel) != (cell.filling_of(curve.right) == Filling::steel) &&
                curve.left != PlanarMap::nothing && curve.right != PlanarMap::nothing;
            for (const int point : is_seat ? std::vector{curve.from, curve.to} : std::vector<int>()) {
                const Point at = cell.map.points[point];
                targets[point] =
                    at + inwards * added * (flat && own.contains(point) ? Point{1, 0} : (1 / norm(at)) * at);
            }
        }
        move_points(cell, targets);
        return;
    }
    const BlockFrame frame(cell, handle.faces);
    const double kept = handle.kind != Handle::Kind::block                ? 0.5
                        : inwards * dot(frame.across, frame.middle()) > 0 ? 0
                                                                          : 1;
    map_points(cell, handle, cavity_round(cell, handle),
               stretching(cell, handle, frame.across, frame.across_span, added, kept), false);
}

void lengthen_handle(DrawnCell& cell, const Handle& handle, double added) {
    if (handle.kind == Handle::Kind::surface_magnet) {
        double widest = 0;
        for (const int point : points_of(cell, handle.faces)) {
            widest = std::max(widest, angle_of(cell.map.points[point]));
        }
        const double growth = added / (2 * widest * cell.gap_radius);
        map_points(
            cell, handle, handle.faces,
            [&, flat = has_flat_base(cell, handle)](Point at) {
                return flat ? Point{at.x, (1 + growth) * at.y} : rotated(at, growth * angle_of(at));
            },
            true);
        return;
    }
    const BlockFrame frame(cell, handle.faces);
    const double outwards = std::abs(frame.along.y) > 0.05 ? frame.along.y : -frame.along.x;  // a spoke grows inwards
    const double kept = handle.kind != Handle::Kind::block ? 0.5 : outwards > 0 ? 0 : 1;
    map_points(cell, handle, handle.faces, stretching(cell, handle, frame.along, frame.along_span, added, kept), true);
}

void offset_handle(DrawnCell& cell, const Handle& handle, double distance) {
    offset_sides(
        cell, handle.sides, [&](std::size_t, double) { return handle.sense * distance; }, false);
}

void bend_handle(DrawnCell& cell, const Handle& handle, const std::vector<double>& controls) {
    constexpr double pieces_per_control = 2;
    double length = 0;
    for (const PlanarMap::Side side : handle.sides) {
        length += cell.map.edge_of(side).length();
    }
    const double spacing = length / static_cast<double>(controls.size());
    std::vector<PlanarMap::Side> pieces;
    std::vector<double> starts = {0};
    for (PlanarMap::Side side : in_walking_order(cell, handle.sides)) {
        for (auto left = std::lround(std::ceil(pieces_per_control * cell.map.edge_of(side).length() / spacing));
             left > 0; --left) {
            pieces.push_back(side);
            side = left > 1 ? split_side(cell.map, side, 1 / static_cast<double>(left)) : side;
            starts.push_back(starts.back() + cell.map.edge_of(pieces.back()).length());
        }
    }
    std::vector<Point> corners;
    for (const std::vector<int>& magnet : cell.magnets()) {
        std::ranges::transform(points_of(cell, magnet), std::back_inserter(corners),
                               [&](int point) { return cell.map.points[point]; });
    }
    const auto distance_at = [&](std::size_t piece, double fraction) {
        // It fades out towards the magnets' corners.
        double share = 1;
        for (const Point corner : corners) {
            share = std::min(share, 2 * norm(cell.map.edge_of(pieces[piece]).at(fraction) - corner) / spacing);
        }
        return handle.sense * share *
               blended_controls(controls, std::lerp(starts[piece], starts[piece + 1], fraction) / spacing - 0.5);
    };
    offset_sides(cell, pieces, distance_at, true);
}

}  // namespace fluxfront
