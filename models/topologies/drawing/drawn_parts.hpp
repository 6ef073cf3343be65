#pragma once

#include "models/topologies/drawing/lamination.hpp"
#include "models/topologies/radial/radial_build.hpp"
#include "models/topologies/wound_field/field_coils.hpp"

// From drawn cells to the parts of a radial machine.
namespace fluxfront {

/// Steel, magnets and coils, on air.
HalfCell half_cell_of(const DrawnCell& cell, const std::string& core_name);

/// With both halves, where they differ.
HalfCell half_cell_of(const DrawnRotor& rotor);

Rotor rotor_of(const DrawnRotor& drawn, const Parameters& machine);

/// None if hairpins do not fit; `defects` then says why.
std::optional<Stator> stator_of(const DrawnStator& drawn, const Parameters& machine, const Winding& winding,
                                Defects& defects);

/// With the drawn coil's area and place, and the plain pole that is most like the drawn one.
FieldCoils field_coils_of(const DrawnRotor& drawn, const Parameters& machine);

/// The half of the slot behind a line across it.
Outline slot_behind(const DrawnStator& stator, double x);

}  // namespace fluxfront
