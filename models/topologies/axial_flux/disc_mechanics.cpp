#include <algorithm>

#include "core/stress/annular_plate.hpp"
#include "core/stress/ring.hpp"
#include "models/topologies/axial_flux/disc_parts.hpp"
#include "models/topologies/axial_flux/mean_radius.hpp"
#include "models/topologies/radial/rotor_stress.hpp"

namespace fluxfront {

DiscBending bend_disc(const AxialBody& body, double pull) {
    constexpr double most_amplification = 100;  // a cap, for a disc that would snap onto the stator
    const bool between_stators = body.layout == AxialLayout::two_stators;
    const Material& metal = body.disc_material();
    const double thickness = (between_stators ? 2 : 1) * body.rotor.disc;
    const double rigidity = metal.youngs_modulus * std::pow(thickness, 3) / (12 * (1 - square(metal.poisson_ratio)));
    const PlateBending unit =
        bend_annular_plate(body.shaft_radius, body.inner_radius, body.outer_radius, metal.poisson_ratio);
    const double stiffness = (between_stators ? 2 : 1) * pull * pull_growth(body);
    const double force = (between_stators ? stiffness * body.rotor.offset : pull) /
                         std::max(1 / most_amplification, 1 - stiffness * unit.mean_deflection / rigidity);
    return {force * unit.rim_deflection / rigidity, 6 * force * unit.hub_moment / square(thickness)};
}

RotorStress disc_rotor_stress(const AxialBody& body, double pull, double speed) {
    const DiscRotor& rotor = body.rotor;
    const Material& metal = body.disc_material();
    const double pole_density = rotor.spokes ? body.rotor_steel->density : 0;
    // The centrifugal force [N] of all magnets and poles, per metre of their height.
    const double flung = square(speed) * ((body.magnet.density - pole_density) * body.magnet_moment(1) +
                                          pole_density * body.face_moment(1));
    const double on_rim = rotor.sleeve ? 0 : flung * rotor.height / (2 * pi * body.outer_radius * rotor.disc);
    const double in_disc = ring_hoop_stress({body.shaft_radius, body.outer_radius, 0, -on_rim}, metal, speed) +
                           bend_disc(body, pull).stress;
    if (rotor.sleeve) {
        const double in_sleeve =
            flung / (2 * pi * rotor.sleeve_thickness) +
            rotor.sleeve->density * square(speed * (body.outer_radius + rotor.sleeve_thickness / 2));
        return {std::max(in_disc, in_sleeve), std::max(in_disc / metal.strength, in_sleeve / rotor.sleeve->strength)};
    }
    const double shear = std::max(body.magnet.density, pole_density) * rotor.height * square(speed) *
                         body.face_moment(1) / body.face_area();
    const double ratio = std::max(in_disc / metal.strength, shear / magnet_bond_strength);
    return {ratio * metal.strength, ratio};
}

}  // namespace fluxfront
