#include <algorithm>

#include "core/geometry/slivers.hpp"
#include "models/topologies/ipm/buried_rotor.hpp"

namespace fluxfront {

/// The cell is centred on a spoke. Each pole piece hangs on two bridges, and on a post that crosses the inner pocket to
/// the hub.
Rotor draw_spoke_rotor(const Parameters& machine, Defects& defects, std::vector<Point>& clashes) {
    const BuriedRotor rotor(machine);
    const double half_thickness = machine.real("magnet.thickness") / 2;
    const double half_post = ligament_width(machine.real("rotor.post_width")) / 2;
    const Point d_axis = polar(1, rotor.half_pitch);
    const auto beside_post = [&](double radius) {
        return polar(radius, rotor.half_pitch - std::asin(std::min(1.0, half_post / radius)));
    };
    const Point tip = {std::sqrt(std::max(0.0, square(rotor.pocket_radius) - square(half_thickness))), half_thickness};
    const double top = tip.x - rotor.clearance;
    const double thinnest_hub = rotor.inner_radius + 2 * rotor.bridge;
    const double lowest = std::max(thinnest_hub + 2 * rotor.clearance,
                                   (half_post + rotor.clearance + half_thickness * d_axis.x) / d_axis.y);
    const std::optional<double> given_width = machine.optional_real("magnet.width");
    const double bottom = top - given_width.value_or(std::max(rotor.clearance, top - lowest));
    const double hub = std::max(thinnest_hub, bottom - 2 * half_thickness);
    const Point foot = beside_post(hub);
    const Point corner = {bottom, half_thickness};
    const Point head = beside_post(std::max(bottom * d_axis.x, hub + rotor.clearance));
    if (half_post == 0) {
        defects.refuse("a spoke rotor's poles need posts to the hub", "give rotor.post_width a size",
                       {"rotor.post_width", "magnet.layout"});
        clashes.push_back(foot);
    } else if (!rotor.check_magnet_width(given_width, top - lowest, 0, "magnet.width", defects)) {
        clashes.push_back(corner);
    } else if (!defects.require(
                   (foot.y - rotor.clearance) / rotor.outer_radius, "the posts leave no pocket under the magnets",
                   "make rotor.post_width smaller or inner_diameter larger", {"rotor.post_width", "inner_diameter"})) {
        clashes.push_back(foot);
    } else if (!defects.require(
                   (Edge{corner, head}.distance({}) - hub) / rotor.outer_radius, "the poles reach into the hub",
                   "make magnet.thickness larger, or inner_diameter smaller", {"magnet.thickness", "inner_diameter"})) {
        clashes.push_back(head);
    }

    HalfCell cell = rotor.blank();
    add_magnet_block(cell, {corner, {top, half_thickness}}, {{bottom, 0}, {top, 0}}, rotor.segments, false);
    const Outline outer_pocket = {
        {{top, 0}}, {{top, half_thickness}}, {tip, -angle_of(tip)}, {{rotor.pocket_radius, 0}}};
    const Outline inner_pocket = {{{bottom, 0}}, {corner}, {head}, {foot, -angle_of(foot)}, {{hub, 0}}};
    cell.regions.push_back({"outer_pocket", RegionKind::air, rotor.rounded(outer_pocket, {tip})});
    cell.regions.push_back({"inner_pocket", RegionKind::air, rotor.rounded(inner_pocket, {head, foot})});
    cell.details.push_back(rotor.bridge_between({1, 0}, tip));
    cell.details.push_back({{dot(foot, d_axis) * d_axis, dot(head, d_axis) * d_axis}, 2 * half_post});
    const Point middle{(bottom + top) / 2, half_thickness};
    cell.callouts = {{"magnet.thickness", {mirrored(middle), middle}},
                     {"magnet.width", {mirrored(corner), {top, -half_thickness}}},
                     {"rotor.bridge_thickness", {{rotor.pocket_radius, 0}, {rotor.outer_radius, 0}}},
                     {"rotor.post_width", {head, rotated(mirrored(head), 2 * rotor.half_pitch)}}};
    return Rotor{.cell = cell, .centred_on_q = true};
}

}  // namespace fluxfront
