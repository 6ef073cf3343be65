#include "models/topologies/radial/stator.hpp"

#include <algorithm>

#include "core/geometry/chain.hpp"
#include "models/topologies/radial/sketch.hpp"

namespace fluxfront {
namespace {

/// The corners of half a slot on +x, from the gap to the bottom.
struct SlotCorners {
    Point mouth;     ///< on the bore
    Point neck;      ///< where the opening ends
    Point shoulder;  ///< where the slot has its full width
    Point heel;      ///< where the wall ends
    double bottom_radius = 0;
    double bottom_sweep = 0;  ///< of the arc from the heel to the axis
};

Point on_circle(double radius, double y) {
    return {std::sqrt(std::max(0.0, square(radius) - square(y))), y};
}

class SlotDrawer {
public:
    SlotDrawer(const Parameters& machine, bool outer_rotor)
        : machine_(machine),
          inwards_(outer_rotor ? -1 : 1),
          half_pitch_(pi / machine.integer("slots")),
          bore_(machine.real("bore_diameter") / 2),
          back_(machine.real(outer_rotor ? "inner_diameter" : "outer_diameter") / 2),
          open_(machine.text("slot.opening") == "open"),
          parallel_teeth_(machine.has("stator.tooth_width")),
          top_width_(has_hairpins(machine) ? hairpin_slot_width(machine)
                                           : machine.optional_real("slot.top_width").value_or(0)) {
        corners_.bottom_radius = back_ - inwards_ * machine.real("stator.yoke_depth");
        place_heel();
        place_opening();
        if (has_hairpins(machine)) {
            hairpins_.emplace(machine, corners_.shoulder.x, corners_.bottom_radius);
        }
    }

    /// Where the slot has a defect, if it has any.
    std::vector<Point> check(Defects& defects) const;
    Stator draw(const Winding& winding) const;

private:
    /// The side of a parallel tooth, at a radius or at a distance along the slot's axis.
    Point tooth_side_on_circle(double radius) const {
        return polar(
            radius, half_pitch_ - std::asin(std::min(1.0, machine_.real("stator.tooth_width") / std::abs(2 * radius))));
    }
    Point tooth_side_at(double x) const {
        return {x, x * std::tan(half_pitch_) - machine_.real("stator.tooth_width") / (2 * std::cos(half_pitch_))};
    }
    Point top_on_circle(double radius) const {
        return parallel_teeth_ ? tooth_side_on_circle(radius) : on_circle(radius, top_width_ / 2);
    }
    Point top_at(double x) const { return parallel_teeth_ ? tooth_side_at(x) : Point{x, top_width_ / 2}; }
    double tooth_width_at(Point wall) const { return 2 * cross(wall, polar(1, half_pitch_)); }
    double depth_of(double radius) const { return inwards_ * (radius - bore_); }

    void place_heel() {
        const double radius = corners_.bottom_radius;
        if (has_hairpins(machine_)) {
            corners_.heel = {radius, top_width_ / 2};
        } else if (machine_.text("slot.bottom") == "round") {
            const double rounding = parallel_teeth_ ? tooth_side_at(radius).y / (1 + inwards_ * std::tan(half_pitch_))
                                                    : machine_.real("slot.bottom_width") / 2;
            corners_.heel = {radius - inwards_ * rounding, rounding};
            corners_.bottom_sweep = -inwards_ * pi / 2;
        } else {
            corners_.heel = parallel_teeth_ ? tooth_side_on_circle(radius)
                                            : on_circle(radius, machine_.real("slot.bottom_width") / 2);
            corners_.bottom_sweep = -angle_of(corners_.heel);
        }
    }

    void place_opening() {
        const double tip = machine_.real("slot.tip_depth");
        const double taper = open_ ? 0 : machine_.real("slot.taper_depth");
        corners_.mouth = open_ ? top_on_circle(bore_) : on_circle(bore_, machine_.real("slot.opening_width") / 2);
        if (inwards_ > 0) {
            // Across a wide opening the bore bulges towards the winding, which must stay behind it.
            corners_.neck = {std::max(corners_.mouth.x + tip, bore_ + tip / 4), corners_.mouth.y};
            corners_.shoulder = top_at(corners_.neck.x + taper);
        } else {
            corners_.neck = {corners_.mouth.x - tip, corners_.mouth.y};
            corners_.shoulder = top_on_circle(bore_ - tip - taper);
            corners_.shoulder = top_at(std::min(corners_.shoulder.x, corners_.neck.x - taper));
        }
        if (open_) {
            corners_.neck = corners_.shoulder;
        }
    }

