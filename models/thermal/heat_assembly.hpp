#pragma once

#include "models/thermal/heat_transfer.hpp"
#include "models/thermal/thermal_model.hpp"

// What the thermal networks of all machines with a geometry share.
namespace fluxfront::heat {

/// Identical parts, such as both ends of a machine, share one node. A winding is two: its hot core and the rim around
/// it.
enum Node : int {
    coolant,
    ambient,
    housing,
    end_shields,
    yoke,
    yoke_face,
    teeth,
    tooth_tips,
    slot_rim,
    slot_core,
    end_winding_rim,
    end_winding_core,
    end_air,
    magnets,
    rotor_core,
    shaft,
    bearings,
};

inline constexpr double casting_conductivity = 150;      // W/(m K), cast aluminium
inline constexpr double casting_heat_capacity = 2.4e6;   // J/(m3 K)
inline constexpr double resin_heat_capacity = 1.8e6;     // J/(m3 K), of enamel, liner and impregnation
inline constexpr double wall_over_diameter = 0.035;      // of a housing
inline constexpr double glue_resistance = 0.1e-3 / 0.3;  // m2 K/W: 0.1 mm of epoxy
inline constexpr double shaft_conductivity = 45;         // W/(m K)
inline constexpr double gap_emissivity = 0.7;            // of both faces together

enum class Finish { finned, smooth, spinning };

/// m, round a core of this diameter.
inline double housing_thickness(const Parameters& cooling, double diameter) {
    return cooling.optional_real("housing_thickness").value_or(wall_over_diameter * diameter);
}

/// A thermal model while it is put together.
struct Assembly {
    /// Starts with every Node, and no links. The rotor stirs the air inside by its speed at `radius` [m].
    Assembly(const Parameters& of_cooling, double radius);

    /// The same, with these nodes in place of those after `housing`.
    Assembly(const Parameters& of_cooling, double radius, const std::vector<const char*>& names);

    void store_heat(Node node, double capacity) { model.network.nodes[node].capacity += capacity; }
    void link(Node from, Node to, double conductance) { model.network.links.push_back({from, to, conductance}); }
    void link(Node from, Node to, decltype(ThermalLink::varying) conductance) {
        model.network.links.push_back({from, to, 0, std::move(conductance)});
    }
    /// Joins three nodes as a star of these resistances [K/W] would. The first is negative in a body's T-equivalent.
    void link_star(std::pair<Node, double> first, std::pair<Node, double> second, std::pair<Node, double> third);
    NodeBlend& heated_by(LossKind kind) { return model.heated_by[static_cast<std::size_t>(kind)]; }

    /// Links the faces of an air gap of this area [m2], by radiation and by a film coefficient at each speed.
    /// `resistance` [m2 K/W] lies between the rotor's face and its node.
    void link_across_gap(Node rotor, Node stator, double area, double resistance, auto film_at) {
        link(rotor, stator, [=, known = known_film("air_gap")](double speed, double one, double other) {
            const double convection = known ? *known : film_at(speed);
            return area / (1 / (convection + radiation_film(gap_emissivity, one, other)) + resistance);
        });
    }

    /// Links the housing to the water of its jacket, if it has one, through a resistance [m2 K/W] over this area [m2].
    void add_jacket(double area, double resistance);

    /// Links a surface of this area [m2] to the end space's air, through a resistance [K/W].
    void expose_to_end_air(Node node, double area, double resistance = 0);

    bool is_open() const { return cooling.text("frame") == "open"; }

    /// In an open frame, links the air inside to that outside, through vents in an end face of this area [m2].
    void add_vents(double face_area);

    /// Links an outer surface to the air round a machine of this size [m]: the strongest of natural, forced and
    /// rotational convection, and radiation from its outline.
    void expose_to_open_air(Node node, double area, Finish finish, double diameter, double length);

    /// A steel shaft in two bearings on `seat`. Heat runs along `path` [m] of it to each.
    void add_shaft(double radius, double length, double path, Node seat);

    /// W/(m2 K), across the fit of a core to its housing or shaft.
    double contact_film() const;

    /// W/(m2 K), where the key of that name under `films` is given.
    std::optional<double> known_film(const std::string& name) const { return cooling.optional_real("films." + name); }

    const Parameters& cooling;
    double stirring_radius;
    ThermalModel model;
};

}  // namespace fluxfront::heat
