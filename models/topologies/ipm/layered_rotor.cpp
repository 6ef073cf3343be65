#include <algorithm>

#include "core/geometry/slivers.hpp"
#include "models/topologies/ipm/buried_rotor.hpp"

namespace fluxfront {
namespace {

struct LayerSizes {
    double pole_arc = 0;
    double v_angle = pi;
    double thickness = 0;
    double post = 0;
    std::optional<double> width;
    bool outer = false;  ///< the smaller V of two
};

/// Half a layer: a straight slot from the post, or the d axis, to the bridge. The magnet lies in it from the inner end,
/// and what remains at either end is a flux pocket.
class MagnetLayer {
public:
    MagnetLayer(const BuriedRotor& rotor, const Parameters& machine, const LayerSizes& sizes)
        : rotor_(rotor),
          sizes_(sizes),
          half_web_(machine.real("rotor.web_width") / 2),
          pocket_depth_(sizes.thickness - machine.real("rotor.stop_height")),
          along_(polar(1, sizes.v_angle / 2)),
          deeper_(rotated(along_, pi / 2)),
          tip_(polar(rotor.pocket_radius, sizes.pole_arc * rotor.half_pitch)),
          length_((tip_.y - sizes.post / 2) / along_.y),
          apex_(tip_ - length_ * along_) {}

    /// Adds the layer to the cell, unless it does not fit.
    bool add_to(HalfCell& cell, Defects& defects) const {
        if (!check(defects)) {
            return false;
        }
        const double blocks = spans_axis() ? 2 : 1;
        const std::optional<double> whole_width = rotor_.magnet_width(sizes_.width, blocks * room(), defects);
        if (!whole_width) {
            return false;
        }
        const double width = *whole_width / blocks;
        add_magnet_block(cell, {apex_, at(width, 0)}, {at(0, sizes_.thickness), at(width, sizes_.thickness)},
                         rotor_.segments, spans_axis());
        add_outer_pocket(cell, width);
        if (!flat()) {
            cell.regions.push_back({"inner_pocket", RegionKind::air, {{apex_}, {at(0, pocket_depth_)}, {root()}}});
        }
        if (sizes_.post > 0) {
            cell.details.push_back({{{root().x, 0}, {apex_.x, 0}}, sizes_.post});
        }
        add_callouts(cell, width);
        return true;
    }

    /// The steel between this layer's back and the face of a layer further in.
    double rib_to(const MagnetLayer& inner) const {
        const auto height = [&](Point point) { return dot(inner.apex_ - point, inner.deeper_); };
        return std::min({height(root()), height(at(0, sizes_.thickness)), height(at(room(), sizes_.thickness)),
                         height(at(to_circle(pocket_depth_), pocket_depth_))});
    }

private:
    bool flat() const { return sizes_.v_angle == pi; }
    bool spans_axis() const { return flat() && sizes_.post == 0; }
    Point at(double along, double depth) const { return apex_ + along * along_ + depth * deeper_; }

    /// Where the pocket's back meets the post, or the d axis.
    Point root() const { return at(-pocket_depth_ * deeper_.y / along_.y, pocket_depth_); }

    double beside_web(Point point) const { return cross(point, polar(1, rotor_.half_pitch)) - half_web_; }

    /// How far along the slot, at a depth, the web or the pocket circle is reached.
    double to_web(double depth) const {
        const double approach = cross(polar(1, rotor_.half_pitch), along_);
        return approach > 0 ? beside_web(at(0, depth)) / approach : rotor_.outer_radius * 2;
    }
    double to_circle(double depth) const {
        const Point start = at(0, depth);
        return std::sqrt(std::max(0.0, square(rotor_.pocket_radius) - square(cross(start, along_)))) -
               dot(start, along_);
    }
    double room() const {
        return std::min({length_, to_web(sizes_.thickness), to_circle(sizes_.thickness)}) - rotor_.clearance;
    }

    bool check(Defects& defects) const {
        const double pole_pitch = 2 * rotor_.half_pitch * rotor_.outer_radius;
        const Edge back{flat() ? at(0, sizes_.thickness) : root(), at(length_, sizes_.thickness)};
        const double deepest = std::min({back.distance({}), norm(at(0, sizes_.thickness)), root().x});
        bool sound =
            defects.require((beside_web(tip_) - rotor_.clearance) / pole_pitch,
                            "the pockets of neighbouring poles leave no web between them",
                            "make rotor.pole_arc or rotor.web_width smaller", {"rotor.pole_arc", "rotor.web_width"});
        sound &= defects.require((deepest - rotor_.inner_radius - rotor_.bridge) / pole_pitch,
                                 "the magnets reach into the shaft",
                                 "make rotor.v_angle larger, or inner_diameter or magnet.thickness smaller",
                                 {"inner_diameter", "rotor.v_angle", "magnet.thickness"});
        sound &= defects.require(pocket_depth_ / sizes_.thickness - 0.2, "the magnet stops fill the pocket",
                                 "make rotor.stop_height smaller", {"rotor.stop_height", "magnet.thickness"});
        return sound;
    }

