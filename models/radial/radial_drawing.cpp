#include "models/radial/radial_drawing.hpp"

namespace fluxfront {
namespace {

void add_disc(std::vector<Shape>& shapes, const std::string& layer, double radius) {
    shapes.push_back({layer, {{{radius, 0}, pi}, {{-radius, 0}, pi}}});
}

/// `layer_of` takes a region, its cell's number and whether it is the mirror image.
template <class LayerOf>
void add_part(std::vector<Shape>& shapes, const HalfCell& cell, int cells, double first_centre,
              const LayerOf& layer_of) {
    add_disc(shapes, layer_of(cell.regions.front(), 0, false), cell.outer_radius);
    for (int index = 0; index < cells; ++index) {
        for (auto region = cell.regions.begin() + 1; region != cell.regions.end(); ++region) {
            for (const bool mirror : {false, true}) {
                shapes.push_back({layer_of(*region, index, mirror),
                                  placed(region->outline, mirror, first_centre + 2 * cell.angle * index)});
            }
        }
    }
    add_disc(shapes, "air", cell.inner_radius);
}

void add_stator(std::vector<Shape>& shapes, const MachineSection& section) {
    add_part(shapes, section.stator, section.winding.slots, section.stator.angle,
             [&](const Region& region, int slot, bool mirror) -> std::string {
                 if (region.kind != RegionKind::winding) {
                     return region.kind == RegionKind::steel ? "stator_core" : "air";
                 }
                 const int phase = section.winding.sides[slot][region.layer_index(mirror)].phase;
                 return std::string("phase_") + "abc"[phase];
             });
}

void add_rotor(std::vector<Shape>& shapes, const RadialBody& body) {
    const MachineSection& section = body.section;
    if (body.sleeve) {
        add_disc(shapes, "sleeve", body.rotor_surface_radius);
    }
    add_part(shapes, section.rotor, section.winding.poles, section.centred_on_q ? -section.rotor.angle : 0,
             [](const Region& region, int pole, bool) -> std::string {
                 if (region.kind != RegionKind::magnet) {
                     return region.kind == RegionKind::steel ? "rotor_core" : "air";
                 }
                 return pole % 2 == 0 ? "magnet_north" : "magnet_south";
             });
}

}  // namespace

std::vector<Shape> radial_drawing(const RadialBody& body) {
    std::vector<Shape> shapes;
    if (body.section.outer_rotor()) {
        add_rotor(shapes, body);
        add_stator(shapes, body.section);
    } else {
        add_stator(shapes, body.section);
        add_rotor(shapes, body);
    }
    return shapes;
}

}  // namespace fluxfront
