#pragma once

#include "core/field2d/machine_section.hpp"
#include "models/machine/plane_model.hpp"

namespace fluxfront {

/// The whole cross-section, with the rotor's d axis on +x.
std::vector<Shape> section_drawing(const MachineSection& section);

/// The dimension lines of the section's cells, placed in that drawing beside +x.
std::vector<Callout> section_callouts(const MachineSection& section);

PlaneModel section_model(const MachineSection& section, const OperatingPoint& point, Extent extent);

}  // namespace fluxfront