    /// The dimension lines. The tip's and the taper's are drawn in the slot before, to leave room for the others.
    std::vector<Callout> callouts() const {
        const auto& [mouth, neck, shoulder, heel, bottom_radius, bottom_sweep] = corners_;
        const auto before = [&](Point from, Point to) {
            return Edge{rotated(from, -2 * half_pitch_), rotated(to, -2 * half_pitch_)};
        };
        const Point wall = wall_at(0.6);
        std::vector<Callout> all = {{"stator.yoke_depth", {{bottom_radius, 0}, {back_, 0}}},
                                    {"stator.tooth_width", {wall, rotated(mirrored(wall), 2 * half_pitch_)}},
                                    {"slot.top_width", {mirrored(shoulder), shoulder}},
                                    {"slot.bottom_width", {mirrored(heel), heel}},
                                    {"slot.opening_width", {mirrored(mouth), mouth}},
                                    {"slot.tip_depth", before(mirrored(mouth), mirrored(neck))},
                                    {"slot.taper_depth", before({neck.x, -shoulder.y}, mirrored(shoulder))}};
        if (hairpins_) {
            const Point side{hairpins_->bars().centre(hairpins_->count / 2), hairpins_->width / 2};
            all.push_back({"winding.conductor_width", {mirrored(side), side}});
            all.push_back({"slot.wedge_depth", {{shoulder.x, 0}, {hairpins_->top, 0}}});
        }
        return all;
    }

    /// Where the wall meets the region that carries the current.
    Point winding_top() const { return hairpins_ ? Point{hairpins_->top, top_width_ / 2} : corners_.shoulder; }
    Point wall_at(double fraction) const { return Edge{winding_top(), corners_.heel}.at(fraction); }

    Outline winding_behind(Point wall) const {
        constexpr double most_of_edge = 0.9;
        const Outline sharp = {
            {{wall.x, 0}}, {wall}, {corners_.heel, corners_.bottom_sweep}, {{corners_.bottom_radius, 0}}};
        const double radius = machine_.optional_real("slot.corner_radius").value_or(0);
        return radius > 0 ? with_fillets(
                                sharp, radius, [&](Point at) { return at == corners_.heel; }, most_of_edge)
                          : sharp;
    }

    /// Where a line across the slot halves the wound area, if the wall reaches that far.
    Point layer_boundary() const {
        const double half = moments_of(winding_behind(winding_top())).area / 2;
        double low = 0;
        double high = 0.9;
        while (high - low > 1e-6) {
            const double middle = (low + high) / 2;
            (moments_of(winding_behind(wall_at(middle))).area > half ? low : high) = middle;
        }
        return wall_at(low);
    }

