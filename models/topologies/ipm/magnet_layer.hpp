#pragma once

#include "models/topologies/ipm/buried_rotor.hpp"

namespace fluxfront {

/// Half a layer: a straight slot from the post, or the d axis, to the bridge. The magnet lies in it from the inner end,
/// and what remains at either end is a flux pocket.
class MagnetLayer {
public:
    /// `keys` is "rotor." for the innermost layer, and else the group of the layer's own keys, with its dot.
    MagnetLayer(const Parameters& machine, const std::string& keys);

    /// Where it does not fit into the pole, if anywhere.
    std::vector<Point> check(Defects& defects) const;
    /// The same, of the steel between it and a layer further in.
    std::vector<Point> check_rib_to(const MagnetLayer& inner, Defects& defects) const;

    void add_to(HalfCell& cell, int grade) const;

private:
    bool innermost() const { return keys_ == "rotor."; }
    /// The key for the magnet's thickness or width.
    std::string magnet_key(const char* size) const { return (innermost() ? "magnet." : keys_ + "magnet_") + size; }
    bool flat() const { return v_angle_ == pi; }
    bool spans_axis() const { return flat() && post_ == 0; }
    Point at(double along, double depth) const { return apex_ + along * along_ + depth * deeper_; }

    /// Where the pocket's back meets the post, or the d axis.
    Point root() const { return at(-pocket_depth_ * deeper_.y / along_.y, pocket_depth_); }
    double beside_web(Point point) const { return cross(point, polar(1, rotor_.half_pitch)) - half_web_; }

    /// How far along the slot, at a depth, the web or the pocket circle is reached.
    double to_web(double depth) const;
    double to_circle(double depth) const;
    /// For the magnet in this half, and then its width.
    double room() const;
    double width() const;

    /// From the magnet's face over the tip and the bridge's end to the magnet's back.
    Outline outer_pocket() const;
    /// Round the magnet and both pockets.
    Outline whole_slot() const;
    void add_callouts(HalfCell& cell) const;

    std::string keys_;
    BuriedRotor rotor_;
    double v_angle_;
    double thickness_;
    double post_;
    std::optional<double> given_width_;
    std::optional<double> bridge_length_;
    double half_web_;
    double pocket_depth_;  ///< the magnet's thickness less its stops
    Point along_;
    Point deeper_;
    Point tip_;  ///< where the slot's face meets the bridge
    double length_;
    Point apex_;
};

}  // namespace fluxfront
