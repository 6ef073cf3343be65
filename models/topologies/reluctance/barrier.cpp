#include "models/topologies/reluctance/barrier.hpp"

#include <algorithm>
#include <numeric>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

/// Ends a side with the arc that touches both it and, at the tip, the circle under the tangential rib.
Chain rounded_to_tip(const Chain& side, Point tip, double shortest) {
    const auto centre_at = [&](double radius) { return (1 - radius / norm(tip)) * tip; };
    double low = 0;
    for (double high = norm(tip); high - low > same_point_distance / 10;) {
        const double middle = std::midpoint(low, high);
        (distance_to(side, centre_at(middle)) > middle ? low : high) = middle;
    }
    const Point centre = centre_at(low);
    Chain chain = up_to_nearest(side, centre);
    Point touch = chain.back().to;
    if (chain.back().length() < shortest) {  // it would only refine the mesh
        touch = chain.back().from;
        chain.pop_back();
    }
    // The arc is tangent at the tip, so it turns by twice the angle between that tangent and its chord.
    const Point tangent = rotated(tip, cross(touch, tip) > 0 ? pi / 2 : -pi / 2);
    chain.push_back({touch, tip, 2 * angle_between(tip - touch, tangent)});
    return chain;
}

/// The angle from a round end's tip over which the rib stays within half again of its least thickness.
double thin_reach(const Edge& arc, const BarrierStyle& style) {
    const double curvature = std::max(std::abs(arc.sweep) / arc.length() - 1 / style.rib_radius, 1e-9);
    return std::min(std::sqrt(style.tangential_rib() / curvature) / style.rib_radius,
                    std::abs(angle_between(arc.from, arc.to)));
}

Detail tangential_rib_of(const Barrier& barrier, const BarrierStyle& style) {
    const auto [outer, inner] = std::pair(barrier.outer.back(), barrier.inner.back());
    const double from = angle_of(outer.to) - (style.round_ends ? thin_reach(outer, style) : 0);
    const double to = angle_of(inner.to) + (style.round_ends ? thin_reach(inner, style) : 0);
    const double radius = std::midpoint(style.rib_radius, style.surface_radius);
    return {{polar(radius, from), polar(radius, to), to - from}, style.tangential_rib()};
}

Outline air_between(const Chain& outer, const Chain& inner, bool ends_at_rib) {
    Chain loop = outer;
    const auto [from, to] = std::pair(outer.back().to, inner.back().to);
    loop.push_back({from, to, ends_at_rib ? angle_between(from, to) : 0});
    std::ranges::copy(reversed(inner), std::back_inserter(loop));
    return outline_of(loop);
}

/// `radius` is that of the side on the axis, or of its magnet's face.
void begin_on_axis(Chain& edge, double radius) {
    const Point start = edge.front().from;
    const Point corner{radius, start.y};
    Chain lead = {{{radius, 0}, corner}, {corner, start}};
    std::erase_if(lead, [](const Edge& piece) { return piece.length() <= same_point_distance; });
    edge.insert(edge.begin(), lead.begin(), lead.end());
}

MagnetBlock seated_magnet(const BarrierPlace& place, const BarrierFilling& filling, double half_width,
                          const BarrierStyle& style) {
    const auto& [outer, inner, angle] = place;
    double step = (outer - inner - filling.magnet_thickness.value_or(outer - inner)) / 2;
    step = std::abs(step) < style.tangential_rib() / 20 ? 0 : step;
    const double from = filling.radial_rib / 2;
    return {{{outer - step, from}, {outer - step, from + half_width}},
            {{inner + step, from}, {inner + step, from + half_width}}};
}

/// From the knees outwards, where both sides run parallel to the pole's edge.
std::optional<MagnetBlock> magnet_in_arm(const Barrier& barrier, double fill, const BarrierStyle& style) {
    const Point along = polar(1, style.half_pitch);
    const auto is_arm = [&](const Edge& edge) {
        return edge.sweep == 0 && std::abs(cross(along, edge.to - edge.from)) < same_point_distance;
    };
    const auto outer = std::ranges::find_if(barrier.outer, is_arm);
    const auto inner = std::ranges::find_if(barrier.inner, is_arm);
    if (outer == barrier.outer.end() || inner == barrier.inner.end()) {
        return std::nullopt;
    }
    const double from = std::max(dot(outer->from, along), dot(inner->from, along)) + style.thinnest();
    const double width = fill * (std::min(dot(outer->to, along), dot(inner->to, along)) - style.thinnest() - from);
    const auto on = [&](const Edge& side) {
        const Point start = side.from + (from - dot(side.from, along)) * along;
        return Edge{start, start + width * along};
    };
    return width > 2 * style.thinnest() ? std::optional(MagnetBlock{on(*outer), on(*inner)}) : std::nullopt;
}

