#include "models/topologies/reluctance/pole.hpp"

#include <algorithm>

#include "core/geometry/slivers.hpp"
#include "models/topologies/reluctance/barrier_rules.hpp"

namespace fluxfront {
namespace {

/// m3: the area times the distance of its centroid along the axis.
double axial_moment(const Outline& outline) {
    const AreaMoments moments = moments_of(outline);
    return moments.area * moments.centroid.x;
}

double magnet_moment(const Barrier& barrier) {
    double sum = 0;
    for (const MagnetBlock& magnet : barrier.magnets) {
        sum += axial_moment(magnet.outline());
    }
    return sum;
}

class PoleDrawer {
public:
    PoleDrawer(const Parameters& machine, const BarrierStyle& style, const std::optional<TightSleeve>& sleeve,
               Defects& defects)
        : machine_(machine),
          style_(style),
          sleeve_(sleeve),
          defects_(defects),
          steel_(*machine.material<Steel>(machine.has("rotor_steel") ? "rotor_steel" : "steel")),
          pitch_(2 * style.half_pitch * style.surface_radius) {}

    std::optional<Pole> draw(bool alternate) {
        std::vector<double> angles;
        for (int j = 0; j < machine_.integer("rotor.barriers"); ++j) {
            const bool own = alternate && machine_.has(barrier_keys(j) + "alternate_angle");
            const std::string key = barrier_keys(j) + (own ? "alternate_angle" : "angle");
            const double last = angles.empty() ? 0 : angles.back();
            if (!defects_.require((angles.emplace_back(machine_.real(key)) - last - 0.5 * degree) / pi,
                                  "the barriers' angles do not rise",
                                  "give each a larger angle than the one before, which is nearer the air gap", {key})) {
                return std::nullopt;
            }
        }
        for (const BarrierPlace& place : places_at(angles)) {
            if (!add_barrier(place)) {
                return std::nullopt;
            }
        }
        return defects_.any() || !leaves_a_channel() ? std::nullopt : std::optional(std::move(pole_));
    }

private:
    /// Empty if the barriers do not fit.
    std::vector<BarrierPlace> places_at(const std::vector<double>& angles) {
        const LayerStack stack =
            stack_layers(angles, machine_.real("rotor.insulation_ratio"), style_.surface_radius - style_.shaft_radius);
        std::vector<BarrierPlace> places;
        double radius = style_.rib_radius;  // so the last carrier gives way to the tangential rib
        for (int j = 0; j < std::ssize(angles); ++j) {
            const std::string keys = barrier_keys(j);
            const double outer = radius - machine_.optional_real(keys + "carrier_width").value_or(stack.carriers[j]);
            radius = outer - machine_.optional_real(keys + "thickness").value_or(stack.barriers[j]);
            places.push_back({outer, radius, angles[j] * style_.half_pitch / (pi / 2)});
            defects_.require((outer - radius - style_.thinnest() / 2) / pitch_, "a barrier is too thin to punch",
                             "make it thicker, or move its angle further from its neighbours'",
                             {keys + "thickness", "rotor.insulation_ratio", keys + "angle"});
        }
        defects_.require(
            (radius - style_.shaft_radius - style_.thinnest()) / pitch_, "the barriers reach into the shaft",
            "make inner_diameter, or the barriers and carriers, smaller", {"inner_diameter", "rotor.insulation_ratio"});
        return defects_.any() ? std::vector<BarrierPlace>() : places;
    }

    bool add_barrier(const BarrierPlace& place) {
        const std::string keys = barrier_keys(static_cast<int>(pole_.size()));
        BarrierFilling filling{
            ligament_width(machine_.optional_real(keys + "radial_rib").value_or(machine_.real("rotor.radial_rib"))),
            machine_.optional_real(keys + "magnet_width"), machine_.optional_real("magnet.fill").value_or(0),
            machine_.optional_real(keys + "magnet_thickness"), machine_.optional_real("magnet.arm_fill").value_or(0)};
        std::optional<Barrier> barrier = draw_barrier(style_, place, filling, keys, defects_);
        const bool sized = machine_.has("rotor.design_speed") && !machine_.has(keys + "radial_rib");
        const double least_rib = std::max(filling.radial_rib, steel_.thickness);
        for (int pass = 0; pass < 2 && sized && barrier; ++pass) {  // the rib moves the magnets, and so its own load
            filling.radial_rib = std::max(least_rib, rib_for_speed(*barrier));
            barrier = draw_barrier(style_, place, filling, keys, defects_);
        }
        if (!barrier || !fits(*barrier, keys)) {
            return false;
        }
        pole_.push_back(std::move(*barrier));
        return true;
    }

