#include "models/topologies/flux_switching/switching_shape.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

/// On a circle, at a distance from the x axis.
Point beside_axis(double radius, double distance) {
    return polar(radius, std::asin(distance / radius));
}

Edge rotor_flank(const SwitchingShape& shape) {
    return {beside_axis(shape.root_radius(), shape.rotor_root_width / 2),
            beside_axis(shape.rotor_radius, shape.rotor_tip_width / 2)};
}

Outline rotor_hole(const SwitchingShape& shape) {
    const double base = shape.shaft_radius + shape.hole_web;
    return {{{base, 0}}, {{base + shape.hole_height, 0}}, {{base, shape.hole_width / 2}}};
}

/// Between two circles and two sides, each of which gives its point on a circle.
Outline between_sides(double inner, double outer, const auto& first, const auto& second) {
    return {{first(inner)},
            {first(outer), angle_between(first(outer), second(outer))},
            {second(outer)},
            {second(inner), angle_between(second(inner), first(inner))}};
}

void check_stator(const SwitchingShape& shape, double thinnest, Defects& defects) {
    defects.require((shape.bottom_radius() - shape.bore_radius - shape.tip_depth - 2 * thinnest) / shape.bore_radius,
                    "the slot has no depth", "make stator.yoke_depth smaller, or leave the stator more radial room",
                    {"stator.yoke_depth", "bore_diameter", "outer_diameter", "slot.tip_depth"});
    defects.require((shape.magnet_length() - 2 * thinnest) / shape.bore_radius, "the magnet has no length",
                    "make magnet.recess smaller", {"magnet.recess", "bore_diameter", "outer_diameter"});
    defects.require(std::sin(pi / shape.slots) - (shape.half_pole() + thinnest / 2) / shape.bore_radius,
                    "teeth and magnets leave the slot no opening", "make the teeth or the magnets narrower",
                    {"stator.tooth_width", "magnet.thickness", "stator.tooth_ratio"});
}

void check_rotor(const SwitchingShape& shape, double thinnest, Defects& defects) {
    if (!defects.require((shape.rotor_radius - shape.root_radius() - 2 * thinnest) / shape.bore_radius,
                         "the rotor's teeth have no length", "make rotor.yoke_depth or inner_diameter smaller",
                         {"rotor.yoke_depth", "inner_diameter", "bore_diameter"})) {
        return;
    }
    const double room = 2 * std::sin(pi / shape.teeth);
    defects.require(room - (shape.rotor_tip_width + thinnest) / shape.rotor_radius, "the rotor's teeth touch",
                    "lower rotor.tooth_ratio", {"rotor.tooth_ratio", "rotor.teeth"});
    defects.require(room - (shape.rotor_root_width + thinnest / 2) / shape.root_radius(),
                    "the rotor's teeth overlap at their roots", "lower rotor.taper, or make rotor.yoke_depth larger",
                    {"rotor.taper", "rotor.yoke_depth", "rotor.tooth_ratio"});
    if (defects.any() || shape.hole_width == 0) {
        return;
    }
    const Outline hole = rotor_hole(shape);
    const Edge side{hole[1].at, hole[2].at};
    const Edge flank = rotor_flank(shape);
    const Point root = flank.from;
    const double beside_root = cross(root - side.from, side.to - side.from) / side.length();
    const double clearance =
        std::min({shape.rotor_radius - side.from.x, side.from.x > root.x ? beside_root : side.distance(root),
                  side.to.x < root.x ? shape.root_radius() - norm(side.to) : root.y - side.to.y,
                  flank.distance(side.to), 2 * cross(side.to, polar(1, pi / shape.teeth))});
    defects.require((clearance - thinnest) / shape.bore_radius, "the lightening hole cuts through the rotor's steel",
                    "make the hole smaller", {"rotor.hole.width", "rotor.hole.height", "rotor.hole.web"});
}

}  // namespace

double SwitchingShape::half_tooth_angle(double radius) const {
    const double share = std::max(0.0, (radius - root_radius()) / (rotor_radius - root_radius()));
    return std::asin(std::lerp(rotor_root_width, rotor_tip_width, share) / (2 * std::max(radius, root_radius())));
}

/// The cores' potentials alternate, and change evenly across each magnet. Each harmonic of that decays into the air
/// outside.
double SwitchingShape::outer_permeance() const {
    const double edge = magnet_thickness * slots / (4 * outer_radius);
    double sum = 0;
    for (int order = 1; order * edge < 40; order += 2) {
        sum += square(std::sin(order * edge) / (order * edge)) / order;
    }
    return 2 / pi * sum;
}

SwitchingShape switching_shape(const Parameters& machine) {
    const double tip = machine.real("rotor.tooth_ratio") * machine.real("stator.tooth_width");
    return {.slots = machine.integer("slots"),
            .teeth = machine.integer("rotor.teeth"),
            .outer_radius = machine.real("outer_diameter") / 2,
            .bore_radius = machine.real("bore_diameter") / 2,
            .rotor_radius = machine.real("bore_diameter") / 2 - machine.real("air_gap"),
            .shaft_radius = machine.real("inner_diameter") / 2,
            .magnet_thickness = machine.real("magnet.thickness"),
            .tooth_width = machine.real("stator.tooth_width"),
            .yoke_depth = machine.real("stator.yoke_depth"),
            .tip_depth = machine.real("slot.tip_depth"),
            .rotor_tip_width = tip,
            .rotor_root_width = machine.real("rotor.taper") * tip,
            .rotor_yoke_depth = machine.real("rotor.yoke_depth"),
            .hole_width = machine.real("rotor.hole.width"),
            .hole_height = machine.real("rotor.hole.height"),
            .hole_web = machine.real("rotor.hole.web"),
            .magnet_recess = machine.real("magnet.recess"),
            .magnet_pieces = machine.integer("magnet.width_segments")};
}