/// Adds the air, and a magnet in the arm that may part it in two.
void fill_between_sides(Barrier& barrier, double arm_fill, const BarrierStyle& style) {
    const std::optional<MagnetBlock> arm = arm_fill > 0 ? magnet_in_arm(barrier, arm_fill, style) : std::nullopt;
    if (arm) {
        const auto beyond = [](const Chain& side, Point point) {
            return reversed(up_to_nearest(reversed(side), point));
        };
        barrier.air = {air_between(up_to_nearest(barrier.outer, arm->face.from),
                                   up_to_nearest(barrier.inner, arm->back.from), false),
                       air_between(beyond(barrier.outer, arm->face.to), beyond(barrier.inner, arm->back.to), true)};
        barrier.magnets.push_back(*arm);
    } else {
        barrier.air = {air_between(barrier.outer, barrier.inner, true)};
    }
    const auto stands_free = [&](Point corner) {
        return corner.y > same_point_distance && std::ranges::none_of(barrier.magnets, [&](const MagnetBlock& magnet) {
                   return distance_to(edges_of(magnet.outline()), corner) < style.thinnest() / 2;
               });
    };
    for (Outline& air : barrier.air) {
        air = style.fillet_radius > 0 ? with_fillets(air, style.fillet_radius, stands_free) : air;
    }
}

}  // namespace

std::optional<Barrier> draw_barrier(const BarrierStyle& style, const BarrierPlace& place, const BarrierFilling& filling,
                                    const std::string& keys, Defects& defects) {
    const double pitch = 2 * style.half_pitch * style.surface_radius;
    const BarrierSide outer(style, place, BarrierSide::Face::outer);
    const BarrierSide inner(style, place, BarrierSide::Face::inner);
    const double under_surface = std::sqrt(square(style.rib_radius) - square(place.outer));
    const double beside_rib = outer.end().y - filling.radial_rib / 2 - style.thinnest();
    if (!defects.require(beside_rib / pitch, "a barrier has no length beside its radial rib",
                         "make its angle larger, or rotor.design_speed or the rib smaller",
                         {keys + "angle", "rotor.design_speed", keys + "radial_rib", "rotor.radial_rib"})) {
        return std::nullopt;
    }
    const double room = std::max(0.0, beside_rib - std::max(0.0, outer.end().y - under_surface));
    if (!defects.require((room - filling.magnet_width.value_or(0) / 2) / pitch, "a magnet is wider than its barrier",
                         "make it narrower, or leave its width out", {keys + "magnet_width"})) {
        return std::nullopt;
    }

    Barrier barrier{place, filling.radial_rib};
    const double flat = std::clamp(outer.flat_reach() - filling.radial_rib / 2 - 1.1 * style.thinnest(), 0.0, room);
    const double half_magnet = filling.magnet_width.value_or(2 * filling.magnet_fill * flat) / 2;
    const bool seated = half_magnet > style.thinnest();
    if (seated) {
        barrier.magnets.push_back(seated_magnet(place, filling, half_magnet, style));
    }
    const double offset = filling.radial_rib / 2 + (seated ? half_magnet : 0);
    barrier.outer = outer.from(offset, seated);
    barrier.inner = inner.from(offset, seated);
    if (style.round_ends) {
        for (Chain* side : {&barrier.outer, &barrier.inner}) {
            *side = rounded_to_tip(*side, polar(style.rib_radius, place.angle), style.thinnest());
        }
    }
    fill_between_sides(barrier, filling.arm_fill, style);
    barrier.details = {tangential_rib_of(barrier, style)};
    if (filling.radial_rib > 0) {
        barrier.details.push_back({{{place.inner, 0}, {place.outer, 0}}, filling.radial_rib});
    }
    begin_on_axis(barrier.outer, (seated ? barrier.magnets.front().face : barrier.outer.front()).from.x);
    begin_on_axis(barrier.inner, (seated ? barrier.magnets.front().back : barrier.inner.front()).from.x);
    return barrier;
}

Outline cap_over(const Chain& edge, const BarrierStyle& style) {
    const double angle = angle_of(edge.back().to);
    Chain loop = edge;
    loop.push_back({polar(style.surface_radius, angle), {style.surface_radius, 0}, -angle});
    return outline_of(loop);
}

Polyline points_along(const Chain& edge) {
    constexpr int per_piece = 8;
    Polyline points;
    for (const Edge& piece : edge) {
        for (int i = 0; i < per_piece; ++i) {
            points.push_back(piece.at((i + 0.01) / per_piece));
        }
    }
    points.push_back(edge.back().to);
    return points;
}

double clearance_beneath(const Chain& upper, const Chain& lower, const BarrierStyle& style) {
    const Chain cap = edges_of(cap_over(upper, style));
    double least = std::numeric_limits<double>::infinity();
    for (const Point point : points_along(lower)) {
        least = std::min(least, (encloses(cap, point) ? -1 : 1) * distance_to(upper, point));
    }
    for (const Edge& piece : upper) {
        least = std::min(least, distance_to(lower, piece.to));
    }
    return least;
}

}  // namespace fluxfront
