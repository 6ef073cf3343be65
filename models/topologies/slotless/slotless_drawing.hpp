#pragma once

#include "core/field2d/machine_section.hpp"
#include "models/topologies/slotless/slotless_body.hpp"

namespace fluxfront {

/// At mid-length. A skewed winding is shown as its two layers.
std::vector<Shape> slotless_drawing(const SlotlessBody& body);
std::vector<Callout> slotless_callouts(const SlotlessBody& body);
std::vector<Shape> slotless_axial_section(const SlotlessBody& body);

/// For finite elements: what lies within the back of the yoke, with a straight winding.
MachineSection slotless_section(const SlotlessBody& body);

}  // namespace fluxfront
