#include "models/machine/drawing.hpp"

#include <map>
#include <tuple>

#include "core/constants.hpp"

namespace fluxfront {

PlanarMap parts_of(std::span<const Shape> shapes, Air air) {
    std::map<std::tuple<std::string, int, bool>, int> bodies;
    std::vector<Patch> patches;
    for (const Shape& shape : shapes) {
        const int body = bodies.try_emplace({shape.layer, shape.piece, shape.on_rotor}, bodies.size()).first->second;
        patches.push_back(
            {shape.outline, air == Air::left_out && shape.layer == air_layer ? PlanarMap::nothing : body});
    }
    return planar_map(patches);
}

std::vector<Shape> with_rotor_turned(std::vector<Shape> shapes, double angle) {
    for (Shape& shape : shapes) {
        shape.outline = placed(std::move(shape.outline), false, shape.on_rotor ? angle : 0);
    }
    return shapes;
}

std::vector<Shape> ring_shapes(const std::string& layer, double inner_radius, double outer_radius, bool on_rotor) {
    return {{layer, ring_sector(inner_radius, outer_radius, 0, pi), 0, on_rotor},
            {layer, ring_sector(inner_radius, outer_radius, pi, 2 * pi), 0, on_rotor}};
}

}  // namespace fluxfront
