#include "models/topologies/reluctance/reluctance_rotor.hpp"

#include <algorithm>
#include <numeric>

namespace fluxfront {
namespace {

BarrierStyle style_of(const Parameters& machine, const HalfCell& blank) {
    const std::string& layout = machine.text("rotor.layout");
    return {.shape = layout == "fluid"      ? BarrierShape::fluid
                     : layout == "circular" ? BarrierShape::circular
                                            : BarrierShape::straight,
            .half_pitch = blank.angle,
            .shaft_radius = blank.inner_radius,
            .rib_radius = blank.outer_radius - machine.real("rotor.tangential_rib"),
            .surface_radius = blank.outer_radius,
            .round_ends = machine.text("rotor.ends") == "round",
            .end_ratio = machine.optional_real("rotor.end_ratio").value_or(1),
            .fillet_radius = machine.real("rotor.fillet_radius")};
}

/// The pole lies on the cell's edge, with parallel sides, and the air beside it on the d axis.
void cut_salient_pole(const Parameters& machine, HalfCell& cell, Defects& defects) {
    const double radius = cell.outer_radius;
    const double root_radius = radius - machine.real("rotor.pole_depth");
    const double corner_angle = (1 - machine.real("rotor.pole_arc")) * cell.angle;
    const double half_width = radius * std::sin(cell.angle - corner_angle);
    defects.require((root_radius - cell.inner_radius) / radius - 0.02, "the poles' roots reach into the shaft",
                    "make rotor.pole_depth or inner_diameter smaller", {"rotor.pole_depth", "inner_diameter"});
    const Point corner = polar(radius, corner_angle);
    Outline air = {{{radius, 0}, corner_angle}, {corner}};
    const double sides_meet = half_width / std::sin(cell.angle);
    if (root_radius > 1.01 * sides_meet) {
        const double root_angle = cell.angle - std::asin(half_width / root_radius);
        air.push_back({polar(root_radius, root_angle), -root_angle});
        air.push_back({{root_radius, 0}});
    } else {
        air.push_back({{sides_meet, 0}});
    }
    cell.callouts = {
        {"rotor.pole_depth", {air.back().at, {radius, 0}}},
        {"rotor.pole_arc", {corner, polar(radius, 2 * cell.angle - corner_angle), 2 * (cell.angle - corner_angle)}}};
    cell.details.push_back({{corner, corner}, 1.3 * machine.real("air_gap")});
    cell.regions.push_back({"interpole", RegionKind::air, std::move(air)});
}

/// Where poles differ, the field solver cannot join a magnet across the second one's axis, so none `spans_axis`.
void add_barriers(HalfCell& cell, const Pole& pole, const Parameters& machine, bool may_span_axis) {
    for (const Barrier& barrier : pole) {
        for (const Outline& air : barrier.air) {
            cell.regions.push_back({"barrier", RegionKind::air, air});
        }
        cell.details.insert(cell.details.end(), barrier.details.begin(), barrier.details.end());
        for (const auto& [face, back] : barrier.magnets) {
            add_magnet_block(cell, face, back, machine.integer("magnet.width_segments"),
                             may_span_axis && face.from.y == 0);
        }
    }
    for (Region& region : cell.regions) {
        region.cut_on_axis = region.cut_on_axis || !may_span_axis;
    }
}

/// Widens a half cell to the next pole's axis, with that pole's half as the mirror image of `next`.
void join_next_pole(HalfCell& cell, const HalfCell& next) {
    const double pitch = 2 * cell.angle;
    const auto moved = [&](Point point) { return rotated(mirrored(point), pitch); };
    cell.angle = pitch;
    cell.regions.front().outline = ring_sector(cell.inner_radius, cell.outer_radius, 0, pitch);
    for (Region region : std::span(next.regions).subspan(1)) {
        region.outline = placed(region.outline, true, pitch);
        region.magnetization = -1 * moved(region.magnetization);
        cell.regions.push_back(std::move(region));
    }
    for (const auto& [along, size] : next.details) {
        cell.details.push_back({{moved(along.from), moved(along.to), -along.sweep}, size});
    }
}

std::vector<Callout> barrier_callouts(const Pole& pole, const BarrierStyle& style) {
    std::vector<Callout> callouts;
    double above = style.rib_radius;
    for (int j = 0; const Barrier& barrier : pole) {
        const std::string keys = barrier_keys(j++);
        const auto& [outer, inner, angle] = barrier.place;
        const Point tip = polar(style.rib_radius, angle);
        callouts.push_back({keys + "angle", {tip, tip}});
        callouts.push_back({keys + "thickness", {{inner, -barrier.radial_rib}, {outer, -barrier.radial_rib}}});
        callouts.push_back({keys + "carrier_width", {{outer, 0}, {above, 0}}});
        if (!barrier.magnets.empty()) {
            const Point corner = barrier.magnets.front().back.to;
            callouts.push_back({keys + "magnet_width", {mirrored(corner), corner}});
        }
        above = inner;
    }
    const Barrier& last = pole.back();
    const Point rib{std::midpoint(last.place.inner, last.place.outer), last.radial_rib / 2};
    const Point arm = mirrored(0.5 * (last.outer.back().from + last.inner.back().from));
    callouts.push_back({"rotor.radial_rib", {mirrored(rib), rib}});
    callouts.push_back({"rotor.insulation_ratio", {arm, arm}});
    callouts.push_back({"rotor.tangential_rib",
                        {polar(style.rib_radius, -last.place.angle), polar(style.surface_radius, -last.place.angle)}});
    return callouts;
}

std::optional<TightSleeve> add_sleeve(const Parameters& machine, Rotor& rotor) {
    rotor.sleeve_thickness = sleeve_thickness_of(machine);
    if (rotor.sleeve_thickness == 0) {
        return std::nullopt;
    }
    rotor.sleeve = machine.material<Sleeve>("sleeve.material");
    rotor.sleeve_prestress = machine.real("sleeve.prestress");
    return TightSleeve{*rotor.sleeve, rotor.sleeve_thickness / machine.real("stacking_factor"), rotor.sleeve_prestress};
}

}  // namespace

bool has_alternate_poles(const Parameters& machine) {
    for (int j = 0; j < most_barriers; ++j) {
        if (machine.has(barrier_keys(j) + "alternate_angle")) {
            return true;
        }
    }
    return false;
}

std::optional<ReluctanceRotor> draw_reluctance_rotor(const Parameters& machine, Defects& defects) {
    ReluctanceRotor drawn;
    Rotor& rotor = drawn.rotor;
    const std::optional<TightSleeve> sleeve = add_sleeve(machine, rotor);
    const double radius = machine.real("bore_diameter") / 2 - machine.real("air_gap") - rotor.sleeve_thickness;
    const double shaft = machine.real("inner_diameter") / 2;
    if (!defects.require(
            (0.99 * radius - shaft - 2 * machine.optional_real("rotor.tangential_rib").value_or(0)) / shaft,
            "the rotor has no depth", "make inner_diameter smaller", {"inner_diameter", "bore_diameter"})) {
        return std::nullopt;
    }
    const HalfCell blank =
        blank_half_cell("rotor_core", RegionKind::steel, shaft, radius, pi / machine.integer("poles"));
    rotor.cell = blank;
    double& widest_rib = rotor.metrics["widest_radial_rib"];
    if (machine.text("rotor.layout") == "salient") {
        cut_salient_pole(machine, rotor.cell, defects);
        return defects.any() ? std::nullopt : std::optional(std::move(drawn));
    }

    const BarrierStyle style = style_of(machine, blank);
    const int kinds = has_alternate_poles(machine) ? 2 : 1;
    for (int kind = 0; kind < kinds; ++kind) {
        std::optional<Pole> pole = draw_pole(machine, style, sleeve, kind == 1, defects);
        if (!pole) {
            return std::nullopt;
        }
        widest_rib = std::max(widest_rib, std::ranges::max_element(*pole, {}, &Barrier::radial_rib)->radial_rib);
        drawn.poles.push_back(std::move(*pole));
    }
    add_barriers(rotor.cell, drawn.poles.front(), machine, kinds == 1);
    rotor.cell.callouts = barrier_callouts(drawn.poles.front(), style);
    if (kinds == 2) {
        HalfCell next = blank;
        add_barriers(next, drawn.poles.back(), machine, false);
        join_next_pole(rotor.cell, next);
    }
    return drawn;
}

}  // namespace fluxfront