bool check_shape(const SwitchingShape& shape, Defects& defects) {
    const double thinnest = 0.03 * 2 * pi * shape.bore_radius / std::max(shape.slots, shape.teeth);
    check_stator(shape, thinnest, defects);
    check_rotor(shape, thinnest, defects);
    return !defects.any();
}

Stator draw_switching_stator(const SwitchingShape& shape, int layers) {
    const double half_pitch = pi / shape.slots;
    const auto from_pole = [&](double distance) {
        return [=](double radius) { return rotated(beside_axis(radius, -distance), half_pitch); };
    };
    const auto axis = [](double radius) { return Point{radius, 0}; };
    const auto wall = from_pole(shape.half_pole());
    const auto magnet_face = from_pole(shape.magnet_thickness / 2);
    const double bore = shape.bore_radius;
    const double top = bore + shape.tip_depth;
    const double bottom = shape.bottom_radius();

    HalfCell cell = blank_half_cell("stator_core", RegionKind::steel, bore, shape.outer_radius, half_pitch);
    const Outline wound = between_sides(top, bottom, axis, wall);
    cell.regions.push_back(
        {"winding", RegionKind::winding, wound, {}, layers == 2 ? WindingLayer::by_side : WindingLayer::first});
    if (shape.tip_depth > 0) {
        cell.regions.push_back({"opening", RegionKind::air, between_sides(bore, top, axis, wall)});
    }
    for (int piece = 0; piece < shape.magnet_pieces; ++piece) {
        const auto cut = [&](double at) {
            return std::lerp(bore + shape.magnet_recess, shape.outer_radius, at / shape.magnet_pieces);
        };
        cell.regions.push_back({"magnet", RegionKind::magnet,
                                between_sides(cut(piece), cut(piece + 1), magnet_face, from_pole(0)),
                                polar(shape.magnet_sign(), half_pitch + pi / 2)});
    }
    if (shape.magnet_recess > 0) {
        cell.regions.push_back(
            {"recess", RegionKind::air, between_sides(bore, bore + shape.magnet_recess, magnet_face, from_pole(0))});
    }
    for (const Point corner : {wall(bore), magnet_face(bore)}) {
        cell.details.push_back({{corner, corner}, 2 * shape.air_gap()});
    }
    const Point outer_corner = magnet_face(shape.outer_radius);
    cell.details.push_back({{outer_corner, outer_corner}, 2 * shape.magnet_thickness});

    const double middle = std::midpoint(top, bottom);
    const auto over_pole = [&](Point point) { return rotated(mirrored(point), 2 * half_pitch); };
    cell.callouts = {{"stator.yoke_depth", {axis(bottom), axis(shape.outer_radius)}},
                     {"stator.tooth_width", {wall(middle), magnet_face(middle)}},
                     {"magnet.thickness", {magnet_face(bottom), over_pole(magnet_face(bottom))}}};

    const AreaMoments moments = moments_of(wound);
    const SlotSizes sizes{.opening_width = 2 * wall(top).y,
                          .tip_depth = shape.tip_depth,
                          .wound_depth = bottom - top,
                          .wound_area = 2 * moments.area,
                          .tooth_width = 2 * shape.tooth_width,
                          .yoke_depth = shape.yoke_depth};
    return {cell, sizes, {moments.centroid.x, sizes.wound_area / sizes.wound_depth, sizes.wound_depth}};
}

HalfCell draw_toothed_rotor(const SwitchingShape& shape) {
    const double half_pitch = pi / shape.teeth;
    const Edge flank = rotor_flank(shape);
    HalfCell cell =
        blank_half_cell("rotor_core", RegionKind::steel, shape.shaft_radius, shape.rotor_radius, half_pitch);
    cell.regions.push_back({"slot", RegionKind::air,
                            between_sides(
                                shape.root_radius(), shape.rotor_radius,
                                [&](double radius) { return radius < shape.rotor_radius ? flank.from : flank.to; },
                                [&](double radius) { return polar(radius, half_pitch); })});
    cell.details.push_back({{flank.to, flank.to}, 2 * shape.air_gap()});
    cell.callouts = {
        {"rotor.tooth_ratio", {mirrored(flank.to), flank.to}},
        {"rotor.taper", {mirrored(flank.from), flank.from}},
        {"rotor.yoke_depth", {polar(shape.shaft_radius, half_pitch), polar(shape.root_radius(), half_pitch)}}};
    if (shape.hole_width > 0) {
        const Outline hole = rotor_hole(shape);
        cell.regions.push_back({"hole", RegionKind::air, hole});
        const Edge side{hole[1].at, hole[2].at};
        const Edge neck{flank.from, side.at(side.nearest(flank.from))};
        cell.details.push_back({neck, neck.length()});
        cell.callouts.push_back({"rotor.hole.width", {mirrored(hole[2].at), hole[2].at}});
    }
    return cell;
}

HalfCell with_outer_air(HalfCell stator) {
    // The longest wave has fallen to a fifth at the ring's far side, which changes its permeance by 10 %.
    constexpr double decay = 1.5;
    const double back = stator.outer_radius;
    stator.outer_radius *= std::exp(decay * 2 * stator.angle / pi);
    stator.regions.front().outline = ring_sector(stator.inner_radius, stator.outer_radius, 0, stator.angle);
    stator.regions.push_back({"outside", RegionKind::air, ring_sector(back, stator.outer_radius, 0, stator.angle)});
    return stator;
}

}  // namespace fluxfront
