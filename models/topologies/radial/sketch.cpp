#include "models/topologies/radial/sketch.hpp"

namespace fluxfront {
namespace {

std::string sketch_layer(RegionKind kind, int cell, bool on_rotor) {
    switch (kind) {
        case RegionKind::steel:
            return on_rotor ? "rotor_core" : "stator_core";
        case RegionKind::magnet:
            return cell % 2 == 0 ? "magnet_north" : "magnet_south";
        case RegionKind::winding:
            return on_rotor ? "field_coil" : "phase_a";
        case RegionKind::air:
            break;
    }
    return std::string(air_layer);
}

void sketch_cells(const HalfCell& half, std::span<const Point> clashes, bool on_rotor, Defects& defects) {
    const double first_centre = on_rotor ? 0 : half.angle;
    for (const Region& region : half.regions) {
        for (int cell = 0; cell < std::lround(pi / half.angle); ++cell) {
            for (const bool mirror : {false, true}) {
                if (!region.lies_in(mirror)) {
                    continue;
                }
                defects.add_to_sketch({sketch_layer(region.kind, cell, on_rotor),
                                       placed(region.outline, mirror, first_centre + 2 * half.angle * cell), 0,
                                       on_rotor});
            }
        }
    }
    for (const Point clash : clashes) {
        defects.add_to_sketch({std::string(clash_layer),
                               circle_about(rotated(clash, first_centre), half.outer_radius / 20), 0, on_rotor});
    }
}

}  // namespace

void sketch_stator(const HalfCell& cell, std::span<const Point> clashes, Defects& defects) {
    sketch_cells(cell, clashes, false, defects);
}

void sketch_rotor(const HalfCell& cell, std::span<const Point> clashes, Defects& defects) {
    sketch_cells(cell, clashes, true, defects);
}

}  // namespace fluxfront