    /// The centrifugal force [N per metre of steel], along the barriers' axis, on all that lies above a barrier and on
    /// its own magnets.
    double pull_on(const Barrier& barrier, double speed) const {
        if (machine_.text("rotor.rib_rule") == "lens") {
            return lens_pull(style_.surface_radius, barrier.place.angle, machine_.real("rotor.insulation_ratio"),
                             steel_.density * square(speed));
        }
        double of_steel = axial_moment(cap_over(barrier.outer, style_));
        double of_magnets = magnet_moment(barrier);
        for (const Barrier& above : pole_) {
            for (const Outline& air : above.air) {
                of_steel -= axial_moment(air);
            }
            of_steel -= magnet_moment(above);
            of_magnets += magnet_moment(above);
        }
        const double magnet_density =
            of_magnets > 0 ? machine_.material<Magnet>("magnet.material")->density / machine_.real("stacking_factor")
                           : 0;
        return 2 * square(speed) * (steel_.density * of_steel + magnet_density * of_magnets);
    }

    /// The tangential ribs are taken to carry nothing. A sleeve helps at speed, but its load must be borne at rest.
    double rib_for_speed(const Barrier& barrier) const {
        constexpr double safety_factor = 2.5;
        const double speed = machine_.real("rotor.design_speed");
        const auto sleeve_force = [&](double at) {
            const double chord = 2 * style_.surface_radius * std::sin(barrier.place.angle);
            return sleeve_ ? chord * sleeve_->pressure(sleeve_->prestress, style_.surface_radius, at) : 0;
        };
        return std::max(pull_on(barrier, speed) - sleeve_force(speed), sleeve_force(0)) /
               machine_.optional_real("rotor.rib_stress").value_or(steel_.strength / safety_factor);
    }

    bool fits(const Barrier& barrier, const std::string& keys) {
        const double furthest = norm(std::ranges::max(points_along(barrier.outer), {}, norm));
        const Chain before_end(barrier.inner.begin(), barrier.inner.end() - (style_.round_ends ? 1 : 0));
        return defects_.require((style_.rib_radius + style_.thinnest() / 10 - furthest) / pitch_,
                                "a barrier cuts into its tangential rib",
                                "make its magnet smaller, or the carrier above it wider",
                                {keys + "magnet_thickness", keys + "magnet_width", "magnet.fill", keys + "angle"}) &&
               defects_.require(before_end.empty() ? 0 : clearance_beneath(barrier.outer, before_end, style_) / pitch_,
                                "the sides of a barrier cross", "make it thicker, or its magnet narrower",
                                {keys + "thickness", keys + "angle", "magnet.fill"}) &&
               (pole_.empty() ||
                defects_.require(
                    (clearance_beneath(pole_.back().inner, barrier.outer, style_) - style_.thinnest()) / pitch_,
                    "two barriers leave no steel between them",
                    "move their angles apart, or make rotor.insulation_ratio smaller",
                    {keys + "angle", "rotor.insulation_ratio"}));
    }

    bool leaves_a_channel() {
        double beside_edge = pitch_;
        double above_shaft = pitch_;
        for (const Point point : points_along(pole_.back().inner)) {
            beside_edge = std::min(beside_edge, cross(point, polar(1, style_.half_pitch)));
            above_shaft = std::min(above_shaft, norm(point) - style_.shaft_radius);
        }
        const std::string keys = barrier_keys(static_cast<int>(pole_.size()) - 1);
        return defects_.require((beside_edge - style_.thinnest()) / pitch_,
                                "the barriers of neighbouring poles leave no steel between them",
                                "make the last barrier's angle smaller, or inner_diameter larger",
                                {keys + "angle", "inner_diameter", "rotor.insulation_ratio"}) &&
               defects_.require((above_shaft - style_.thinnest()) / pitch_, "the barriers reach into the shaft",
                                "make inner_diameter or the last magnet smaller",
                                {"inner_diameter", keys + "magnet_thickness"});
    }

    const Parameters& machine_;
    const BarrierStyle& style_;
    const std::optional<TightSleeve>& sleeve_;
    Defects& defects_;
    const Steel& steel_;
    double pitch_;
    Pole pole_;
};

}  // namespace

std::string barrier_keys(int index) {
    return "rotor.barrier_" + std::to_string(index + 1) + ".";
}

std::optional<Pole> draw_pole(const Parameters& machine, const BarrierStyle& style,
                              const std::optional<TightSleeve>& sleeve, bool alternate, Defects& defects) {
    return PoleDrawer(machine, style, sleeve, defects).draw(alternate);
}

}  // namespace fluxfront
