#include "models/topologies/ipm/magnet_layer.hpp"

#include <algorithm>

#include "core/geometry/clearance.hpp"
#include "core/geometry/slivers.hpp"

namespace fluxfront {
namespace {

double opening_angle(const Parameters& machine, const std::string& keys) {
    constexpr double flattest_v = 179.9 * degree;
    const double angle = machine.optional_real(keys + "v_angle").value_or(pi);
    return angle > flattest_v ? pi : angle;
}

}  // namespace

MagnetLayer::MagnetLayer(const Parameters& machine, const std::string& keys)
    : keys_(keys),
      rotor_(machine, keys),
      v_angle_(opening_angle(machine, keys)),
      thickness_(machine.real(magnet_key("thickness"))),
      post_(ligament_width(machine.real(keys + "post_width"))),
      given_width_(machine.optional_real(magnet_key("width"))),
      bridge_length_(machine.optional_real(keys + "bridge_length")),
      half_web_(machine.real("rotor.web_width") / 2),
      pocket_depth_(thickness_ - machine.real("rotor.stop_height")),
      along_(polar(1, v_angle_ / 2)),
      deeper_(rotated(along_, pi / 2)),
      tip_(polar(rotor_.pocket_radius, machine.real(keys + "pole_arc") * rotor_.half_pitch)),
      length_((tip_.y - post_ / 2) / along_.y),
      apex_(tip_ - length_ * along_) {}

double MagnetLayer::to_web(double depth) const {
    const double approach = cross(polar(1, rotor_.half_pitch), along_);
    return approach > 0 ? beside_web(at(0, depth)) / approach : rotor_.outer_radius * 2;
}

double MagnetLayer::to_circle(double depth) const {
    const Point start = at(0, depth);
    return std::sqrt(std::max(0.0, square(rotor_.pocket_radius) - square(cross(start, along_)))) - dot(start, along_);
}

double MagnetLayer::room() const {
    return std::min({length_, to_web(thickness_), to_circle(thickness_)}) - rotor_.clearance;
}

double MagnetLayer::width() const {
    return given_width_ ? *given_width_ / (spans_axis() ? 2 : 1) : std::max(room(), rotor_.clearance);
}

Outline MagnetLayer::outer_pocket() const {
    const double web_angle = rotor_.half_pitch - std::asin(std::min(1.0, half_web_ / rotor_.pocket_radius));
    const Point on_circle = at(to_circle(pocket_depth_), pocket_depth_);
    const Point back = at(width(), pocket_depth_);
    const double end_angle = angle_of(tip_) + bridge_length_.value_or(rotor_.outer_radius) / rotor_.pocket_radius;
    const bool ends_early = end_angle < std::min(web_angle, angle_of(on_circle));
    const Point bridge_end = ends_early                        ? polar(rotor_.pocket_radius, end_angle)
                             : angle_of(on_circle) < web_angle ? on_circle
                                                               : polar(rotor_.pocket_radius, web_angle);
    if (norm(bridge_end - tip_) < least_merged) {
        return {{at(width(), 0)}, {tip_}, {tip_}, {back}};
    }
    Outline pocket = {{at(width(), 0)}, {tip_, angle_between(tip_, bridge_end)}, {bridge_end}};
    // A side along the web or the slot's back that is shorter than this would only refine the mesh.
    const Point on_web = at(to_web(pocket_depth_), pocket_depth_);
    if (!ends_early && angle_of(on_circle) >= web_angle &&
        std::min(norm(on_web - bridge_end), norm(on_web - back)) > rotor_.clearance / 2) {
        pocket.push_back({on_web});
    }
    pocket.push_back({back});
    return pocket;
}

Outline MagnetLayer::whole_slot() const {
    Outline slot = outer_pocket();
    slot.insert(slot.end(),
                {{at(width(), thickness_)}, {at(0, thickness_)}, {at(0, pocket_depth_)}, {root()}, {apex_}});
    return slot;
}

std::vector<Point> MagnetLayer::check(Defects& defects) const {
    const double pole_pitch = 2 * rotor_.half_pitch * rotor_.outer_radius;
    const Edge back{flat() ? at(0, thickness_) : root(), at(length_, thickness_)};
    const double deepest = std::min({back.distance({}), norm(at(0, thickness_)), root().x});
    std::vector<Point> clashes;
    if (!defects.require((beside_web(tip_) - rotor_.clearance) / pole_pitch,
                         "the pockets of neighbouring poles leave no web between them",
                         "make " + keys_ + "pole_arc or rotor.web_width smaller",
                         {keys_ + "pole_arc", "rotor.web_width"})) {
        clashes.push_back(tip_);
    }
    if (!defects.require(
            (deepest - rotor_.inner_radius - rotor_.bridge) / pole_pitch, "the magnets reach into the shaft",
            "make " + keys_ + "v_angle larger, or inner_diameter or " + magnet_key("thickness") + " smaller",
            {"inner_diameter", keys_ + "v_angle", magnet_key("thickness")})) {
        clashes.push_back(back.at(back.nearest({})));
    }
    if (!defects.require(pocket_depth_ / thickness_ - 0.2, "the magnet stops fill the pocket",
                         "make rotor.stop_height smaller", {"rotor.stop_height", magnet_key("thickness")})) {
        clashes.push_back(at(width(), thickness_ / 2));
    }
    // A drawing may leave next to nothing beside a magnet, so one of a given width may take most of the clearance.
    const double blocks = spans_axis() ? 2 : 1;
    if (clashes.empty() && !rotor_.check_magnet_width(given_width_, blocks * room(), blocks * 0.9 * rotor_.clearance,
                                                      magnet_key("width"), defects)) {
        clashes.push_back(at(width(), thickness_));
    }
    return clashes;
}

/// The height over the plane of the inner layer's face goes on falling as the layers overlap further, so it grades a
/// clash. Beyond the end of that face it says too little.
std::vector<Point> MagnetLayer::check_rib_to(const MagnetLayer& inner, Defects& defects) const {
    const auto height = [&](const Vertex& vertex) { return dot(inner.apex_ - vertex.at, inner.deeper_); };
    const Outline slot = whole_slot();
    Clearance rib{height(std::ranges::min(slot, {}, height))};
    if (rib.distance < rotor_.clearance) {
        const Clearance between = clearance_between(slot, inner.whole_slot());
        rib = {between.distance > least_merged && apex_.x > inner.apex_.x ? between.distance : rib.distance,
               between.at};
    }
    const bool sound =
        defects.require((rib.distance - rotor_.clearance) / (2 * rotor_.half_pitch * rotor_.outer_radius),
                        "the two layers of magnets overlap",
                        "make the layer nearer the gap smaller or flatter, or " + inner.keys_ + "v_angle smaller",
                        {keys_ + "pole_arc", magnet_key("thickness"), inner.keys_ + "v_angle"});
    return sound ? std::vector<Point>() : std::vector{rib.at};
}

void MagnetLayer::add_to(HalfCell& cell, int grade) const {
    add_magnet_block(cell, {apex_, at(width(), 0)}, {at(0, thickness_), at(width(), thickness_)}, rotor_.segments,
                     spans_axis(), grade);
    Outline pocket = outer_pocket();
    cell.details.push_back(rotor_.bridge_between(tip_, pocket[2].at));
    pocket.erase(std::unique(pocket.begin(), pocket.end()), pocket.end());
    std::vector<Point> free_corners(pocket.size() - 2);
    std::transform(pocket.begin() + 1, pocket.end() - 1, free_corners.begin(),
                   [](const Vertex& one) { return one.at; });
    cell.regions.push_back({"outer_pocket", RegionKind::air, rotor_.rounded(pocket, free_corners)});
    if (!flat()) {
        const Outline inner = {{apex_}, {at(0, pocket_depth_)}, {root()}};
        cell.regions.push_back({"inner_pocket", RegionKind::air, post_ > 0 ? rotor_.rounded(inner, {root()}) : inner});
    }
    if (post_ > 0) {
        cell.details.push_back({{{root().x, 0}, {apex_.x, 0}}, post_});
    }
    add_callouts(cell);
}

void MagnetLayer::add_callouts(HalfCell& cell) const {
    const auto add = [&](std::string parameter, Edge span) { cell.callouts.push_back({std::move(parameter), span}); };
    const Point vertex{apex_.x - apex_.y * along_.x / along_.y, 0};
    const Point arm = vertex + (innermost() ? 0.15 : 0.3) * length_ * along_;
    const Point arc_end = (1 - (innermost() ? 1 : 0.3) * rotor_.bridge / norm(tip_)) * tip_;
    add(magnet_key("thickness"), {at(width() / 2, 0), at(width() / 2, thickness_)});
    add(keys_ + "pole_arc", {mirrored(arc_end), arc_end, 2 * angle_of(tip_)});
    add(keys_ + "v_angle", {mirrored(arm), arm, v_angle_});
    add(keys_ + "post_width", {mirrored(root()), root()});
    if (innermost()) {
        const Point web = polar(rotor_.pocket_radius - thickness_ / 2, rotor_.half_pitch);
        const Point across = half_web_ * polar(1, rotor_.half_pitch + pi / 2);
        const Point start = spans_axis() ? at(width(), thickness_) : mirrored(at(0, thickness_));
        add("magnet.width", {start, mirrored(at(width(), thickness_))});
        add("rotor.bridge_thickness", {mirrored(tip_), polar(rotor_.outer_radius, -angle_of(tip_))});
        add("rotor.web_width", {web - across, web + across});
        add("rotor.stop_height", {at(width(), pocket_depth_), at(width(), thickness_)});
    }
}

}  // namespace fluxfront