    const Parameters& machine_;
    double inwards_;  ///< the sign of x from the gap into the stator
    double half_pitch_;
    double bore_;
    double back_;
    bool open_;
    bool parallel_teeth_;
    double top_width_;  ///< 0 with parallel teeth
    SlotCorners corners_;
    std::optional<Hairpins> hairpins_;
};

std::vector<Point> SlotDrawer::check(Defects& defects) const {
    const double pitch = 2 * half_pitch_ * bore_;
    const double thinnest = 0.04 * pitch;
    const auto& [mouth, neck, shoulder, heel, bottom_radius, bottom_sweep] = corners_;
    const std::string width = hairpins_         ? "winding.conductor_width"
                              : parallel_teeth_ ? "stator.tooth_width"
                                                : "slot.top_width";
    const std::string bottom_width = hairpins_ || parallel_teeth_ ? width : "slot.bottom_width";
    if (!defects.require((inwards_ * (heel.x - shoulder.x) - thinnest) / bore_, "the slot has no depth",
                         "make stator.yoke_depth smaller, or leave the stator more radial room",
                         {"stator.yoke_depth", "bore_diameter", inwards_ > 0 ? "outer_diameter" : "inner_diameter"})) {
        return {heel};
    }
    std::vector<Point> clashes;
    if (!defects.require((2 * std::min(shoulder.y, heel.y) - thinnest) / pitch, "the slot has no width",
                         inwards_ > 0 ? "make the teeth narrower" : "make the teeth narrower, or inner_diameter larger",
                         {width, bottom_width, inwards_ > 0 ? "slots" : "inner_diameter"})) {
        clashes.push_back(shoulder.y < heel.y ? shoulder : heel);
    }
    const Point narrowest =
        std::ranges::min(std::array{mouth, shoulder, heel}, {}, [&](Point at) { return tooth_width_at(at); });
    if (!defects.require((tooth_width_at(narrowest) - thinnest) / pitch, "the teeth have no width",
                         "make the slots narrower", {width, bottom_width, "slots"})) {
        clashes.push_back(narrowest);
    }
    if (!open_ && !defects.require((2 * (shoulder.y - neck.y) + same_point_distance) / pitch,
                                   "the slot's opening is wider than the slot",
                                   "make slot.opening_width smaller or the slot wider, or set slot.opening: open",
                                   {"slot.opening_width", width})) {
        clashes.push_back(neck);
    }
    if (hairpins_ && !hairpins_->check_fit(machine_.integer("slots"), defects)) {
        clashes.push_back({hairpins_->top, 0});
    }
    if (hairpins_ &&
        !defects.require((inwards_ * (back_ - norm(heel)) - thinnest) / pitch, "the slots cut through the yoke",
                         "make stator.yoke_depth larger", {"stator.yoke_depth", width})) {
        clashes.push_back(heel);
    }
    return clashes;
}

Stator SlotDrawer::draw(const Winding& winding) const {
    const auto& [mouth, neck, shoulder, heel, bottom_radius, bottom_sweep] = corners_;
    HalfCell cell =
        blank_half_cell("stator_core", RegionKind::steel, std::min(bore_, back_), std::max(bore_, back_), half_pitch_);
    Outline opening = {{{bore_, 0}, angle_of(mouth)}, {mouth}, {neck}};
    if (std::abs(shoulder.x - neck.x) > same_point_distance) {
        opening.push_back({shoulder});
    }
    const Point top = winding_top();
    if (hairpins_) {
        opening.push_back({top});
    }
    opening.push_back({{top.x, 0}});
    cell.regions.push_back({"slot_opening", RegionKind::air, opening});

    const Outline wound = winding_behind(top);
    if (winding.layers == 2 && winding.coil_pitch > 1) {
        const Point boundary = layer_boundary();
        cell.regions.push_back(
            {"top_layer", RegionKind::winding, {{{top.x, 0}}, {top}, {boundary}, {{boundary.x, 0}}}});
        cell.regions.push_back(
            {"bottom_layer", RegionKind::winding, winding_behind(boundary), {}, WindingLayer::second});
    } else {
        cell.regions.push_back({"winding",
                                RegionKind::winding,
                                wound,
                                {},
                                winding.layers == 2 ? WindingLayer::by_side : WindingLayer::first});
    }
    cell.details.push_back({{mouth, mouth}, std::min(mouth.y, 1.3 * machine_.real("air_gap"))});
    cell.callouts = callouts();

    const AreaMoments moments = moments_of(winding_behind(shoulder));
    const SlotSizes sizes{.opening_width = 2 * mouth.y,
                          .tip_depth = depth_of(shoulder.x),
                          .wound_depth = depth_of(bottom_radius) - depth_of(shoulder.x),
                          .wound_area = 2 * moments.area,
                          .tooth_width = tooth_width_at(wall_at(0.5)),
                          .yoke_depth = machine_.real("stator.yoke_depth")};
    return {cell, sizes, {moments.centroid.x, sizes.wound_area / sizes.wound_depth, sizes.wound_depth}, hairpins_};
}

}  // namespace

std::optional<Stator> draw_stator(const Parameters& machine, const Winding& winding, bool outer_rotor,
                                  Defects& defects) {
    const SlotDrawer drawer(machine, outer_rotor);
    const std::vector<Point> clashes = drawer.check(defects);
    Stator stator = drawer.draw(winding);
    if (!clashes.empty()) {
        sketch_stator(stator.cell, clashes, defects);
        return std::nullopt;
    }
    return stator;
}

}  // namespace fluxfront
