#pragma once

#include "models/thermal/heat_assembly.hpp"
#include "models/topologies/radial/radial_body.hpp"

// What the parts of the radial thermal network share. Under an outer rotor the housing is the tube that carries the
// stator.
namespace fluxfront::radial_heat {

using namespace heat;

struct Assembly : heat::Assembly {
    Assembly(const RadialBody& of_body, const Parameters& of_cooling)
        : heat::Assembly(of_cooling, of_body.rotor_surface_radius), body(of_body) {}

    const RadialBody& body;

    /// m, inside the end shields, from the end of the stack.
    double end_space_length() const { return body.casing ? body.casing->end_space : 1.25 * body.end_winding.overhang; }

    /// m, of the circle that the stator's back lies on.
    double stator_back_radius() const {
        return body.section.outer_rotor() ? body.section.stator.inner_radius : body.section.stator.outer_radius;
    }
};

/// Air gap, magnets, rotor core, shaft and bearings.
void add_rotor(Assembly& assembly);

/// Housing, end shields, and the way out to the coolant.
void add_enclosure(Assembly& assembly);

}  // namespace fluxfront::radial_heat
