#pragma once

#include "models/machine/machine.hpp"
#include "models/topologies/axial_flux/axial_body.hpp"

namespace fluxfront {

/// Along the axis: above it, the stator through its winding, and below it the rotor's face.
std::vector<Shape> disc_face(const AxialBody& body);

/// Through the axis: above it a tooth and a magnet, and below it a slot.
std::vector<Shape> disc_axial_section(const AxialBody& body);

/// One gap at the mean radius, with the d axis on phase A. `slice` is its field there, as `slice_section` lays it.
UnrolledSection unroll_disc(const AxialBody& body, const std::optional<FieldPicture>& slice);

}  // namespace fluxfront
