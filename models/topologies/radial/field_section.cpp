#include "models/topologies/radial/field_section.hpp"

#include <algorithm>
#include <numeric>

namespace fluxfront {
namespace {

/// Whether the face of a magnet or a wound pole leaves the rotor's circle at a tangent. No mesh fits into the cusp of
/// air between the two.
bool has_crowned_poles(const RadialBody& body) {
    const double face = body.section.rotor_gap_radius();
    const RegionKind pole_kind = body.section.has_field_winding() ? RegionKind::steel : RegionKind::magnet;
    for (const Region& region : body.section.rotor.regions) {
        for (const Edge& edge : edges_of(region.outline)) {
            const auto on_face = [&](Point point) { return std::abs(norm(point) - face) < same_point_distance; };
            if (region.kind == pole_kind && edge.sweep != 0 && on_face(edge.from) != on_face(edge.to)) {
                return true;
            }
        }
    }
    return body.crowned;
}

}  // namespace

MachineSection section_for_field(const RadialBody& body) {
    constexpr double least_conductivity = 1e5;  // S/m; fibre sleeves are well under it, and metals well over
    MachineSection section = body.section;
    const bool metal_sleeve = body.sleeve && body.sleeve->resistivity * least_conductivity < 1;
    if (!metal_sleeve && !has_crowned_poles(body)) {
        return section;
    }
    HalfCell& rotor = section.rotor;
    const double face = section.rotor_gap_radius();
    // A foil would be merged away with its loss, so it is drawn thicker. The ring has the permeability of air.
    const double drawn_sleeve = std::max(body.sleeve_thickness, body.air_gap / 5);
    const double ring_face = metal_sleeve ? face + drawn_sleeve : std::midpoint(face, section.stator_gap_radius());
    (section.outer_rotor() ? rotor.inner_radius : rotor.outer_radius) = ring_face;
    rotor.regions.front().outline = ring_sector(rotor.inner_radius, rotor.outer_radius, 0, rotor.angle);
    // Chords much longer than the ring is thick could not be bent back onto their arcs.
    rotor.details.push_back({{{face, 0}, polar(face, rotor.angle), rotor.angle}, 4 * std::abs(ring_face - face)});
    if (metal_sleeve) {
        const double bore = has_crowned_poles(body) ? face + drawn_sleeve / 4 : face;
        // Drawn thicker, or with its bore moved off the crown, the sleeve keeps its conductance.
        const double conductivity = body.sleeve_thickness / (ring_face - bore) / body.sleeve->resistivity;
        rotor.regions.push_back(
            {.name = "sleeve", .outline = ring_sector(bore, ring_face, 0, rotor.angle), .conductivity = conductivity});
    }
    return section;
}

}  // namespace fluxfront
