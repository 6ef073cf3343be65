#pragma once

#include <string>

#include "models/topologies/flux_map/map_points.hpp"

namespace fluxfront {

/// Turns a map so that its magnets, or without them its least inductance, lie on +d. `stated` is "pm", "sr" or empty.
/// Throws InputError if the axes are neither stated nor evident, or if the data contradict what is stated.
void turn_to_magnet_axes(MapPoints& map, const std::string& stated);

}  // namespace fluxfront
