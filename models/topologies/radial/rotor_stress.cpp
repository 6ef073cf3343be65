#include "models/topologies/radial/rotor_stress.hpp"

#include <algorithm>
#include <cmath>

#include "core/stress/ring.hpp"
#include "core/stress/spinning_cell.hpp"
#include "models/topologies/radial/field_section.hpp"

namespace fluxfront {

SurfaceRotorStress surface_rotor_stress(const RadialBody& body, double speed) {
    const MachineSection& section = body.section;
    const HalfCell& cell = section.rotor;
    const Steel& steel = *section.rotor_steel;
    // The magnets are separate blocks with no hoop strength. Their pull [N/m] per radian is a pressure times its
    // radius.
    const AreaMoments magnets = moments_of(cell, RegionKind::magnet);
    const double magnet_radius = std::sqrt(magnets.polar_moment / magnets.area);
    const double pull = section.magnet.density * square(speed) * magnets.area * magnet_radius / cell.angle;
    const double pull_on_steel = pull / section.stacking_factor;
    // The core is the ring of the same area; this is the difference of the squares of its radii.
    const double core_span = 2 * moments_of(cell, RegionKind::steel).area / cell.angle;

    if (section.outer_rotor()) {
        const double seat = std::sqrt(square(cell.outer_radius) - core_span);
        return {.core = ring_hoop_stress({seat, cell.outer_radius, pull_on_steel / seat}, steel, speed)};
    }
    const double seat = std::sqrt(square(cell.inner_radius) + core_span);
    if (!body.sleeve) {
        // Under the middle of a magnet, taken to be as thick as the layer.
        const double bond =
            section.magnet.density * square(speed) * (std::pow(cell.outer_radius, 3) - std::pow(seat, 3)) / (3 * seat);
        return {.core = ring_hoop_stress({cell.inner_radius, seat, 0, -pull_on_steel / seat}, steel, speed),
                .bond = bond};
    }
    // At this speed the magnets just float, so the sleeve bears all their pull. At rest the core bears the preload.
    const double bore = body.rotor_surface_radius - body.sleeve_thickness;
    return {.core = std::max(ring_hoop_stress({cell.inner_radius, seat}, steel, speed),
                             -ring_hoop_stress({cell.inner_radius, seat, 0, pull_on_steel / seat}, steel, 0)),
            .sleeve = ring_hoop_stress({bore, body.rotor_surface_radius, pull / bore}, *body.sleeve, speed)};
}

LaminationStress lamination_stress(const RadialBody& body, double speed, double refinement) {
    const MachineSection& section = body.section;
    std::optional<TightSleeve> sleeve;
    if (body.sleeve) {
        sleeve = {*body.sleeve, body.sleeve_thickness / section.stacking_factor, body.sleeve_prestress};
    }
    std::vector<double> other_densities(section.other_magnets.size());
    std::ranges::transform(section.other_magnets, other_densities.begin(),
                           [&](const Magnet& magnet) { return magnet.density / section.stacking_factor; });
    return spinning_cell_stress(body.crowned ? section_for_field(body).rotor : section.rotor, *section.rotor_steel,
                                section.magnet.density / section.stacking_factor, speed, refinement, sleeve,
                                other_densities);
}

RotorStress radial_rotor_stress(const RadialBody& body, double speed, double refinement) {
    const MachineSection& section = body.section;
    const double yield = section.rotor_steel->strength;
    if (body.surface_magnets) {
        const SurfaceRotorStress stress = surface_rotor_stress(body, speed);
        const double bond_ratio = stress.bond / magnet_bond_strength;
        const double sleeve_ratio = body.sleeve ? stress.sleeve / body.sleeve->strength : 0;
        return {std::max({stress.core, stress.sleeve, bond_ratio * yield}),
                std::max({stress.core / yield, sleeve_ratio, bond_ratio})};
    }
    const LaminationStress stress = lamination_stress(body, speed, refinement);
    const double highest = std::max(stress.ligament.stress, stress.bore);
    return {highest, std::max(highest / yield, body.sleeve ? stress.sleeve / body.sleeve->strength : 0)};
}

}  // namespace fluxfront
