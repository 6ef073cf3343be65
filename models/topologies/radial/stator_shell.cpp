#include "models/topologies/radial/stator_shell.hpp"

#include <cmath>

#include "models/thermal/heat_assembly.hpp"

namespace fluxfront {
namespace {

StatorShell shell_of(const RadialBody& body, const NoiseOptions& options, const HalfCell& cell,
                     const std::optional<ElasticSolid>& winding) {
    constexpr ElasticSolid cast_aluminium{70e9, 0.33, 2700};
    const MachineSection& section = body.section;
    const Steel& steel = *section.stator_steel;
    const ElasticSolid stack{section.stacking_factor * steel.youngs_modulus, steel.poisson_ratio,
                             section.stacking_factor * steel.density};
    const auto solid_of = [&](const Region& region) -> std::optional<ElasticSolid> {
        if (region.kind == RegionKind::steel) {
            return region.name == "housing" ? cast_aluminium : stack;
        }
        return region.kind == RegionKind::winding ? winding : std::nullopt;
    };
    return {{cell, solid_of},  section.winding.slots, cell.inner_radius,
            cell.outer_radius, section.stack_length,  options.damping};
}

}  // namespace

StatorShell bare_stator(const RadialBody& body, const NoiseOptions& options) {
    return shell_of(body, options, body.section.stator, std::nullopt);
}

StatorShell housed_stator(const RadialBody& body, const NoiseOptions& options, const Parameters& cooling) {
    constexpr double resin_density = 1200;  // kg/m3
    HalfCell cell = body.section.stator;
    const double back = cell.outer_radius;
    cell.outer_radius += heat::housing_thickness(cooling, 2 * back);
    cell.regions.front().outline = ring_sector(cell.inner_radius, cell.outer_radius, 0, cell.angle);
    cell.regions.push_back({"housing", RegionKind::steel, ring_sector(back, cell.outer_radius, 0, cell.angle)});
    const double mass_per_length = std::lerp(resin_density, body.conductor->density, body.fill_factor) *
                                   body.slot.wound_area * (1 + body.end_winding.length / body.section.stack_length);
    return shell_of(
        body, options, cell,
        ElasticSolid{options.winding_modulus, 0.3, mass_per_length / (2 * moments_of(cell, RegionKind::winding).area)});
}

}  // namespace fluxfront
