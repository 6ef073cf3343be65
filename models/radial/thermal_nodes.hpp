#pragma once

// What the parts of the radial thermal network share.

#include <utility>

#include "models/radial/thermal_network.hpp"

namespace fluxfront::radial_heat {

/// Both ends of the machine share one node. Under an outer rotor the housing is the tube that carries the stator.
/// A winding is two nodes, its hot core and the rim around it.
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

/// A thermal model while it is put together.
struct Assembly {
    const RadialBody& body;
    const Parameters& cooling;
    ThermalModel model;

    void store_heat(Node node, double capacity) { model.network.nodes[node].capacity += capacity; }
    void link(Node from, Node to, double conductance) { model.network.links.push_back({from, to, conductance}); }
    void link(Node from, Node to, decltype(ThermalLink::varying) conductance) {
        model.network.links.push_back({from, to, 0, std::move(conductance)});
    }
    NodeBlend& heated_by(LossKind kind) { return model.heated_by[static_cast<std::size_t>(kind)]; }

    /// Links a surface of this area [m2] to the end space's air, through a resistance [K/W].
    void expose_to_end_air(Node node, double area, double resistance = 0);

    /// W/(m2 K), across the fit of a core to its housing or shaft.
    double contact_film() const;

    /// m, inside the end shields, from the end of the stack.
    double end_space_length() const { return body.casing ? body.casing->end_space : 1.25 * body.end_winding.overhang; }

    /// m, of the circle that the stator's back lies on.
    double stator_back_radius() const {
        return body.section.outer_rotor() ? body.section.stator.inner_radius : body.section.stator.outer_radius;
    }
};

/// Yoke, teeth and windings.
void add_stator(Assembly& assembly);

/// Air gap, magnets, rotor core, shaft and bearings.
void add_rotor(Assembly& assembly);

/// Housing, end shields, and the way out to the coolant.
void add_enclosure(Assembly& assembly);

}  // namespace fluxfront::radial_heat
