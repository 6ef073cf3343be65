#pragma once

#include "core/materials/library.hpp"
#include "models/topologies/radial/radial_body.hpp"

namespace fluxfront {

/// A 48-slot, 8-pole machine of ring sectors, whose areas and radii a test can work out: a gap of 1 mm at a radius of
/// 80 mm, surface magnets 5 mm thick over `magnet_share` of a pole, a rotor core of 20 mm, slots of 20 mm, a yoke of
/// 15 mm.
inline RadialBody plain_body(bool outer_rotor, double magnet_share = 0.8) {
    const double to_stator = outer_rotor ? -1 : 1;
    // Between two distances from the bore, counted towards the stator.
    const auto ring = [&](double from, double to, double angle) {
        return ring_sector(0.08 + std::min(to_stator * from, to_stator * to),
                           0.08 + std::max(to_stator * from, to_stator * to), 0, angle);
    };
    const auto cell = [&](double from, double to, double angle) {
        const Outline wedge = ring(from, to, angle);
        return blank_half_cell("core", RegionKind::steel, wedge[0].at.x, wedge[1].at.x, angle);
    };
    RadialBody body;
    MachineSection& section = body.section;
    section.stator = cell(0, 0.036, pi / 48);
    section.stator.regions.push_back({"opening", RegionKind::air, ring(0, 0.001, pi / 240)});
    section.stator.regions.push_back({"slot", RegionKind::winding, ring(0.001, 0.021, pi / 96)});
    section.rotor = cell(-0.001, -0.026, pi / 8);
    section.rotor.regions.push_back({"magnet", RegionKind::magnet, ring(-0.001, -0.006, magnet_share * pi / 8)});
    if (magnet_share < 1) {
        section.rotor.regions.push_back(
            {"spacer", RegionKind::air,
             placed(ring(-0.001, -0.006, (1 - magnet_share) * pi / 8), false, magnet_share * pi / 8)});
    }
    section.stack_length = 0.1;
    section.stator_steel = section.rotor_steel = find_steel("M270-35A");
    section.magnet = *find_magnet("N42UH");
    section.winding = make_winding({48, 8, 1});
    section.turns_per_coil = 6;

    const double width = (0.08 + to_stator * 0.011) * pi / 48;
    body.slot = {0.002, 0.001, 0.02, 0.02 * width, width, 0.015};
    body.end_winding = {0.12, 0.03, 0};
    body.conductor = find_conductor("copper");
    body.fill_factor = 0.45;
    body.liner_thickness = 0.25e-3;
    body.air_gap = 0.001;
    body.rotor_surface_radius = 0.08 - to_stator * 0.001;
    body.surface_magnets = true;
    return body;
}

}  // namespace fluxfront