    void add_callouts(HalfCell& cell, double width) const {
        const auto add = [&](std::string parameter, Edge span) {
            cell.callouts.push_back({std::move(parameter), span});
        };
        const std::string group = sizes_.outer ? "rotor.outer_layer." : "rotor.";
        const Point vertex{apex_.x - apex_.y * along_.x / along_.y, 0};
        const Point arm = vertex + (sizes_.outer ? 0.3 : 0.15) * length_ * along_;
        const Point arc_end = (1 - (sizes_.outer ? 0.3 : 1) * rotor_.bridge / norm(tip_)) * tip_;
        add(sizes_.outer ? group + "magnet_thickness" : "magnet.thickness",
            {at(width / 2, 0), at(width / 2, sizes_.thickness)});
        add(group + "pole_arc", {mirrored(arc_end), arc_end, 2 * angle_of(tip_)});
        add(group + "v_angle", {mirrored(arm), arm, sizes_.v_angle});
        add(group + "post_width", {mirrored(root()), root()});
        if (!sizes_.outer) {
            const Point web = polar(rotor_.pocket_radius - sizes_.thickness / 2, rotor_.half_pitch);
            const Point across = half_web_ * polar(1, rotor_.half_pitch + pi / 2);
            const Point start = spans_axis() ? at(width, sizes_.thickness) : mirrored(at(0, sizes_.thickness));
            add("magnet.width", {start, mirrored(at(width, sizes_.thickness))});
            add("rotor.bridge_thickness", {mirrored(tip_), polar(rotor_.outer_radius, -angle_of(tip_))});
            add("rotor.web_width", {web - across, web + across});
            add("rotor.stop_height", {at(width, pocket_depth_), at(width, sizes_.thickness)});
        }
    }

    void add_outer_pocket(HalfCell& cell, double width) const {
        const double web_angle = rotor_.half_pitch - std::asin(half_web_ / rotor_.pocket_radius);
        const Point on_circle = at(to_circle(pocket_depth_), pocket_depth_);
        const Point bridge_end = angle_of(on_circle) < web_angle ? on_circle : polar(rotor_.pocket_radius, web_angle);
        Outline pocket = {{at(width, 0)}, {tip_, angle_between(tip_, bridge_end)}, {bridge_end}};
        // A side along the web that is shorter than this would only refine the mesh.
        const Point on_web = at(to_web(pocket_depth_), pocket_depth_);
        if (angle_of(on_circle) >= web_angle && norm(on_web - bridge_end) > rotor_.clearance / 2) {
            pocket.push_back({on_web});
        }
        pocket.push_back({at(width, pocket_depth_)});
        cell.regions.push_back({"outer_pocket", RegionKind::air, pocket});
        cell.details.push_back(rotor_.bridge_between(tip_, bridge_end));
    }

    const BuriedRotor& rotor_;
    LayerSizes sizes_;
    double half_web_;
    double pocket_depth_;  ///< the magnet's thickness less its stops
    Point along_;
    Point deeper_;
    Point tip_;  ///< where the slot's face meets the bridge
    double length_;
    Point apex_;
};

}  // namespace

std::optional<Rotor> draw_layered_rotor(const Parameters& machine, Defects& defects) {
    const BuriedRotor rotor(machine);
    const std::string& layout = machine.text("magnet.layout");
    const MagnetLayer main(rotor, machine,
                           {machine.real("rotor.pole_arc"), layout == "flat" ? pi : machine.real("rotor.v_angle"),
                            machine.real("magnet.thickness"), ligament_width(machine.real("rotor.post_width")),
                            machine.optional_real("magnet.width")});
    HalfCell cell = rotor.blank();
    if (!main.add_to(cell, defects)) {
        return std::nullopt;
    }
    if (layout == "double_v") {
        const MagnetLayer outer(rotor, machine,
                                {machine.real("rotor.outer_layer.pole_arc"),
                                 machine.real("rotor.outer_layer.v_angle"),
                                 machine.real("rotor.outer_layer.magnet_thickness"),
                                 ligament_width(machine.real("rotor.outer_layer.post_width")),
                                 {},
                                 true});
        if (!defects.require((outer.rib_to(main) - rotor.clearance) / (2 * rotor.half_pitch * rotor.outer_radius),
                             "the two layers of magnets overlap",
                             "make the outer layer smaller or flatter, or rotor.v_angle smaller",
                             {"rotor.outer_layer.pole_arc", "rotor.outer_layer.magnet_thickness", "rotor.v_angle"}) ||
            !outer.add_to(cell, defects)) {
            return std::nullopt;
        }
    }
    return Rotor{.cell = cell};
}

}  // namespace fluxfront
