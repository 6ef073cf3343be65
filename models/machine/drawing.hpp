#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/geometry/planar_map.hpp"

namespace fluxfront {

inline constexpr std::string_view air_layer = "air";
inline constexpr std::string_view clash_layer = "clash";  // marks where a design cannot be built

/// A closed outline in the machine's cross-section. Later shapes lie on earlier ones.
struct Shape {
    std::string layer;  ///< "stator_core", "rotor_core", "magnet_north", "phase_a", "air", ...
    Outline outline;
    int piece = 0;  ///< shapes of one layer and piece that share an edge are one part
    bool on_rotor = false;
};

enum class Air { left_out, kept };

/// The parts that the shapes make up. A face's patch is an index into them.
PlanarMap parts_of(std::span<const Shape> shapes, Air air);

std::vector<Shape> with_rotor_turned(std::vector<Shape> shapes, double angle);

/// A whole ring about the origin, in two halves.
std::vector<Shape> ring_shapes(const std::string& layer, double inner_radius, double outer_radius, bool on_rotor);

}  // namespace fluxfront
